package hfcheck.coding;

/** Each symbol's code in a tree, spelt as a string of {@code 0} and {@code 1} because it can be 256 bits long. */
public final class CodeTable {
    private final String[] codes = new String[CodeTree.SYMBOLS];

    public CodeTable(CodeTree tree) {
        assign(tree, "");
    }

    private void assign(CodeTree tree, String path) {
        if (tree instanceof CodeTree.Branch branch) {
            assign(branch.left(), path + '0');
            assign(branch.right(), path + '1');
        } else {
            codes[((CodeTree.Leaf) tree).symbol()] = path;
        }
    }

    public boolean has(int symbol) {
        return codes[symbol] != null;
    }

    /** The code of a symbol that the tree {@linkplain #has has}. */
    public String code(int symbol) {
        if (!has(symbol)) {
            throw new IllegalArgumentException("the tree has no leaf for symbol " + symbol);
        }
        return codes[symbol];
    }

    /** The bits that it takes to write each symbol as often as its weight says. */
    public long cost(long[] weights) {
        long bits = 0;
        for (int symbol = 0; symbol < weights.length; symbol++) {
            if (weights[symbol] > 0) {
                bits += weights[symbol] * code(symbol).length();
            }
        }
        return bits;
    }
}
