package hfcheck.coding;

/**
 * The layout of the one array in which a decoding thread works. With all of it behind one register, the lanes get the
 * others.
 *
 * <pre>
 * | bits taken by each entry | bytes in each entry | each lane's place in the input | lane 0 | lane 1 | lane 2 |
 * </pre>
 */
final class LaneMemory {
    static final int LANES = 3;
    static final int ENTRIES = 1 << DecodingTable.WIDEST;

    static final int LENGTHS = 0;
    static final int COUNTS = LENGTHS + ENTRIES;
    static final int PLACES = COUNTS + ENTRIES;
    static final int OUTPUT = PLACES + 64;

    /** Changes no index of the output, but shows the JIT that it is in bounds. */
    static final int OUTPUT_MASK = (1 << 17) - 1;

    static final int SIZE = OUTPUT + OUTPUT_MASK + Long.BYTES;
    static final int LANE_ROOM = OUTPUT_MASK / LANES;

    /** More than a lane writes for the bits just before and after its own, the spare bytes of a store included. */
    static final int SLACK = 400;

    private LaneMemory() {}
}
