package hfcheck.harness.explain;

import hfcheck.coding.CodeTree;
import hfcheck.coding.Histogram;
import hfcheck.coding.Huffman;
import hfcheck.harness.cases.Recipe;
import java.util.HexFormat;

/** Files to take apart. */
public final class HfFiles {
    private HfFiles() {}

    public static byte[] hex(String hex) {
        return HexFormat.of().parseHex(hex);
    }

    public static byte[] optimal(byte[] data) {
        return encode(data, Huffman.tree(Histogram.of(data).weightsWithEof()), new byte[0]);
    }

    /** The extension is used as the trailer too. */
    public static byte[] encode(byte[] data, CodeTree tree, byte[] extension) {
        return new Recipe(extension, tree, data, extension).bytes();
    }

    public static byte[] everyByte() {
        byte[] data = new byte[256];
        for (int i = 0; i < data.length; i++) {
            data[i] = (byte) i;
        }
        return data;
    }

    /** All 257 symbols, each one level below the one before. */
    public static CodeTree deepestTree() {
        CodeTree tree = new CodeTree.Leaf(CodeTree.EOF);
        for (int symbol = 255; symbol >= 0; symbol--) {
            tree = new CodeTree.Branch(new CodeTree.Leaf(symbol), tree);
        }
        return tree;
    }
}
