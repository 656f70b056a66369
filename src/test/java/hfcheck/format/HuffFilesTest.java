package hfcheck.format;

import static hfcheck.format.Samples.in;
import static hfcheck.format.Samples.skewed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HuffFilesTest {
    private static final HuffOptions DEFAULTS = HuffOptions.defaults();
    private static final byte[] CONTENT = skewed(20_000);

    @TempDir
    Path folder;

    private Path source;

    @BeforeEach
    void writeSource() throws IOException {
        source = Files.write(folder.resolve("source"), CONTENT);
    }

    @Test
    void anInterruptFailsLoudlyAndLeavesNoFile() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> Huff.compress(source, folder.resolve("file.hf"), DEFAULTS))
                    .isInstanceOf(IOException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }

        assertThat(folder.toFile().list()).containsExactly("source");
    }

    @ParameterizedTest
    @EnumSource
    void theSuffixNamesTheFormat(Format format) throws IOException {
        Path file = folder.resolve("file" + format.suffix());
        Huff.compress(source, file, DEFAULTS);
        Huff.decompress(file, folder.resolve("restored"), DEFAULTS);

        assertThat(file).hasBinaryContent(Huff.compress(CONTENT, in(format)));
        assertThat(folder.resolve("restored")).hasBinaryContent(CONTENT);
        assertThat(folder.toFile().list()).hasSize(3);
    }

    @Test
    void theOptionsAndTheMagicNumberOutrankTheSuffix() throws IOException {
        Path file = folder.resolve("file.huf");
        Huff.compress(source, file, in(Format.HF).withChecksum(true));
        Huff.decompress(file, folder.resolve("restored"), DEFAULTS);

        assertThat(file).hasBinaryContent(Huff.compress(CONTENT, DEFAULTS.withChecksum(true)));
        assertThat(folder.resolve("restored")).hasBinaryContent(CONTENT);
    }

    @Test
    void aTargetIsReplacedOnlyOnRequest() throws IOException {
        Path target = Files.writeString(folder.resolve("target"), "precious");

        assertThatThrownBy(() -> Huff.compress(source, target, DEFAULTS))
                .isInstanceOf(FileAlreadyExistsException.class);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Huff.compress(source, target, DEFAULTS, StandardCopyOption.ATOMIC_MOVE));
        assertThat(target).hasContent("precious");

        Huff.compress(source, target, DEFAULTS, StandardCopyOption.REPLACE_EXISTING);
        assertThat(target).hasBinaryContent(Huff.compress(CONTENT));
    }

    @Test
    void aCorruptFileLeavesNothing() throws IOException {
        Files.write(source, Arrays.copyOf(Huff.compress(CONTENT), 3000));

        assertThatThrownBy(() -> Huff.decompress(source, folder.resolve("restored"), DEFAULTS))
                .isInstanceOf(HuffFormatException.class);
        assertThat(folder.toFile().list()).containsExactly("source");
    }

    @Test
    void aFileSystemWithoutLinksOrPermissionsWorks() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", "true"))) {
            Huff.compress(source, zip.getPath("/a.hf"), DEFAULTS);
            Huff.decompress(zip.getPath("/a.hf"), folder.resolve("restored"), DEFAULTS);
        }
        assertThat(folder.resolve("restored")).hasBinaryContent(CONTENT);
    }
}
