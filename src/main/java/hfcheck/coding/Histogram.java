package hfcheck.coding;

/** How often each byte occurs in the data seen so far. */
public final class Histogram {
    private final long[] counts = new long[256];

    public static Histogram of(byte[] data) {
        Histogram histogram = new Histogram();
        histogram.add(data, 0, data.length, 1);
        return histogram;
    }

    public void add(byte[] data, int offset, int length, int threads) {
        for (int i = offset; i < offset + length; i++) {
            counts[data[i] & 0xff]++;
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
