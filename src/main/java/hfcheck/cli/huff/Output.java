package hfcheck.cli.huff;

import hfcheck.format.internal.BlockSink;
import hfcheck.format.internal.OutputFile;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Where a task's bytes go. Every failure is an {@link OutputException}. */
final class Output extends BlockSink {
    static final String STANDARD_LABEL = "standard output";

    private final String label;
    private final OutputStream stream;
    private final @Nullable Closeable owned;

    /** What is owned is closed with this; if it is an {@link OutputFile}, it is committed with this too. */
    Output(String label, OutputStream stream, @Nullable Closeable owned) {
        this.label = label;
        this.stream = stream;
        this.owned = owned;
    }

    String label() {
        return label;
    }

    /** Whether the bytes go to standard output, which then has no room for a report. */
    boolean isStandard() {
        return owned == null;
    }

    @Override
    public void write(byte[] data, int offset, int length) throws OutputException {
        try {
            stream.write(data, offset, length);
        } catch (IOException e) {
            throw new OutputException(label, e);
        }
    }

    /** Declares the output whole. A file that is closed without this is removed. */
    void commit() throws OutputException {
        try {
            if (owned instanceof OutputFile file) {
                file.commit();
            }
        } catch (IOException e) {
            throw new OutputException(label, e);
        }
    }

    @Override
    public void close() throws OutputException {
        try {
            if (owned != null) {
                owned.close();
            }
        } catch (IOException e) {
            throw new OutputException(label, e);
        }
    }
}
