package hfcheck.format.internal;

import hfcheck.coding.BitReader;
import hfcheck.coding.CodeTree;
import hfcheck.coding.SymbolReader;
import hfcheck.format.HuffFormatException;
import hfcheck.format.Rule;
import java.io.IOException;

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
    static final String OVERSIZED = TreeReader.oversized(CodeTree.SYMBOLS);

    private final BitReader bits;
    private final Fields fields;

    public HfParser(BitReader bits) {
        this.bits = bits;
        this.fields = new Fields(bits);
    }

    public void magic() throws IOException {
        fields.magic(MAGIC, "87 4a 1f 48");
    }

    public byte[] headExtension() throws IOException {
        return extension(Rule.HEAD_EXTENSION, "the head extension");
    }

    public CodeTree tree() throws IOException {
        return TreeReader.withEof(fields);
    }

    /** To be called once the codes have been read to their end. */
    public void eofCode(SymbolReader codes) throws HuffFormatException {
        if (codes.wasCut()) {
            throw new HuffFormatException(Rule.EOF_CODE, bits.position(), "the file ends before the EOF code");
        }
    }

    public void padding() throws IOException {
        fields.padding();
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
        byte[] extension = new byte[fields.need(8, rule, part + "'s length byte")];
        for (int i = 0; i < extension.length; i++) {
            extension[i] = (byte) fields.need(8, rule, part);
        }
        return extension;
    }
}
