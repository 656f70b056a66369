package hfcheck.harness.explain;

import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Remembers the first and the last bytes written to it. */
final class ContentEnds extends OutputStream {
    /** Enough for every code of a file that a report holds whole. */
    private final byte[] first = new byte[8192];

    private final byte[] last = new byte[8];
    private long size;

    @Override
    public void write(int value) {
        if (size < first.length) {
            first[(int) size] = (byte) value;
        }
        last[(int) (size++ % last.length)] = (byte) value;
    }

    @Override
    public void write(byte[] data, int offset, int length) {
        int i = 0;
        while (i < length && size < first.length) {
            write(data[offset + i++]);
        }
        int skipped = Math.max(0, length - i - last.length);
        size += skipped;
        for (i += skipped; i < length; i++) {
            write(data[offset + i]);
        }
    }

    List<Integer> first() {
        return IntStream.range(0, (int) Math.min(size, first.length))
                .mapToObj(i -> first[i] & 0xff)
                .toList();
    }

    /** The last bytes, without any that are among the {@link #first}. */
    List<Integer> last() {
        return LongStream.range(Math.max(first.length, size - last.length), size)
                .mapToObj(i -> last[(int) (i % last.length)] & 0xff)
                .toList();
    }
}
