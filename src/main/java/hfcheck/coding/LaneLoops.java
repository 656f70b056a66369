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
    private LaneLoops() {}

    /** Decodes groups of a span until none is left. */
    static void work(Span span, CodeLookup lookup, byte[] input) {
        long[] entries = new long[Workspace.ENTRIES];
        byte[] workspace = new byte[Workspace.SIZE];
        spread(lookup.table.entries, entries, workspace);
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
                } while (a.take(entries, workspace)
                        && b.take(entries, workspace)
                        && c.take(entries, workspace)
                        && a.take(entries, workspace)
                        && b.take(entries, workspace)
                        && c.take(entries, workspace)
                        && a.take(entries, workspace)
                        && b.take(entries, workspace)
                        && c.take(entries, workspace)
                        && a.take(entries, workspace)
                        && b.take(entries, workspace)
                        && c.take(entries, workspace)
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

    /** Puts the three parts of each entry where one load gets each. */
    private static void spread(long[] table, long[] entries, byte[] workspace) {
        for (int i = 0; i < Workspace.ENTRIES; i++) {
            entries[i] = Long.reverseBytes(table[i]);
            workspace[Workspace.LENGTHS + i] = (byte) DecodingTable.bitsTaken(table[i]);
            workspace[Workspace.COUNTS + i] = (byte) DecodingTable.byteCount(table[i]);
        }
    }

    /** How many steps no lane can pass its limit in. */
    private static int safeSteps(Span.Group group) {
        long left = group.guessed() ? Integer.MAX_VALUE : 0;
        for (Lane lane : group.lanes()) {
            left = Math.min(left, lane.limit - lane.position);
        }
        return (int) left / DecodingTable.STEP_BITS;
    }

    /** Decodes one lane to its limit. */
    static void finish(CodeLookup lookup, byte[] input, byte[] workspace, Lane lane) {
        while (lane.position < lane.limit) {
            if (!lookup.table.decode(lane, input, workspace, Workspace.OUTPUT)) {
                takeOne(lookup, input, workspace, lane);
            }
        }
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

        /** Writes the bytes of one entry. Returns false if the table lacks the next code. */
        boolean take(long[] entries, byte[] workspace) {
            int index = (int) (bits >>> (64 - DecodingTable.WIDEST));
            int length = workspace[Workspace.LENGTHS + index];
            bits <<= length;
            Wide.putLittleLong(workspace, Workspace.OUTPUT + end, entries[index]);
            end = (end + workspace[Workspace.COUNTS + index]) & Workspace.OUTPUT_MASK;
            return length != 0;
        }

        void save(Lane lane, byte[] workspace) {
            lane.position = 8L * Wide.getInt(workspace, place) + Long.numberOfTrailingZeros(bits);
            lane.end = end;
        }
    }
}
