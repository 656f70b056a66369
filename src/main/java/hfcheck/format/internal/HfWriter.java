package hfcheck.format.internal;

import hfcheck.coding.BitWriter;
import hfcheck.coding.CodeTable;
import hfcheck.coding.CodeTree;
import hfcheck.coding.SymbolWriter;
import java.io.IOException;
import java.io.OutputStream;

/** Writes a {@code .hf} file for a given tree: the header at once, then data, then the end. */
public final class HfWriter implements FormatWriter {
    private final BitWriter bits;
    private final CodeTable codes;
    private final SymbolWriter symbols;

    public HfWriter(OutputStream sink, byte[] headExtension, CodeTree tree, int threads) throws IOException {
        bits = new BitWriter(sink);
        codes = new CodeTable(tree);
        symbols = new SymbolWriter(codes, bits, threads);
        bits.writeBits(HfParser.MAGIC, 32);
        writeExtension(headExtension);
        writeTree(tree);
    }

    private void writeTree(CodeTree tree) throws IOException {
        if (tree instanceof CodeTree.Branch branch) {
            bits.writeBits(1, 1);
            writeTree(branch.left());
            writeTree(branch.right());
        } else {
            int symbol = ((CodeTree.Leaf) tree).symbol();
            bits.writeBits(Math.min(symbol, 255), 1 + 8);
            if (symbol >= 255) {
                bits.writeBits(symbol - 255L, 1);
            }
        }
    }

    /** A tree as the file holds it, in {@code 0} and {@code 1}. */
    public static String spell(CodeTree tree) {
        if (tree instanceof CodeTree.Branch branch) {
            return "1" + spell(branch.left()) + spell(branch.right());
        }
        int symbol = ((CodeTree.Leaf) tree).symbol();
        if (symbol >= 255) {
            return symbol == CodeTree.EOF ? "0111111111" : "0111111110";
        }
        return "0" + Integer.toBinaryString(0x100 | symbol).substring(1);
    }

    /** The bits that a file takes besides its codes, its padding and the bytes of its extensions. */
    static long frameBits(CodeTree tree) {
        return 32L + 8 + treeBits(tree) + 8;
    }

    private static int treeBits(CodeTree tree) {
        if (tree instanceof CodeTree.Branch branch) {
            return 1 + treeBits(branch.left()) + treeBits(branch.right());
        }
        return ((CodeTree.Leaf) tree).symbol() >= 255 ? 1 + 9 : 1 + 8;
    }

    @Override
    public void write(byte[] data, int offset, int length) throws IOException {
        symbols.write(data, offset, length);
    }

    @Override
    public void finish(byte[] trailer) throws IOException {
        codes.write(CodeTree.EOF, bits);
        bits.pad();
        writeExtension(trailer);
        bits.flush();
    }

    private void writeExtension(byte[] extension) throws IOException {
        bits.writeBits(extension.length, 8);
        for (byte value : extension) {
            bits.writeBits(value, 8);
        }
    }
}
