package hfcheck.coding;

import java.io.IOException;

/** Walks the tree one bit at a time. The fast decoder is tested and fuzzed against this one. */
final class PlainDecoder implements SymbolReader {
    private final CodeTree tree;
    private final BitReader bits;
    private long remaining;
    private boolean cut;

    PlainDecoder(CodeTree tree, BitReader bits, long count) {
        this.tree = tree;
        this.bits = bits;
        this.remaining = count;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        int written = 0;
        while (written < length && remaining > 0) {
            int symbol = nextSymbol();
            if (symbol == CodeTree.EOF || symbol == BitReader.END) {
                cut = symbol == BitReader.END;
                remaining = 0;
            } else {
                target[offset + written++] = (byte) symbol;
                remaining--;
            }
        }
        return written > 0 ? written : -1;
    }

    private int nextSymbol() throws IOException {
        CodeTree node = tree;
        while (node instanceof CodeTree.Branch branch) {
            int bit = bits.readBit();
            if (bit == BitReader.END) {
                return BitReader.END;
            }
            node = bit == 0 ? branch.left() : branch.right();
        }
        return ((CodeTree.Leaf) node).symbol();
    }

    @Override
    public boolean wasCut() {
        return cut;
    }
}
