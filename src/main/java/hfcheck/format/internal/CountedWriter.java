package hfcheck.format.internal;

import hfcheck.coding.BitWriter;
import hfcheck.coding.CodeTable;
import hfcheck.coding.CodeTree;
import hfcheck.coding.Histogram;
import hfcheck.coding.SymbolWriter;
import java.io.IOException;
import java.io.OutputStream;

/** Writes the formats that state their length and have no EOF code: see {@link HuffFrame} and {@link HufFrame}. */
public final class CountedWriter implements FormatWriter {
    private final BitWriter bits;
    private final SymbolWriter symbols;

    private CountedWriter(OutputStream sink, CodeTree tree, int threads) {
        bits = new BitWriter(sink);
        symbols = new SymbolWriter(new CodeTable(tree), bits, threads);
    }

    /** Starts a {@code .huff} file. The tree must be Huffman's for the counts. */
    public static CountedWriter huff(OutputStream sink, Histogram counts, CodeTree tree, int threads)
            throws IOException {
        CountedWriter writer = new CountedWriter(sink, tree, threads);
        writer.bits.writeBits(HuffFrame.MAGIC, 32);
        writer.writeLong(counts.total());
        writer.bits.writeBits(counts.distinct(), 16);
        for (int value = 0; value < 256; value++) {
            if (counts.count(value) > 0) {
                writer.bits.writeBits(value, 8);
                writer.writeLong(counts.count(value));
            }
        }
        return writer;
    }

    static long huffHeaderBits(int distinct) {
        return 32 + 64 + 16 + (8 + 64L) * distinct;
    }

    /** Starts a {@code .huf} file. */
    public static CountedWriter huf(OutputStream sink, long length, CodeTree tree, int threads) throws IOException {
        CountedWriter writer = new CountedWriter(sink, tree, threads);
        writer.writeLong(Long.reverseBytes(length));
        if (length > 0) {
            writer.writeTree(tree);
        }
        return writer;
    }

    static long hufHeaderBits(int distinct) {
        int branches = Math.max(0, distinct - 1);
        return 64 + 9L * distinct + branches;
    }

    private void writeLong(long value) throws IOException {
        bits.writeBits(value >>> 32, 32);
        bits.writeBits(value, 32);
    }

    private void writeTree(CodeTree tree) throws IOException {
        if (tree instanceof CodeTree.Branch branch) {
            bits.writeBits(1, 1);
            writeTree(branch.left());
            writeTree(branch.right());
        } else {
            bits.writeBits(((CodeTree.Leaf) tree).symbol(), 1 + 8);
        }
    }

    @Override
    public void write(byte[] data, int offset, int length) throws IOException {
        symbols.write(data, offset, length);
    }

    @Override
    public void finish(byte[] trailer) throws IOException {
        bits.pad();
        bits.flush();
    }
}
