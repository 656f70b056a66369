package hfcheck.coding;

/**
 * The hot loops of the decoder.
 *
 * <p>One lane is a chain of table look-ups, each waiting for the last. Taking three lanes in turn lets the processor
 * work on the others meanwhile; more would not fit in its registers.
 *
 * <p>The shape is chosen for the JIT. The arrays are made in the method that loops over them, because only then are
 * their sizes known and no bounds checked. The cursors never leave it, so their fields become registers. And the test
 * after each look-up keeps the JIT from reordering them, which would cost it more registers than there are.
 */
final class LaneLoops {
    /** Four look-ups fit in the 56 bits that a load gives from any bit. */
    private static final int STEP_BITS = 4 * CodeLookup.RUN_BITS;

    private LaneLoops() {}

    /** Decodes groups of a span until none is left. */
    static void work(Span span, CodeLookup lookup, byte[] input) {
        long[] runs = new long[CodeLookup.RUNS];
        byte[] workspace = new byte[Workspace.SIZE];
        System.arraycopy(lookup.runs, 0, runs, 0, CodeLookup.RUNS);
        System.arraycopy(lookup.lengths, 0, workspace, Workspace.LENGTHS, CodeLookup.RUNS);
        System.arraycopy(lookup.counts, 0, workspace, Workspace.COUNTS, CodeLookup.RUNS);
        for (Span.Group group = span.claim(); group != null; group = span.claim()) {
            Lane[] lanes = group.lanes();
            for (int steps = safeSteps(group); steps > 0; steps = safeSteps(group)) {
                Cursor a = new Cursor(0, lanes[0], workspace);
                Cursor b = new Cursor(1, lanes[1], workspace);
                Cursor c = new Cursor(2, lanes[2], workspace);
                do {
                    a.load(input, workspace);
                    b.load(input, workspace);
                    c.load(input, workspace);
                } while (a.take(runs, workspace)
                        && b.take(runs, workspace)
                        && c.take(runs, workspace)
                        && a.take(runs, workspace)
                        && b.take(runs, workspace)
                        && c.take(runs, workspace)
                        && a.take(runs, workspace)
                        && b.take(runs, workspace)
                        && c.take(runs, workspace)
                        && a.take(runs, workspace)
                        && b.take(runs, workspace)
                        && c.take(runs, workspace)
                        && --steps > 0);
                a.save(lanes[0], workspace);
                b.save(lanes[1], workspace);
                c.save(lanes[2], workspace);
                for (int i = 0; steps > 0 && i < lanes.length; i++) {
                    takeOne(lookup, input, workspace, lanes[i]);
                }
            }
            for (int i = 0; group.guessed() && i < lanes.length; i++) {
                finish(lookup, input, workspace, lanes[i]);
            }
            span.deliver(group, workspace);
        }
    }

    /** How many steps no lane can pass its limit in. */
    private static int safeSteps(Span.Group group) {
        long left = group.guessed() ? Integer.MAX_VALUE : 0;
        for (Lane lane : group.lanes()) {
            left = Math.min(left, lane.limit - lane.position);
        }
        return (int) left / STEP_BITS;
    }

    /** Decodes one lane to its limit. */
    static void finish(CodeLookup lookup, byte[] input, byte[] workspace, Lane lane) {
        while (lane.position < lane.limit) {
            if (!takeRuns(lookup.runs, input, workspace, lane)) {
                takeOne(lookup, input, workspace, lane);
            }
        }
    }

    /** Returns false if a code that no run holds comes before the limit. */
    private static boolean takeRuns(long[] runs, byte[] input, byte[] workspace, Lane lane) {
        long position = lane.position;
        long bits = Wide.getLong(input, (int) (position >>> 3)) << (position & 7);
        int end = Workspace.OUTPUT + lane.end;
        int length = 1;
        while (position < lane.limit && length > 0) {
            // Loaded a step early, so that the chain does not wait for it.
            long ahead = position + STEP_BITS;
            long more = Wide.getLong(input, (int) (ahead >>> 3)) << (ahead & 7);
            for (int i = 0; i < 4; i++) {
                long run = runs[(int) (bits >>> (64 - CodeLookup.RUN_BITS))];
                length = CodeLookup.bitsTaken(run);
                bits <<= length;
                position += length;
                Wide.putLittleLong(workspace, end, run);
                end += CodeLookup.byteCount(run);
            }
            bits |= more >>> (ahead - position);
        }
        lane.position = position;
        lane.end = end - Workspace.OUTPUT;
        return length > 0;
    }

    /** Decodes any one code. */
    private static void takeOne(CodeLookup lookup, byte[] input, byte[] workspace, Lane lane) {
        int decoded = lookup.symbolAt(input, lane.position);
        if (CodeLookup.symbol(decoded) == CodeTree.EOF) {
            lane.lastEof = lane.position;
        } else {
            workspace[Workspace.OUTPUT + lane.end++] = (byte) decoded;
        }
        lane.position += CodeLookup.length(decoded);
    }

    /** A lane while it is in registers. Its place in the input is needed once a step, and stays in the workspace. */
    private static final class Cursor {
        private final int place;

        /** The next bits, then a 1 that moves up with each shift, and so counts the bits taken since its byte. */
        private long bits;

        private int end;

        Cursor(int number, Lane lane, byte[] workspace) {
            place = Workspace.PLACES + Integer.BYTES * number;
            Wide.putInt(workspace, place, (int) (lane.position >>> 3));
            bits = 1L << (lane.position & 7);
            end = lane.end & Workspace.OUTPUT_MASK;
        }

        void load(byte[] input, byte[] workspace) {
            int taken = Long.numberOfTrailingZeros(bits);
            // Without the mask, the JIT works out the sum twice.
            int index = (Wide.getInt(workspace, place) + (taken >>> 3)) & Integer.MAX_VALUE;
            Wide.putInt(workspace, place, index);
            bits = (Wide.getLong(input, index) | 1) << (taken & 7);
        }

        /** Writes the bytes of one run. Returns false if no run holds the next code. */
        boolean take(long[] runs, byte[] workspace) {
            int run = (int) (bits >>> (64 - CodeLookup.RUN_BITS));
            int length = workspace[Workspace.LENGTHS + run];
            bits <<= length;
            Wide.putLittleLong(workspace, Workspace.OUTPUT + end, runs[run]);
            end = (end + workspace[Workspace.COUNTS + run]) & Workspace.OUTPUT_MASK;
            return length != 0;
        }

        void save(Lane lane, byte[] workspace) {
            lane.position = 8L * Wide.getInt(workspace, place) + Long.numberOfTrailingZeros(bits);
            lane.end = end;
        }
    }
}
