package hfcheck.coding;

import java.util.Arrays;

/**
 * Tables that decode several bits at a time, for a tree that is more than one leaf.
 *
 * <p>A <em>run</em> is as many whole codes as the next 12 bits hold, up to seven:
 *
 * <pre>
 * | bits taken (4) | count (4) | seventh byte (8) | ... | first byte (8) |
 * </pre>
 *
 * <p>It is 0 where the first code is longer, or is EOF. {@link #symbolAt} decodes any one code.
 */
final class CodeLookup {
    static final int RUN_BITS = 12;
    static final int RUNS = 1 << RUN_BITS;

    private static final int BYTES_PER_RUN = 7;
    private static final int STEP_BITS = 8;

    final long[] runs = new long[RUNS];

    /** The two numbers of each run again, where one load gets each. */
    final byte[] counts = new byte[RUNS];

    final byte[] lengths = new byte[RUNS];

    /** A table of 256 for each branch at depth 0, 8, 16...: a decoded symbol, or minus the next table's start. */
    private int[] steps = new int[0];

    /** For each length of code, the chance that random bits start with such a code. */
    private final double[] shares = new double[CodeTree.SYMBOLS];

    private int shortest = Integer.MAX_VALUE;
    private int usualLength;

    CodeLookup(CodeTree tree) {
        addStepTable(tree, 0);
        fillRuns(tree, tree, 0, 0, 0);
    }

    /** The length of the shortest code. */
    int shortest() {
        return shortest;
    }

    /** The length that most codes in the data are likely to have. */
    int usualLength() {
        return usualLength;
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

    static int bitsTaken(long run) {
        return (int) (run >>> 60);
    }

    static int byteCount(long run) {
        return (int) (run >>> 56) & 0xf;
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
            shares[depth] += Math.scalb(1.0, -depth);
            usualLength = shares[depth] > shares[usualLength] ? depth : usualLength;
            Arrays.fill(steps, from, from + (1 << bitsLeft), depth << 9 | ((CodeTree.Leaf) node).symbol());
        } else if (bitsLeft == 0) {
            int table = addStepTable(node, depth);
            steps[from] = -table;
        } else {
            fillSteps(branch.left(), depth + 1, from, bitsLeft - 1);
            fillSteps(branch.right(), depth + 1, from + (1 << (bitsLeft - 1)), bitsLeft - 1);
        }
    }

    /** Fills the entries that start with a prefix: it holds the codes of {@code run}, then leads to the node. */
    private void fillRuns(CodeTree root, CodeTree node, int prefix, int length, long run) {
        int free = RUN_BITS - length;
        if (node instanceof CodeTree.Leaf leaf && leaf.symbol() != CodeTree.EOF) {
            long bytes = (run & (-1L >>> 8)) | (long) leaf.symbol() << (8 * byteCount(run));
            fillRuns(root, root, prefix, length, (long) length << 60 | (byteCount(run) + 1L) << 56 | bytes);
        } else if (node instanceof CodeTree.Branch branch && free > 0 && byteCount(run) < BYTES_PER_RUN) {
            fillRuns(root, branch.left(), 2 * prefix, length + 1, run);
            fillRuns(root, branch.right(), 2 * prefix + 1, length + 1, run);
        } else {
            for (int i = prefix << free; i < (prefix + 1) << free; i++) {
                runs[i] = run;
                counts[i] = (byte) byteCount(run);
                lengths[i] = (byte) bitsTaken(run);
            }
        }
    }
}
