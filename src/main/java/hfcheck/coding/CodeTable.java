package hfcheck.coding;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Each symbol's code in a tree. It can be 256 bits long, so besides being a number it can be spelt as a string. */
public final class CodeTable {
    /** The longest code that is kept as a number: what fits in a long beside seven waiting bits. */
    static final int NUMBER_BITS = 56;

    private static final short ABSENT = -1;

    private final CodeTree tree;
    private final short[] lengths = new short[CodeTree.SYMBOLS];
    private final long[] numbers = new long[CodeTree.SYMBOLS];

    /** Spelt only when asked for: that takes longer than coding a small input. */
    private volatile String @Nullable [] strings;

    public CodeTable(CodeTree tree) {
        this.tree = tree;
        Arrays.fill(lengths, ABSENT);
        assign(tree, 0, 0);
    }

    private void assign(CodeTree node, long path, int depth) {
        if (node instanceof CodeTree.Branch branch) {
            assign(branch.left(), path << 1, depth + 1);
            assign(branch.right(), path << 1 | 1, depth + 1);
        } else {
            int symbol = ((CodeTree.Leaf) node).symbol();
            lengths[symbol] = (short) depth;
            numbers[symbol] = path;
        }
    }

    private static void spell(CodeTree node, String path, String[] codes) {
        if (node instanceof CodeTree.Branch branch) {
            spell(branch.left(), path + '0', codes);
            spell(branch.right(), path + '1', codes);
        } else {
            codes[((CodeTree.Leaf) node).symbol()] = path;
        }
    }

    public boolean has(int symbol) {
        return lengths[symbol] != ABSENT;
    }

    /** The code of a symbol that the tree {@linkplain #has has}, in {@code 0} and {@code 1}. */
    public String code(int symbol) {
        require(symbol);
        String[] codes = strings;
        if (codes == null) {
            codes = new String[CodeTree.SYMBOLS];
            spell(tree, "", codes);
            strings = codes;
        }
        return codes[symbol];
    }

    /** The length of the code of a symbol that the tree has. */
    int length(int symbol) {
        require(symbol);
        return lengths[symbol];
    }

    /** A code of at most {@link #NUMBER_BITS} bits, as a number. */
    long number(int symbol) {
        return numbers[symbol];
    }

    /** Writes the code of a symbol that the tree has. */
    public void write(int symbol, BitWriter bits) throws IOException {
        if (length(symbol) <= NUMBER_BITS) {
            bits.writeBits(numbers[symbol], lengths[symbol]);
        } else {
            bits.writeCode(code(symbol));
        }
    }

    /** The bits that it takes to write each symbol as often as its weight says. */
    public long cost(long[] weights) {
        long bits = 0;
        for (int symbol = 0; symbol < weights.length; symbol++) {
            if (weights[symbol] > 0) {
                bits += weights[symbol] * length(symbol);
            }
        }
        return bits;
    }

    private void require(int symbol) {
        if (!has(symbol)) {
            throw new IllegalArgumentException("the tree has no leaf for symbol " + symbol);
        }
    }
}
