package hfcheck.harness.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hfcheck.harness.text.BadInput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

@Isolated("replaces standard output")
class WholeFileTest {
    private static final byte[] NEW = "new".getBytes(UTF_8);

    @TempDir
    Path folder;

    @Test
    void createsFoldersAndLeavesOnlyAnOrdinaryFile() throws IOException {
        Path file = folder.resolve("a/b/report");
        WholeFile.write(file, NEW);

        assertThat(file).hasContent("new");
        assertThat(file.getParent().toFile().list()).containsExactly("report");
        assertThat(Files.getPosixFilePermissions(file))
                .isEqualTo(Files.getPosixFilePermissions(Files.createFile(folder.resolve("other"))));
    }

    @Test
    void aReaderOfTheOldFileStillSeesAllOfIt() throws IOException {
        Path file = Files.writeString(folder.resolve("report"), "the old one");
        try (InputStream reader = Files.newInputStream(file)) {
            WholeFile.write(file, NEW);
            assertThat(reader).hasContent("the old one");
        }
        assertThat(file).hasContent("new");
    }

    @Test
    void writesThroughALink() throws IOException {
        Path file = Files.writeString(folder.resolve("report"), "old");
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        WholeFile.write(link, NEW);

        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
    }

    @Test
    void writesIntoAPipe() throws Exception {
        Path pipe = folder.resolve("pipe");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        Process reader = new ProcessBuilder("cat", pipe.toString()).start();
        try {
            WholeFile.write(pipe, NEW);
            assertThat(Files.isRegularFile(pipe)).isFalse();
            assertThat(reader.getInputStream()).hasContent("new");
        } finally {
            reader.destroy();
        }
    }

    @Test
    void writesToStandardOutput() throws IOException {
        PrintStream original = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, UTF_8));
        try {
            WholeFile.write(Path.of("/dev/stdout"), NEW);
        } finally {
            System.setOut(original);
        }
        assertThat(printed.toByteArray()).isEqualTo(NEW);
    }

    @Test
    void refusesAFolder() {
        assertThatThrownBy(() -> WholeFile.write(folder, NEW))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("is a folder");
    }
}
