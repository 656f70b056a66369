package hfcheck.coding;

/**
 * Huffman's algorithm: merge the two lightest trees until one is left.
 *
 * <p>Leaves enter the queue in symbol order, equal weights leave first in, first out, and the first one out goes left.
 * Formats that store counts instead of a tree depend on exactly this order.
 *
 * <p>Merged trees come into being lightest first. So the queue is two sorted rows: the leaves, then the merged trees.
 */
public final class Huffman {
    private final CodeTree[] trees;
    private final long[] weights;
    private final int leaves;
    private int nextLeaf;
    private int nextMerged;
    private int size;

    private Huffman(long[] symbolWeights) {
        int present = 0;
        for (long weight : symbolWeights) {
            present += weight > 0 ? 1 : 0;
        }
        leaves = present;
        nextMerged = present;
        trees = new CodeTree[2 * present - 1];
        weights = new long[trees.length];
        int[] symbols = new int[present];
        for (int symbol = 0; symbol < symbolWeights.length; symbol++) {
            if (symbolWeights[symbol] > 0) {
                insert(symbols, symbol, symbolWeights[symbol]);
            }
        }
        for (int i = 0; i < present; i++) {
            trees[i] = new CodeTree.Leaf(symbols[i]);
        }
    }

    /** An optimal tree over the symbols whose weight is not zero. There must be at least one. */
    public static CodeTree tree(long[] weights) {
        return new Huffman(weights).mergeAll();
    }

    /** The fewest bits in which any prefix code can write symbols of these weights. */
    public static long optimalCost(long[] weights) {
        return new CodeTable(tree(weights)).cost(weights);
    }

    private void insert(int[] symbols, int symbol, long weight) {
        int place = size++;
        for (; place > 0 && weights[place - 1] > weight; place--) {
            weights[place] = weights[place - 1];
            symbols[place] = symbols[place - 1];
        }
        weights[place] = weight;
        symbols[place] = symbol;
    }

    private CodeTree mergeAll() {
        for (; size < trees.length; size++) {
            int left = takeLightest();
            int right = takeLightest();
            trees[size] = new CodeTree.Branch(trees[left], trees[right]);
            weights[size] = weights[left] + weights[right];
        }
        return trees[size - 1];
    }

    private int takeLightest() {
        boolean leaf = nextLeaf < leaves && (nextMerged == size || weights[nextLeaf] <= weights[nextMerged]);
        return leaf ? nextLeaf++ : nextMerged++;
    }
}
