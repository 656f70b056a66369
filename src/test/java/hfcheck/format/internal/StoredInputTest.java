package hfcheck.format.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoredInputTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {0, 4096, 4097, StoredInput.MEMORY, StoredInput.MEMORY + 1, 2 * StoredInput.MEMORY + 5})
    void givesItsContentTwiceAndShowsNoFile(int length) throws IOException {
        byte[] content = new byte[length];
        new Random(1).nextBytes(content);
        try (StoredInput stored = new StoredInput(folder)) {
            int single = Math.min(length, 5000);
            for (int i = 0; i < single; i++) {
                stored.write(content[i]);
            }
            stored.write(content, single, length - single);
            for (int pass = 0; pass < 2; pass++) {
                ByteArrayOutputStream read = new ByteArrayOutputStream();
                stored.writeTo(read);
                assertThat(Arrays.mismatch(read.toByteArray(), content)).isEqualTo(-1);
            }
            assertThat(folder).isEmptyDirectory();
        }
    }

    @Test
    void contentWithAGapIsNeverHandedOn() throws IOException {
        Path missing = folder.resolve("missing");
        try (StoredInput stored = new StoredInput(missing)) {
            stored.write(new byte[StoredInput.MEMORY]);
            assertThatIOException()
                    .isThrownBy(() -> stored.write(0))
                    .withMessageEndingWith("temporary file in " + missing);

            Files.createDirectory(missing);
            assertThatIOException().isThrownBy(() -> stored.write(0));
            assertThatIOException().isThrownBy(() -> stored.writeTo(OutputStream.nullOutputStream()));
        }
    }

    @Test
    void closingReleasesTheFile() throws IOException {
        StoredInput stored = new StoredInput(folder);
        stored.write(new byte[StoredInput.MEMORY + 1]);
        stored.close();

        assertThatIOException().isThrownBy(() -> stored.writeTo(OutputStream.nullOutputStream()));
    }
}
