package hfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import hfcheck.format.Huff;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CasesCommandTest {
    @TempDir
    Path folder;

    @Test
    void itListsTheSelectedCases() {
        assertThat(Cli.run("cases", "--only", "*/trailing-bytes/a-*").out().lines())
                .containsExactly("invalid/trailing-bytes/a-zero", "invalid/trailing-bytes/a-second-file");
    }

    @Test
    void anExportHoldsTheFilesAndWhatIsExpectedOfThem() throws IOException {
        assertThat(Cli.run("cases", "--quick", "--export", folder).status()).isZero();

        assertThat(Files.readAllLines(folder.resolve("index.tsv")))
                .map(line -> line.replace('\t', ' '))
                .startsWith("case give demand expected code_bits rule byte bit")
                .contains(
                        "input/text/abracadabra input/text/abracadabra.in encode - 28 - - -",
                        "valid/depth/8/ones valid/depth/8/ones.hf restore valid/depth/8/ones.expected - - - -",
                        "invalid/padding/no-data invalid/padding/no-data.hf must-refuse - - padding 6 2");
        assertThat(folder.resolve("valid/depth/8/ones.expected"))
                .hasBinaryContent(Huff.decompress(Files.readAllBytes(folder.resolve("valid/depth/8/ones.hf"))));
    }

    @Test
    void aFolderInOtherUseIsLeftAlone() throws IOException {
        Files.writeString(folder.resolve("notes"), "mine");

        assertThat(Cli.run("cases", "--export", folder).err()).contains("is not empty");
        assertThat(folder.toFile().list()).containsExactly("notes");
    }
}
