package hfcheck.format.internal;

import static hfcheck.format.Samples.in;
import static hfcheck.format.Samples.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hfcheck.format.Format;
import hfcheck.format.Huff;
import hfcheck.format.HuffFormatException;
import hfcheck.format.HuffOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncoderTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}: abcabc becomes {1}")
    @CsvSource({"HF, abcab", "HF, abcabca", "HF, abcabz", "HF, cbacba", "HF, ''", "HUFF, cbacba", "HUF, abcabca"})
    void aChangeBetweenThePassesIsAnErrorAndNotAFile(Format format, String later) throws IOException {
        Path file = Files.writeString(folder.resolve("input"), "abcabc");
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        try (Source source = FileSource.open(file, 1)) {
            Encoder encoder = Encoder.count(source, in(format));
            Files.writeString(file, later);

            assertThatThrownBy(() -> encoder.writeTo(written)).isInstanceOf(InputChangedException.class);
        }
        assertThatThrownBy(() -> Huff.decompress(written.toByteArray(), in(format)))
                .isInstanceOf(HuffFormatException.class);
    }

    @Test
    void aChangeIsFoundBeforeTheLastCodesWouldMakeTheFileWhole() throws IOException {
        Path file = Files.writeString(folder.resolve("input"), "ab".repeat(4000));
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        try (Source source = FileSource.open(file, 1)) {
            Encoder encoder = Encoder.count(source, in(Format.HUFF));
            Files.writeString(file, "ba".repeat(4000));

            assertThatThrownBy(() -> encoder.writeTo(written)).isInstanceOf(InputChangedException.class);
            assertThat((long) written.size()).isLessThan(encoder.size());
            assertThat(encoder.counts().count('a')).isEqualTo(4000);
            assertThat(encoder.tree().depth()).isEqualTo(1);
        }
    }

    @Test
    void aFileReplacedByNameIsStillReadAsItWas() throws IOException {
        Path file = Files.writeString(folder.resolve("input"), "abcabc");
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        try (Source source = FileSource.open(file, 1)) {
            Encoder encoder = Encoder.count(source, HuffOptions.defaults());
            Files.delete(file);
            Files.writeString(file, "other");
            encoder.writeTo(written);
        }
        assertThat(Huff.decompress(written.toByteArray())).isEqualTo(text("abcabc"));
    }

    @Test
    void anOpenFileIsReadFromWhereItStands() throws IOException {
        SeekableByteChannel channel = Files.newByteChannel(Files.writeString(folder.resolve("input"), "--abc"));
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        try (Source source = new FileSource(channel.position(2), 1)) {
            Encoder.count(source, HuffOptions.defaults()).writeTo(written);
        }
        assertThat(Huff.decompress(written.toByteArray())).isEqualTo(text("abc"));
        assertThat(channel.isOpen()).isFalse();
    }
}
