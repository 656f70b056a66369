package hfcheck.coding;

import java.io.IOException;
import java.io.OutputStream;

/** Writes bits, from the most significant end of each byte. Nothing is sure to be written before {@link #flush}. */
public final class BitWriter {
    private final OutputStream sink;
    private final byte[] buffer = new byte[8192];
    private int size;
    private int partial;
    private int partialBits;

    public BitWriter(OutputStream sink) {
        this.sink = sink;
    }

    /** Writes the low {@code count} bits of the value, highest first. */
    public void writeBits(long value, int count) throws IOException {
        for (int shift = count - 1; shift >= 0; shift--) {
            writeBit((int) (value >>> shift) & 1);
        }
    }

    /** Writes a string of {@code 0} and {@code 1}. */
    public void writeCode(String code) throws IOException {
        for (int i = 0; i < code.length(); i++) {
            writeBit(code.charAt(i) - '0');
        }
    }

    /** Fills the current byte, if one is begun, with zeros. */
    public void pad() throws IOException {
        writeBits(0, -partialBits & 7);
    }

    /** Hands every complete byte to the sink. The sink itself is not flushed. */
    public void flush() throws IOException {
        sink.write(buffer, 0, size);
        size = 0;
    }

    private void writeBit(int bit) throws IOException {
        partial = (partial << 1) | bit;
        if (++partialBits == 8) {
            buffer[size++] = (byte) partial;
            partial = 0;
            partialBits = 0;
            if (size == buffer.length) {
                flush();
            }
        }
    }
}
