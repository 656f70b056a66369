package hfcheck.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The first Java block of a page is a whole program. It must build and run with the codec and the JDK alone. */
class DocumentedExampleTest {
    private static final Pattern BLOCK = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);
    private static final Pattern PRINTS = Pattern.compile("// prints (.*)");

    @TempDir
    Path folder;

    static Stream<Path> pages() {
        return Stream.concat(
                Stream.of(Path.of("docs/library.md")),
                Stream.of(Path.of("README.md")).filter(Files::exists));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void compilesAndRuns(Path page) throws Exception {
        Matcher block = BLOCK.matcher(Files.readString(page));
        assertThat(block.find()).as("a Java block in %s", page).isTrue();
        Path source = Files.writeString(folder.resolve("Example.java"), block.group(1));
        Path codec = Path.of(
                Huff.class.getProtectionDomain().getCodeSource().getLocation().toURI());

        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Process example = new ProcessBuilder(java.toString(), "-cp", codec.toString(), source.toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        example.getOutputStream().close();
        String printed = new String(example.getInputStream().readAllBytes(), UTF_8);

        assertThat(example.waitFor()).as(printed).isZero();
        for (String promised : PRINTS.matcher(block.group(1))
                .results()
                .map(match -> match.group(1))
                .toList()) {
            assertThat(printed).contains(promised);
        }
    }
}
