package hfcheck.coding;

/** How often each byte occurs in the data seen so far. */
public final class Histogram {
    private static final int SMALL = 4096;
    private static final int SLICE = 256 << 10;

    /** A little over 256, so that one byte's counts do not lie a multiple of the page size apart. */
    private static final int TABLE = 272;

    private final long[] counts = new long[256];

    public static Histogram of(byte[] data) {
        Histogram histogram = new Histogram();
        histogram.add(data, 0, data.length, 1);
        return histogram;
    }

    public void add(byte[] data, int offset, int length, int threads) {
        if (length < SMALL) {
            for (int i = offset; i < offset + length; i++) {
                counts[data[i] & 0xff]++;
            }
        } else if (length <= SLICE) {
            merge(tally(data, offset, offset + length));
        } else {
            ParallelTasks.start(threads, (length - 1) / SLICE + 1, slice -> {
                        int from = offset + slice * SLICE;
                        merge(tally(data, from, from + Math.min(SLICE, offset + length - from)));
                    })
                    .finish();
        }
    }

    /**
     * Counts into eight tables in turn, so that in a run of one byte each count need not wait for the last. The loop is
     * too long for the JIT to unroll, which it would do at the price of its registers.
     */
    private static int[] tally(byte[] data, int from, int to) {
        int[] tables = new int[8 * TABLE];
        int i = from;
        for (; i < to - 7; i += 8) {
            long word = ArrayWords.getLittleLong(data, i);
            tables[(int) word & 0xff]++;
            tables[TABLE + ((int) (word >>> 8) & 0xff)]++;
            tables[2 * TABLE + ((int) (word >>> 16) & 0xff)]++;
            tables[3 * TABLE + ((int) (word >>> 24) & 0xff)]++;
            tables[4 * TABLE + ((int) (word >>> 32) & 0xff)]++;
            tables[5 * TABLE + ((int) (word >>> 40) & 0xff)]++;
            tables[6 * TABLE + ((int) (word >>> 48) & 0xff)]++;
            tables[7 * TABLE + ((int) (word >>> 56) & 0xff)]++;
        }
        for (; i < to; i++) {
            tables[data[i] & 0xff]++;
        }
        return tables;
    }

    private synchronized void merge(int[] tables) {
        for (int start = 0; start < tables.length; start += TABLE) {
            for (int value = 0; value < counts.length; value++) {
                counts[value] += tables[start + value];
            }
        }
    }

    public long count(int value) {
        return counts[value];
    }

    public long total() {
        long total = 0;
        for (long count : counts) {
            total += count;
        }
        return total;
    }

    public int distinct() {
        int distinct = 0;
        for (long count : counts) {
            distinct += count > 0 ? 1 : 0;
        }
        return distinct;
    }

    /** The weights of the 256 bytes. */
    public long[] weights() {
        return counts.clone();
    }

    /** The weights of the 256 bytes, then a weight of 1 for {@link CodeTree#EOF}. */
    public long[] weightsWithEof() {
        long[] weights = new long[CodeTree.SYMBOLS];
        System.arraycopy(counts, 0, weights, 0, counts.length);
        weights[CodeTree.EOF] = 1;
        return weights;
    }
}
