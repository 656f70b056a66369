package hfcheck.cli.huff;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuickParserTest {
    @Provide
    Arbitrary<List<String>> commandLines() {
        Arbitrary<String> flags = Arbitraries.strings()
                .withChars("cdfkqtvz")
                .ofMinLength(1)
                .ofMaxLength(3)
                .map(letters -> "-" + letters);
        Arbitrary<String> others = Arbitraries.of(
                "a", "a b", "c", "d", "", "-", "--", "-o", "@a", "\"a\"", "a=b", "${x}", "true", "-1", "-x", "-oa",
                "-fo");
        return Arbitraries.oneOf(flags, others, others).list().ofMaxSize(5);
    }

    @Property(tries = 1000, seed = "1")
    void whatItAcceptsItParsesAsPicocliDoes(@ForAll("commandLines") List<String> words) throws UsageException {
        Optional<Arguments> quick = QuickParser.parse(words);
        Assume.that(quick.isPresent());

        assertThat(quick.orElseThrow()).usingRecursiveComparison().isEqualTo(FullParser.parse(words));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "-d a.hf", "-dcf a b", "-o b a", "c a", "-- -a", "-"})
    void everydayLinesAreAccepted(String line) {
        assertThat(QuickParser.parse(List.of(line.split(" ")))).isPresent();
    }

    @ParameterizedTest
    @ValueSource(strings = {"-h", "-V", "--stats a", "-x", "-o", "-o -f a", "-ob a"})
    void theRestIsLeftToPicocli(String line) {
        assertThat(QuickParser.parse(List.of(line.split(" ")))).isEmpty();
    }
}
