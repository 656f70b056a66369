package hfcheck.format.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;

/** Content that can be read more than once, as coding it requires. */
public interface Source extends Closeable {
    /** Writes the whole content, in blocks as large as is worthwhile. */
    void writeTo(OutputStream pass) throws IOException;

    /** Whether someone else could change the content between two passes. */
    default boolean mayChange() {
        return false;
    }

    @Override
    default void close() throws IOException {}
}
