package hfcheck.coding;

import java.util.ArrayList;
import java.util.List;

/**
 * A prefix code as a binary tree. A symbol's code is the path to its leaf: left is 0, right is 1.
 *
 * <pre>
 *     .          a    0
 *    / \         b    10
 *   a   .        EOF  11
 *      / \
 *     b   EOF
 * </pre>
 *
 * <p>A tree that is one leaf gives its symbol a code of no bits. Readers refuse trees of more than {@link #SYMBOLS}
 * leaves before building them, so recursion over a tree is at most 256 deep.
 */
public sealed interface CodeTree {
    /** The symbol after the 256 bytes, which ends the data in formats that store no length. */
    int EOF = 256;

    int SYMBOLS = 257;

    record Leaf(int symbol) implements CodeTree {}

    record Branch(CodeTree left, CodeTree right) implements CodeTree {}

    /** The symbols of the leaves, from left to right. */
    default List<Integer> symbols() {
        List<Integer> symbols = new ArrayList<>();
        collect(this, symbols);
        return symbols;
    }

    /** The length of the longest code. */
    default int depth() {
        return this instanceof Branch branch ? 1 + Math.max(branch.left.depth(), branch.right.depth()) : 0;
    }

    /** The mean length of a code if each branch is taken half of the time, as it nearly is in a Huffman tree. */
    default double meanDepth() {
        return meanDepth(this);
    }

    private static double meanDepth(CodeTree tree) {
        return tree instanceof Branch branch ? 1 + (meanDepth(branch.left) + meanDepth(branch.right)) / 2 : 0;
    }

    private static void collect(CodeTree tree, List<Integer> symbols) {
        if (tree instanceof Branch branch) {
            collect(branch.left, symbols);
            collect(branch.right, symbols);
        } else {
            symbols.add(((Leaf) tree).symbol);
        }
    }
}
