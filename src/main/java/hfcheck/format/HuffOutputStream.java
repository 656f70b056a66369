package hfcheck.format;

import hfcheck.format.internal.Encoder;
import hfcheck.format.internal.StoredInput;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;

/**
 * Compresses what is written to it into another stream, in constant memory. For one thread at a time.
 *
 * <p>The codes depend on the whole content, so nothing reaches the other stream before {@link #finish} or {@link
 * #close}. Until then, up to 8 MiB wait in memory, and more in a private temporary file in {@code java.io.tmpdir}.
 */
public final class HuffOutputStream extends OutputStream {
    private final OutputStream compressed;
    private final HuffOptions options;
    private final StoredInput stored = new StoredInput();
    private boolean finished;
    private boolean written;
    private boolean closed;

    /**
     * Starts a {@link Format#HF} file.
     *
     * @param compressed where the file goes
     */
    public HuffOutputStream(OutputStream compressed) {
        this(compressed, HuffOptions.defaults());
    }

    /**
     * Starts a file.
     *
     * @param compressed where the file goes
     * @param options the format, the threads, the checksum and the extensions
     * @throws IllegalArgumentException if the format cannot hold the checksum or extensions
     */
    public HuffOutputStream(OutputStream compressed, HuffOptions options) {
        Encoder.requireWritable(options);
        this.compressed = Objects.requireNonNull(compressed, "compressed");
        this.options = options;
    }

    @Override
    public void write(int value) throws IOException {
        requireUnfinished();
        stored.write(value);
    }

    @Override
    public void write(byte[] data, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, data.length);
        requireUnfinished();
        stored.write(data, offset, length);
    }

    /** Flushes the other stream, which holds nothing of this file before {@link #finish}. */
    @Override
    public void flush() throws IOException {
        compressed.flush();
    }

    /**
     * Writes the compressed file, and leaves the other stream open. An interrupt of the thread does not stop
     * it. A second call does nothing if the first succeeded, and fails if it failed.
     *
     * @throws IOException if writing fails, or an earlier write failed
     */
    public void finish() throws IOException {
        if (!finished) {
            finished = true;
            try (stored) {
                Encoder.count(stored, options).writeTo(compressed);
                written = true;
            }
        } else if (!written) {
            throw new IOException("the compressed file is incomplete, because an earlier finish() failed");
        }
    }

    /** Calls {@link #finish}, then closes the other stream, whether or not that failed. */
    @Override
    public void close() throws IOException {
        if (!closed) {
            closed = true;
            try (compressed) {
                finish();
            }
        }
    }

    private void requireUnfinished() throws IOException {
        if (finished) {
            throw new IOException("the stream is finished");
        }
    }
}
