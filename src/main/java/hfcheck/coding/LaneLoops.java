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
    static void work(LaneSchedule schedule, CodeLookup lookup, byte[] input) {
        long[] entries = new long[LaneMemory.ENTRIES];
        byte[] memory = new byte[LaneMemory.SIZE];
        spread(lookup.table.entries, entries, memory);
        for (LaneSchedule.Group group = schedule.claim(); group != null; group = schedule.claim()) {
            Lane[] lanes = group.lanes();
            for (int steps = safeSteps(group); steps > 0; steps = safeSteps(group)) {
                Cursor a = new Cursor(0, lanes[0], memory);
                Cursor b = new Cursor(1, lanes[1], memory);
                Cursor c = new Cursor(2, lanes[2], memory);
                do {
                    a.load(input, memory);
                    b.load(input, memory);
                    c.load(input, memory);
                } while (a.take(entries, memory)
                        && b.take(entries, memory)
                        && c.take(entries, memory)
                        && a.take(entries, memory)
                        && b.take(entries, memory)
                        && c.take(entries, memory)
                        && a.take(entries, memory)
                        && b.take(entries, memory)
                        && c.take(entries, memory)
                        && a.take(entries, memory)
                        && b.take(entries, memory)
                        && c.take(entries, memory)
                        && --steps > 0);
                a.save(lanes[0], memory);
                b.save(lanes[1], memory);
                c.save(lanes[2], memory);
                for (int i = 0; steps > 0 && i < lanes.length; i++) {
                    takeOne(lookup, input, memory, lanes[i]);
                }
            }
            for (int i = 0; group.guessed() && i < lanes.length; i++) {
                finish(lookup, input, memory, lanes[i]);
            }
            schedule.deliver(group, memory);
        }
    }

    /** Puts the three parts of each entry where one load gets each. */
    private static void spread(long[] table, long[] entries, byte[] memory) {
        for (int i = 0; i < LaneMemory.ENTRIES; i++) {
            entries[i] = Long.reverseBytes(table[i]);
            memory[LaneMemory.LENGTHS + i] = (byte) DecodingTable.bitsTaken(table[i]);
            memory[LaneMemory.COUNTS + i] = (byte) DecodingTable.byteCount(table[i]);
        }
    }

    /** How many steps no lane can pass its limit in. */
    private static int safeSteps(LaneSchedule.Group group) {
        long left = group.guessed() ? Integer.MAX_VALUE : 0;
        for (Lane lane : group.lanes()) {
            left = Math.min(left, lane.limit - lane.position);
        }
        return (int) left / DecodingTable.STEP_BITS;
    }

    /** Decodes one lane to its limit. */
    static void finish(CodeLookup lookup, byte[] input, byte[] memory, Lane lane) {
        while (lane.position < lane.limit) {
            if (!lookup.table.decode(lane, input, memory, LaneMemory.OUTPUT)) {
                takeOne(lookup, input, memory, lane);
            }
        }
    }

    /** Decodes any one code. */
    private static void takeOne(CodeLookup lookup, byte[] input, byte[] memory, Lane lane) {
        int decoded = lookup.symbolAt(input, lane.position);
        if (CodeLookup.symbol(decoded) == CodeTree.EOF) {
            lane.lastEof = lane.position;
        } else {
            memory[LaneMemory.OUTPUT + lane.end++] = (byte) decoded;
        }
        lane.position += CodeLookup.length(decoded);
    }

    /** A lane while it is in registers. Its place in the input is needed once a step, and stays in the array. */
    private static final class Cursor {
        private final int place;

        /** The next bits, then a 1 that moves up with each shift, and so counts the bits taken since its byte. */
        private long bits;

        private int end;

        Cursor(int number, Lane lane, byte[] memory) {
            place = LaneMemory.PLACES + Integer.BYTES * number;
            ArrayWords.putInt(memory, place, (int) (lane.position >>> 3));
            bits = 1L << (lane.position & 7);
            end = lane.end & LaneMemory.OUTPUT_MASK;
        }

        void load(byte[] input, byte[] memory) {
            int taken = Long.numberOfTrailingZeros(bits);
            // Without the mask, the JIT works out the sum twice.
            int index = (ArrayWords.getInt(memory, place) + (taken >>> 3)) & Integer.MAX_VALUE;
            ArrayWords.putInt(memory, place, index);
            bits = (ArrayWords.getLong(input, index) | 1) << (taken & 7);
        }

        /** Writes the bytes of one entry. Returns false if the table lacks the next code. */
        boolean take(long[] entries, byte[] memory) {
            int index = (int) (bits >>> (64 - DecodingTable.WIDEST));
            int length = memory[LaneMemory.LENGTHS + index];
            bits <<= length;
            ArrayWords.putLittleLong(memory, LaneMemory.OUTPUT + end, entries[index]);
            end = (end + memory[LaneMemory.COUNTS + index]) & LaneMemory.OUTPUT_MASK;
            return length != 0;
        }

        void save(Lane lane, byte[] memory) {
            lane.position = 8L * ArrayWords.getInt(memory, place) + Long.numberOfTrailingZeros(bits);
            lane.end = end;
        }
    }
}
