package hfcheck.harness.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UntrustedTarTest {
    @TempDir
    Path folder;

    @Test
    void nothingLandsOutside() throws IOException {
        Path outside = Files.createDirectory(folder.resolve("outside"));
        Files.createSymbolicLink(Files.createDirectory(folder.resolve("out")).resolve("link"), outside);

        for (String name : new String[] {"../outside/file", outside + "/file", "link/file"}) {
            assertThatThrownBy(() -> unpack(name, 0)).as(name).isInstanceOf(IOException.class);
        }

        assertThat(outside).isEmptyDirectory();
    }

    @Test
    void aFileThatIsTooLargeIsRefusedBeforeItIsWritten() {
        assertThatThrownBy(() -> unpack("large", FolderCopy.MAX_BYTES + 1)).hasMessageContaining("too large");
        assertThat(folder.resolve("out")).isEmptyDirectory();
    }

    private void unpack(String name, long size) throws IOException {
        TarArchiveEntry entry = new TarArchiveEntry(name, true);
        entry.setSize(size);
        byte[] tar = new byte[10_240];
        entry.writeEntryHeader(tar);
        UntrustedTar.unpack(Files.write(folder.resolve("tar"), tar), folder.resolve("out"));
    }
}
