package hfcheck.coding;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** Writes bits, from the most significant end of each byte. Nothing is sure to be written before {@link #flush}. */
public final class BitWriter {
    private static final int FIRST_BUFFER = 1024;
    private static final int LARGEST_BUFFER = 8192;

    private final OutputStream sink;
    private byte[] buffer = new byte[FIRST_BUFFER];
    private int size;
    private int partial;
    private int partialBits;

    public BitWriter(OutputStream sink) {
        this.sink = sink;
    }

    /** Writes the low {@code count} bits of the value, highest first. */
    public void writeBits(long value, int count) throws IOException {
        if (count > CodeTable.NUMBER_BITS) {
            writeBits(value >>> Integer.SIZE, count - Integer.SIZE);
            writeBits(value, Integer.SIZE);
            return;
        }
        long waiting = (long) partial << count | (value & ((1L << count) - 1));
        int left = partialBits + count;
        for (; left >= 8; left -= 8) {
            writeByte((byte) (waiting >>> (left - 8)));
        }
        partial = (int) waiting & ((1 << left) - 1);
        partialBits = left;
    }

    /** Writes a string of {@code 0} and {@code 1}. */
    public void writeCode(String code) throws IOException {
        for (int i = 0; i < code.length(); i++) {
            writeBits(code.charAt(i) - '0', 1);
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

    /** Moves the unfinished byte to the start of an array, to come back with {@link #append}. Returns its bits. */
    int handOverPartialByte(byte[] target) {
        int count = partialBits;
        target[0] = (byte) (partial << (8 - count));
        partial = 0;
        partialBits = 0;
        return count;
    }

    /** Writes the first bits of an array, which it shifts in place. The array needs eight bytes to spare. */
    void append(byte[] bits, int count) throws IOException {
        int total = partialBits + count;
        if (partialBits > 0) {
            int shift = partialBits;
            long carry = partial;
            for (int i = 0; i < (total + 7) / 8; i += 8) {
                long word = ArrayWords.getLong(bits, i);
                ArrayWords.putLong(bits, i, carry << -shift | word >>> shift);
                carry = word;
            }
        }
        flush();
        sink.write(bits, 0, total / 8);
        partialBits = total % 8;
        partial = (bits[total / 8] & 0xff) >>> (8 - partialBits);
    }

    private void writeByte(byte value) throws IOException {
        buffer[size++] = value;
        if (size == LARGEST_BUFFER) {
            flush();
        } else if (size == buffer.length) {
            buffer = Arrays.copyOf(buffer, 2 * size);
        }
    }
}
