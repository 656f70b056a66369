package hfcheck.coding;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Reads bits, from the most significant end of each byte, and knows how many it has read. It reads ahead. */
public final class BitReader {
    /** What a read returns when the input ends first. */
    public static final int END = -1;

    private @Nullable InputStream source;
    private byte[] buffer;
    private int limit;
    private long bitInBuffer;
    private long bytesBeforeBuffer;

    public BitReader(InputStream source) {
        this.source = source;
        this.buffer = new byte[8192];
    }

    /** Reads the array in place. */
    public BitReader(byte[] data) {
        this.buffer = data;
        this.limit = data.length;
    }

    /** The number of bits read so far. */
    public long position() {
        return 8 * bytesBeforeBuffer + bitInBuffer;
    }

    /** The next bit, or {@link #END}. */
    public int readBit() throws IOException {
        if (bitInBuffer == 8L * limit && buffered(1) == 0) {
            return END;
        }
        int bit = (buffer[(int) (bitInBuffer >>> 3)] >> (7 - (bitInBuffer & 7))) & 1;
        bitInBuffer++;
        return bit;
    }

    /** The next {@code count} bits, at most 31, as a number; or {@link #END}, with the position at the input's end. */
    public int readBits(int count) throws IOException {
        int value = 0;
        for (int i = 0; i < count; i++) {
            int bit = readBit();
            if (bit == END) {
                return END;
            }
            value = (value << 1) | bit;
        }
        return value;
    }

    /** The array that holds the {@linkplain #buffered buffered} bytes. */
    byte[] buffer() {
        return buffer;
    }

    long bitInBuffer() {
        return bitInBuffer;
    }

    void seekInBuffer(long bit) {
        bitInBuffer = bit;
    }

    /** Tries to buffer {@code wanted} bytes, from the current one on. Returns how many there are. */
    int buffered(int wanted) throws IOException {
        int current = (int) (bitInBuffer >>> 3);
        InputStream in = source;
        if (limit - current >= wanted || in == null) {
            return limit - current;
        }
        byte[] target = wanted > buffer.length ? new byte[wanted] : buffer;
        System.arraycopy(buffer, current, target, 0, limit - current);
        buffer = target;
        limit -= current;
        bytesBeforeBuffer += current;
        bitInBuffer &= 7;
        while (limit < wanted) {
            int read = in.read(buffer, limit, buffer.length - limit);
            if (read < 0) {
                source = null;
                break;
            }
            limit += read;
        }
        return limit;
    }
}
