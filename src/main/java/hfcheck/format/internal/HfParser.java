package hfcheck.format.internal;

import hfcheck.coding.BitReader;
import hfcheck.coding.CodeTree;
import hfcheck.coding.SymbolReader;
import hfcheck.format.HuffFormatException;
import hfcheck.format.Rule;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Optional;

/**
 * Reads the parts of a {@code .hf} file, one method for each, to be called in the file's order.
 *
 * <pre>
 * magic | n, n bytes | tree | codes, EOF code | padding | m, m bytes
 * </pre>
 */
public final class HfParser {
    public static final int MAGIC = 0x874A1F48;

    /** The reason given for a tree that is too large, as opposed to one that is cut. */
    static final String OVERSIZED = "the tree has more than 257 leaves";

    private final BitReader bits;

    public HfParser(BitReader bits) {
        this.bits = bits;
    }

    public void magic() throws IOException {
        for (int shift = 24; shift >= 0; shift -= 8) {
            long start = bits.position();
            if (need(8, Rule.MAGIC, "the magic number") != ((MAGIC >>> shift) & 0xff)) {
                throw new HuffFormatException(Rule.MAGIC, start, "the file does not start with 87 4a 1f 48");
            }
        }
    }

    public byte[] headExtension() throws IOException {
        return extension(Rule.HEAD_EXTENSION, "the head extension");
    }

    /** Reads the whole tree before judging its leaves, so that a cut or oversized tree is always called that. */
    public CodeTree tree() throws IOException {
        // One entry for each branch that is still open: its left child, once that is read.
        Deque<Optional<CodeTree>> open = new ArrayDeque<>();
        BitSet seen = new BitSet();
        HuffFormatException duplicate = null;
        int branches = 0;
        while (true) {
            long start = bits.position();
            if (need(1, Rule.TREE_SHAPE, "the tree") == 1) {
                if (++branches == CodeTree.SYMBOLS) {
                    throw new HuffFormatException(Rule.TREE_SHAPE, start, OVERSIZED);
                }
                open.push(Optional.empty());
                continue;
            }
            int symbol = leafSymbol();
            if (seen.get(symbol) && duplicate == null) {
                String name = symbol == CodeTree.EOF ? "EOF" : "byte " + symbol;
                duplicate = new HuffFormatException(Rule.TREE_DUPLICATE, start, "a second leaf for " + name);
            }
            seen.set(symbol);
            CodeTree done = new CodeTree.Leaf(symbol);
            while (!open.isEmpty() && open.element().isPresent()) {
                done = new CodeTree.Branch(open.pop().orElseThrow(), done);
            }
            if (!open.isEmpty()) {
                open.pop();
                open.push(Optional.of(done));
            } else if (duplicate != null) {
                throw duplicate;
            } else if (!seen.get(CodeTree.EOF)) {
                throw new HuffFormatException(Rule.TREE_EOF, bits.position(), "the tree ends with no EOF leaf");
            } else {
                return done;
            }
        }
    }

    private int leafSymbol() throws IOException {
        int value = need(8, Rule.TREE_SHAPE, "the tree");
        return value < 255 ? value : 255 + need(1, Rule.TREE_SHAPE, "the tree");
    }

    /** To be called once the codes have been read to their end. */
    public void eofCode(SymbolReader codes) throws HuffFormatException {
        if (codes.wasCut()) {
            throw new HuffFormatException(Rule.EOF_CODE, bits.position(), "the file ends before the EOF code");
        }
    }

    public void padding() throws IOException {
        while (bits.position() % 8 != 0) {
            if (bits.readBit() == 1) {
                throw new HuffFormatException(Rule.PADDING, bits.position() - 1, "a padding bit is 1");
            }
        }
    }

    public byte[] trailer() throws IOException {
        return extension(Rule.TRAILER, "the trailer");
    }

    /** Reads to the end of the input. Returns the number of zero bytes there; any other byte is refused. */
    public long trailingZeros() throws IOException {
        long start = bits.position();
        for (int value = bits.readBits(8); value != BitReader.END; value = bits.readBits(8)) {
            if (value != 0) {
                throw new HuffFormatException(Rule.TRAILING_BYTES, start, "bytes follow the trailer");
            }
        }
        return (bits.position() - start) / 8;
    }

    private byte[] extension(Rule rule, String part) throws IOException {
        byte[] extension = new byte[need(8, rule, part + "'s length byte")];
        for (int i = 0; i < extension.length; i++) {
            extension[i] = (byte) need(8, rule, part);
        }
        return extension;
    }

    private int need(int count, Rule rule, String part) throws IOException {
        int value = bits.readBits(count);
        if (value == BitReader.END) {
            throw new HuffFormatException(rule, bits.position(), "the file ends before the end of " + part);
        }
        return value;
    }
}
