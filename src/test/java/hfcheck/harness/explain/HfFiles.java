package hfcheck.harness.explain;

import hfcheck.coding.CodeTree;
import hfcheck.coding.Histogram;
import hfcheck.coding.Huffman;
import hfcheck.format.internal.HfWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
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
        try {
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            HfWriter writer = new HfWriter(file, extension, tree, 1);
            writer.write(data, 0, data.length);
            writer.finish(extension);
            return file.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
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
