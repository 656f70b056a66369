package hfcheck.format.internal;

import java.io.IOException;

/** Writes the rest of a file whose header is written: the content's codes, then the end. */
public interface FormatWriter {
    void write(byte[] data, int offset, int length) throws IOException;

    /** Ends the file. The trailer is empty for a format that has none. */
    void finish(byte[] trailer) throws IOException;
}
