package hfcheck.format;

import static hfcheck.format.Samples.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hfcheck.format.internal.BlockSink;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HuffOutputStreamTest {
    private final Sink sink = new Sink();
    private final HuffOutputStream stream = new HuffOutputStream(sink);

    @Test
    void writesNothingUntilFinished() throws IOException {
        stream.write('a');
        stream.write(text("-bc-"), 1, 2);
        stream.flush();
        assertThat(sink.size()).isZero();
        assertThat(sink.flushes).isOne();

        stream.finish();
        stream.finish();
        assertThat(sink.toByteArray()).isEqualTo(Huff.compress(text("abc")));
        assertThat(sink.closes).isZero();
    }

    @Test
    void closingFinishesOnce() throws IOException {
        stream.close();
        stream.close();

        assertThat(sink.toByteArray()).isEqualTo(Huff.compress(new byte[0]));
        assertThat(sink.closes).isOne();
    }

    @Test
    void writingAfterTheEndIsRefused() throws IOException {
        stream.finish();

        assertThatIOException().isThrownBy(() -> stream.write(1)).withMessage("the stream is finished");
        assertThatIOException().isThrownBy(() -> stream.write(new byte[1]));
    }

    @Test
    void aRangeOutsideTheArrayIsRefused() {
        assertThatThrownBy(() -> stream.write(new byte[1], 0, -1)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void theOtherStreamIsClosedEvenIfWritingFails() {
        OutputStream full = new BlockSink() {
            @Override
            public void write(byte[] data, int offset, int length) throws IOException {
                throw new IOException("full");
            }

            @Override
            public void close() {
                sink.close();
            }
        };

        assertThatIOException().isThrownBy(new HuffOutputStream(full)::close).withMessage("full");
        assertThat(sink.closes).isOne();
    }

    /** Above 8 MiB the content waits in a file. */
    @ParameterizedTest
    @ValueSource(ints = {1000, 9 << 20})
    void anInterruptLosesNothingAndIsKept(int length) throws IOException {
        byte[] content = Arrays.copyOf(Samples.everyByte(), length);
        Thread.currentThread().interrupt();
        try (stream) {
            stream.write(content);
            stream.finish();
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }

        assertThat(Arrays.mismatch(sink.toByteArray(), Huff.compress(content))).isEqualTo(-1);
    }

    @Test
    void aFailedFinishNeverPassesForASuccess() {
        HuffOutputStream failing = new HuffOutputStream(new BlockSink() {
            @Override
            public void write(byte[] data, int offset, int length) throws IOException {
                throw new IOException("full");
            }
        });

        assertThatIOException().isThrownBy(failing::finish).withMessage("full");
        assertThatIOException().isThrownBy(failing::finish).withMessageContaining("incomplete");
        assertThatIOException().isThrownBy(failing::close).withMessageContaining("incomplete");
    }

    private static final class Sink extends ByteArrayOutputStream {
        private int flushes;
        private int closes;

        @Override
        public void flush() {
            flushes++;
        }

        @Override
        public void close() {
            closes++;
        }
    }
}
