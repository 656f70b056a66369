package hfcheck.coding;

/**
 * The sizes that the fast loops work in. They change the speed and never the result; tests make them tiny, so that a
 * few bytes reach every seam.
 *
 * @param smallInput bytes below which the plain loops finish before the fast ones have built their tables
 * @param blockBytes the input that one encoding task takes
 * @param laneBits the most input that one decoding lane takes, if the workspace has room for its output
 * @param margin bytes at the end of the input that are left to the plain decoder; at least 64
 */
record Tuning(int smallInput, int blockBytes, int laneBits, int margin) {
    /** The margin holds the longest trailer, so the lanes of a valid file never meet its EOF. */
    static final Tuning DEFAULT = new Tuning(4096, 128 << 10, Integer.MAX_VALUE, 320);
}
