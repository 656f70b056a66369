package hfcheck.format;

import static hfcheck.format.Samples.hex;
import static hfcheck.format.Samples.in;
import static hfcheck.format.Samples.skewed;
import static hfcheck.format.Samples.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputLimitTest {
    private static final byte[] CONTENT = text("abracadabra");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            HF   | output-limit at byte 12, bit 4: the content is over the limit of 10 bytes
            HUFF | output-limit at byte 4, bit 0: the file claims 11 bytes, over the limit of 10 bytes
            HUF  | output-limit at byte 0, bit 0: the file claims 11 bytes, over the limit of 10 bytes
            """)
    void theLimitIsExact(Format format, String message) throws IOException {
        byte[] file = Huff.compress(CONTENT, in(format));

        assertThat(Huff.decompress(file, in(format).withOutputLimit(11))).isEqualTo(CONTENT);
        assertThatThrownBy(() -> Huff.decompress(file, in(format).withOutputLimit(10)))
                .hasMessage(message);
        assertThatThrownBy(() -> Huff.decompress(file, new byte[10], in(format)))
                .hasMessage(message);
    }

    @ParameterizedTest
    @ValueSource(ints = {11, 50})
    void theCallersArrayIsFilled(int room) throws IOException {
        byte[] target = new byte[room];

        assertThat(Huff.decompress(Huff.compress(CONTENT), target, HuffOptions.defaults()))
                .isEqualTo(11);
        assertThat(target).startsWith(CONTENT);
    }

    @Test
    void nothingBeyondTheLimitIsWritten() {
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        InputStream file = new ByteArrayInputStream(Huff.compress(skewed(50_000)));

        assertThatThrownBy(() ->
                        Huff.decompress(file, written, HuffOptions.defaults().withOutputLimit(20_000)))
                .isInstanceOf(HuffFormatException.class);
        assertThat(written.size()).isEqualTo(20_000);
    }

    @Test
    void aLimitOfZeroLetsEmptyContentThrough() throws IOException {
        assertThat(Huff.decompress(
                        Huff.compress(new byte[0]), HuffOptions.defaults().withOutputLimit(0)))
                .isEmpty();
    }

    @Test
    void aRunIsLimitedByDefault() throws IOException {
        assertThat(openRun(256L << 20, in(Format.HUF)).read()).isEqualTo('a');
        assertThatThrownBy(() -> openRun((256L << 20) + 1, in(Format.HUF)))
                .hasMessageEndingWith("the file claims 268435457 bytes, over the limit of 268435456 bytes");
    }

    @Test
    void theLimitOnARunCanBeRaised() throws IOException {
        assertThat(openRun(1L << 40, in(Format.HUF).withOutputLimit(1L << 40)).readNBytes(3))
                .isEqualTo(text("aaa"));
    }

    @Test
    void contentThatTakesBitsHasNoDefaultLimit() {
        InputStream file = new ByteArrayInputStream(hex("0000000000010000 988c38"));

        assertThatThrownBy(() -> Huff.decompress(file, OutputStream.nullOutputStream(), in(Format.HUF)))
                .hasMessageStartingWith("codes at byte 11");
    }

    @Test
    void aClaimedLengthIsNotAllocated() {
        assertThatThrownBy(() -> Huff.decompress(hex("f7ffff7f00000000 988c38"), in(Format.HUF)))
                .hasMessageStartingWith("codes at byte 11");
        assertThatThrownBy(() -> Huff.decompress(hex("f8ffff7f00000000 988c38"), in(Format.HUF)))
                .hasMessageEndingWith("over the limit of 2147483639 bytes");
    }

    private static InputStream openRun(long length, HuffOptions options) throws IOException {
        byte[] file = ByteBuffer.allocate(10)
                .putLong(Long.reverseBytes(length))
                .put(hex("3080"))
                .array();
        return new HuffInputStream(new ByteArrayInputStream(file), options);
    }
}
