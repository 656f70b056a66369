package hfcheck.format;

import static hfcheck.format.Samples.everyByte;
import static hfcheck.format.Samples.hex;
import static hfcheck.format.Samples.in;
import static hfcheck.format.Samples.skewed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.io.input.BrokenInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HuffInputStreamTest {
    private static final byte[] CONTENT = skewed(40_000);

    @Test
    void readsByteByByteFromASourceThatTrickles() throws IOException {
        InputStream trickle = new FilterInputStream(new ByteArrayInputStream(Huff.compress(everyByte()))) {
            @Override
            public int read(byte[] target, int offset, int length) throws IOException {
                return super.read(target, offset, Math.min(1, length));
            }
        };
        InputStream stream = new HuffInputStream(trickle);
        for (int value = 0; value < 256; value++) {
            assertThat(stream.read()).isEqualTo(value);
        }
        assertThat(stream.read()).isEqualTo(-1);
        assertThat(stream.read()).isEqualTo(-1);
        assertThat(stream.read(new byte[1], 0, 0)).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 1000, 8191, 8192, 50_000})
    void readsInPiecesAtAnOffset(int piece) throws IOException {
        InputStream stream = open(Huff.compress(CONTENT, HuffOptions.defaults().withChecksum(true)));
        ByteArrayOutputStream restored = new ByteArrayOutputStream();
        restored.write(stream.read());
        byte[] buffer = new byte[3 + piece];
        for (int count = stream.read(buffer, 3, piece); count != -1; count = stream.read(buffer, 3, piece)) {
            assertThat(count).isBetween(1, piece);
            restored.write(buffer, 3, count);
        }
        assertThat(restored.toByteArray()).isEqualTo(CONTENT);
        assertThat(buffer).startsWith(0, 0, 0);
    }

    @Test
    void transfersWhatIsBufferedFirst() throws IOException {
        InputStream stream = open(Huff.compress(CONTENT));
        ByteArrayOutputStream restored = new ByteArrayOutputStream();
        assertThat(stream.available()).isZero();
        restored.write(stream.readNBytes(10));

        assertThat(stream.transferTo(restored)).isEqualTo(CONTENT.length - 10);
        assertThat(restored.toByteArray()).isEqualTo(CONTENT);
        assertThat(stream.available()).isZero();
    }

    @Test
    void aFaultIsNeverFollowedByACleanEnd() throws IOException {
        InputStream stream = open(hex("874a1f4800985ff500"));

        assertThat(stream.read()).isEqualTo('a');
        assertThatThrownBy(stream::read).hasMessageStartingWith("padding");
        assertThatThrownBy(stream::read).hasMessageStartingWith("padding");
    }

    @Test
    void aFailureOfTheSourceIsNotBadData() {
        IOException failure = new IOException("unplugged");
        byte[] half = Arrays.copyOf(Huff.compress(CONTENT), 5000);
        InputStream source = new SequenceInputStream(new ByteArrayInputStream(half), new BrokenInputStream(failure));

        assertThatThrownBy(() -> new HuffInputStream(source).readAllBytes()).isSameAs(failure);
    }

    @ParameterizedTest
    @CsvSource({"HF, 0", "HF, 1", "HF, 300", "HF, 400000", "HUFF, 300", "HUFF, 400000", "HUF, 0", "HUF, 1", "HUF, 300"})
    void aWholeFileIsHandedOutBeforeItsSourceEnds(Format format, int length) throws IOException {
        byte[] content = skewed(length);
        InputStream stream = new HuffInputStream(stillOpen(Huff.compress(content, in(format))), in(format));

        assertThat(arrived(stream)).isEqualTo(content);
    }

    /** What a cut file gives before its fault is all that its bytes hold. */
    @ParameterizedTest
    @ValueSource(ints = {40, 41, 42, 8192, 8193, 60_000})
    void allThatHasArrivedIsHandedOut(int bytes) throws IOException {
        byte[] start = Arrays.copyOf(Huff.compress(skewed(400_000)), bytes);

        assertThat(arrived(new HuffInputStream(stillOpen(start)))).isNotEmpty().isEqualTo(arrived(open(start)));
    }

    /** Fails where a pipe that is still open would make its reader wait. */
    private static InputStream stillOpen(byte[] arrived) {
        return new SequenceInputStream(new ByteArrayInputStream(arrived), new BrokenInputStream());
    }

    private static byte[] arrived(InputStream stream) {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        assertThatIOException().isThrownBy(() -> stream.transferTo(content));
        return content.toByteArray();
    }

    @Test
    void theEndIsUnknownUntilItIsRead() throws IOException {
        HuffInputStream stream = open(Huff.compress(CONTENT));

        assertThatIllegalStateException().isThrownBy(stream::trailer);
        assertThatIllegalStateException().isThrownBy(stream::hasChecksum);
        assertThatIllegalStateException().isThrownBy(stream::trailingZeros);
    }

    @Test
    void aRangeOutsideTheArrayIsRefused() throws IOException {
        InputStream stream = open(Huff.compress(CONTENT));
        assertThatThrownBy(() -> stream.read(new byte[1], 2, 0)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void closingClosesTheSource() throws IOException {
        AtomicInteger closes = new AtomicInteger();
        InputStream stream = new HuffInputStream(new ByteArrayInputStream(Huff.compress(CONTENT)) {
            @Override
            public void close() {
                closes.incrementAndGet();
            }
        });
        stream.close();

        assertThat(closes).hasValue(1);
        assertThatIOException().isThrownBy(stream::read).withMessage("the stream is closed");
        assertThatIOException().isThrownBy(() -> stream.read(new byte[1]));
        assertThatIOException().isThrownBy(stream::available);
    }

    private static HuffInputStream open(byte[] file) throws IOException {
        return new HuffInputStream(new ByteArrayInputStream(file));
    }
}
