package hfcheck.harness.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ManifestTest {
    @TempDir
    Path folder;

    private Manifest read(String text, String charset) throws IOException {
        Path file = Files.write(
                folder.resolve("manifest.toml"), text.translateEscapes().getBytes(Charset.forName(charset)));
        return Manifest.read(file, "m.toml");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false, \\n",
        "UTF-8, true, \\r\\n",
        "UTF-8, false, \\r",
        "ISO-8859-1, false, \\r\\n",
        "UTF-16LE, true, \\r\\n",
        "UTF-16BE, true, \\n"
    })
    void itReadsAlikeHoweverItWasSaved(String charset, boolean bom, String lineEnd) throws IOException {
        String text =
                String.join(lineEnd, "description = \"d\u00e9j\u00e0\"", "# note", "encode\u00a0= './h\u00a0{in}'", "");

        Manifest manifest = read((bom ? "\ufeff" : "") + text, charset);

        assertThat(manifest.description()).isEqualTo("d\u00e9j\u00e0");
        assertThat(manifest.encode()).hasToString("./h {in}");
        assertThat(manifest.decode()).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            build = 'make'\\n\\ndecdoe = 'x' | m.toml:3: unknown key 'decdoe'; did you mean 'decode'?
            \\nEncode = 'x'                  | m.toml:2: unknown key 'Encode'; did you mean 'encode'?
            [program]\\nencode = 'x'         | m.toml:1: unknown key 'program'; the keys are
            \\nencode = ['x']                | m.toml:2: 'encode' must be some text in quotes
            \\n\\nencode = './h {file}'      | m.toml:3: unknown {file}
            \\nencode = ./h                  | m.toml:2:
            description = 'x'                | m.toml: it must set at least one of
            """)
    void aMistakeIsToldWithItsLine(String text, String message) {
        assertThatThrownBy(() -> read(text, "UTF-8")).hasMessageStartingWith(message);
    }
}
