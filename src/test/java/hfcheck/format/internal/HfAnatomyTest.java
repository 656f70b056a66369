package hfcheck.format.internal;

import static hfcheck.format.Samples.hex;
import static hfcheck.format.Samples.text;
import static org.assertj.core.api.Assertions.assertThat;

import hfcheck.coding.BitReader;
import hfcheck.coding.CodeTree;
import hfcheck.format.internal.HfAnatomy.Part;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HfAnatomyTest {
    private final ByteArrayOutputStream content = new ByteArrayOutputStream();

    @Test
    void aGoodFileHasEveryPart() throws IOException {
        HfAnatomy file = read("874a1f48 01aa 985ff4 02bbcc");

        assertThat(Stream.of(Part.values()).map(file::start)).containsExactly(0L, 32L, 48L, 68L, 70L, 72L);
        assertThat(file.end(Part.TRAILER)).isEqualTo(96);
        assertThat(file.headExtension()).isEqualTo(hex("aa"));
        assertThat(file.trailer()).isEqualTo(hex("bbcc"));
        assertThat(file.tree().orElseThrow().symbols()).containsExactly((int) 'a', CodeTree.EOF);
        assertThat(file.counts().count('a')).isEqualTo(1);
        assertThat(content.toByteArray()).isEqualTo(text("a"));
        assertThat(file.fault()).isEmpty();
        assertThat(file.hasOversizedTree()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "874a1f, magic, 0",
        "874a1f48 00 98, tree-shape, 2",
        "874a1f48 00 985ff0, eof-code, 3",
        "874a1f48 00 985ff5 00, padding, 4",
        "874a1f48 00 985ff4 00 00, trailing-bytes, 6"
    })
    void aBadFileHasThePartsBeforeItsFault(String digits, String rule, int wholeParts) throws IOException {
        HfAnatomy file = read(digits);

        assertThat(file.fault().orElseThrow().rule().id()).isEqualTo(rule);
        assertThat(Stream.of(Part.values()).filter(file::has)).hasSize(wholeParts);
        assertThat(file.hasOversizedTree()).isFalse();
    }

    @Test
    void anOversizedTreeIsToldFromACutOne() throws IOException {
        assertThat(read("874a1f48 00" + "ff".repeat(33)).hasOversizedTree()).isTrue();
    }

    private HfAnatomy read(String digits) throws IOException {
        return HfAnatomy.read(new BitReader(hex(digits)), content);
    }
}
