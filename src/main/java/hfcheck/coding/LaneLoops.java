package hfcheck.coding;

/**
 * The hot loops of the decoder.
 *
 * <p>One lane is a chain of table look-ups, each waiting for the last. Stepping three lanes in turn lets the processor
 * work on the others meanwhile; more would not fit in its registers.
 *
 * <p>The shape is chosen for the JIT. Each loop makes its own copy of the table, because only the size of an array made
 * in the same method is known, and then a look-up needs no bounds check. The cursors never leave the method either, so
 * their fields become registers.
 */
final class LaneLoops {
    static final int INTERLEAVED = 3;

    private LaneLoops() {}

    /** Decodes three neighbouring lanes to their limits. */
    static void runGroup(CodeLookup lookup, byte[] input, byte[] output, Lane[] lanes, int first) {
        long[] runs = new long[CodeLookup.RUNS];
        System.arraycopy(lookup.runs, 0, runs, 0, CodeLookup.RUNS);
        Cursor a = new Cursor(lanes[first]);
        Cursor b = new Cursor(lanes[first + 1]);
        Cursor c = new Cursor(lanes[first + 2]);
        while (a.position < a.limit && b.position < b.limit && c.position < c.limit) {
            a.step(lookup, runs, input, output);
            b.step(lookup, runs, input, output);
            c.step(lookup, runs, input, output);
        }
        a.save();
        b.save();
        c.save();
        for (int i = first; i < first + INTERLEAVED; i++) {
            runOne(lookup, input, output, lanes[i]);
        }
    }

    static void runOne(CodeLookup lookup, byte[] input, byte[] output, Lane lane) {
        Cursor cursor = new Cursor(lane);
        while (cursor.position < cursor.limit) {
            cursor.step(lookup, lookup.runs, input, output);
        }
        cursor.save();
    }

    private static final class Cursor {
        private final Lane lane;
        private final long limit;
        private long position;
        private int end;

        Cursor(Lane lane) {
            this.lane = lane;
            this.limit = lane.limit;
            this.position = lane.position;
            this.end = lane.end;
        }

        /** Four look-ups from one load. */
        void step(CodeLookup lookup, long[] runs, byte[] input, byte[] output) {
            // The 1 moves up with each shift, and so counts the bits taken.
            long bits = (Wide.getLong(input, (int) (position >>> 3)) | 1) << (position & 7);
            bits <<= take(runs, bits, output);
            bits <<= take(runs, bits, output);
            bits <<= take(runs, bits, output);
            int last = take(runs, bits, output);
            position = (position & ~7L) + Long.numberOfTrailingZeros(bits << last);
            if (last == 0) {
                int decoded = decodeRare(lookup, input, output, lane, position, end);
                position += CodeLookup.length(decoded);
                end += CodeLookup.symbol(decoded) == CodeTree.EOF ? 0 : 1;
            }
        }

        /** Writes the bytes of one entry. Returns its top two bytes: a shift by that is a shift by the bits taken. */
        private int take(long[] runs, long bits, byte[] output) {
            long run = runs[(int) (bits >>> (64 - CodeLookup.RUN_BITS))];
            Wide.putLittleLong(output, end, run);
            int top = (int) (run >>> 48);
            end += top >>> 8;
            return top;
        }

        void save() {
            lane.position = position;
            lane.end = end;
        }
    }

    private static int decodeRare(CodeLookup lookup, byte[] input, byte[] output, Lane lane, long position, int end) {
        int decoded = lookup.symbolAt(input, position);
        output[end] = (byte) decoded;
        if (CodeLookup.symbol(decoded) == CodeTree.EOF) {
            lane.lastEof = position;
        }
        return decoded;
    }
}
