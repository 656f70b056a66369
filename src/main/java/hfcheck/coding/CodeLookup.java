package hfcheck.coding;

import java.util.Arrays;

/**
 * Tables that decode several bits at a time, for a tree that is more than one leaf.
 *
 * <p>The <em>run</em> table maps the next 12 bits to as many whole codes as they hold, up to six:
 *
 * <pre>
 * | count (8) | bits taken (8) | sixth byte (8) | ... | first byte (8) |
 * </pre>
 *
 * <p>An entry is 0 where the first code is longer, or is EOF. Such an entry writes nothing and takes no bits, so a loop
 * need only look for it once in a while. {@link #symbolAt} decodes any one code.
 */
final class CodeLookup {
    static final int RUN_BITS = 12;
    static final int RUNS = 1 << RUN_BITS;

    private static final int SYMBOLS_PER_RUN = 6;
    private static final int STEP_BITS = 8;

    final long[] runs = new long[RUNS];

    /** A table of 256 for each branch at depth 0, 8, 16...: a decoded symbol, or minus the next table's start. */
    private int[] steps = new int[0];

    private int shortest = Integer.MAX_VALUE;

    CodeLookup(CodeTree tree) {
        addStepTable(tree, 0);
        fillRuns(tree, tree, 0, 0, 0, 0);
    }

    /** The length of the shortest code. */
    int shortest() {
        return shortest;
    }

    /** The symbol whose code starts at a bit: see {@link #symbol} and {@link #length}. */
    int symbolAt(byte[] input, long position) {
        int entry = 0;
        int index = (int) (position >>> 3);
        int shift = 8 - (int) (position & 7);
        do {
            int next = ((input[index] << 8 | (input[index + 1] & 0xff)) >> shift) & 0xff;
            entry = steps[next - entry];
            index++;
        } while (entry < 0);
        return entry;
    }

    static int symbol(int decoded) {
        return decoded & 0x1ff;
    }

    static int length(int decoded) {
        return decoded >>> 9;
    }

    private int addStepTable(CodeTree node, int depth) {
        int start = steps.length;
        steps = Arrays.copyOf(steps, start + (1 << STEP_BITS));
        fillSteps(node, depth, start, STEP_BITS);
        return start;
    }

    private void fillSteps(CodeTree node, int depth, int from, int bitsLeft) {
        if (!(node instanceof CodeTree.Branch branch)) {
            shortest = Math.min(shortest, depth);
            Arrays.fill(steps, from, from + (1 << bitsLeft), depth << 9 | ((CodeTree.Leaf) node).symbol());
        } else if (bitsLeft == 0) {
            int table = addStepTable(node, depth);
            steps[from] = -table;
        } else {
            fillSteps(branch.left(), depth + 1, from, bitsLeft - 1);
            fillSteps(branch.right(), depth + 1, from + (1 << (bitsLeft - 1)), bitsLeft - 1);
        }
    }

    /** Fills the entries that start with a prefix: it holds the codes in {@code entry}, then leads to the node. */
    private void fillRuns(CodeTree root, CodeTree node, int prefix, int length, long entry, int count) {
        int free = RUN_BITS - length;
        if (node instanceof CodeTree.Leaf leaf && leaf.symbol() != CodeTree.EOF) {
            long symbols = (entry & 0xffffffffffffL) | (long) leaf.symbol() << (8 * count);
            fillRuns(root, root, prefix, length, (count + 1L) << 56 | (long) length << 48 | symbols, count + 1);
        } else if (node instanceof CodeTree.Branch branch && free > 0 && count < SYMBOLS_PER_RUN) {
            fillRuns(root, branch.left(), 2 * prefix, length + 1, entry, count);
            fillRuns(root, branch.right(), 2 * prefix + 1, length + 1, entry, count);
        } else {
            Arrays.fill(runs, prefix << free, (prefix + 1) << free, entry);
        }
    }
}
