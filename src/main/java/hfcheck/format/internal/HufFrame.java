package hfcheck.format.internal;

import hfcheck.coding.BitReader;
import hfcheck.coding.CodeTree;
import hfcheck.coding.SymbolReader;
import java.io.IOException;

/**
 * The frame of a {@code .huf} file. Empty content has no tree.
 *
 * <pre>
 * length, 8 bytes, little-endian | tree | codes | padding
 * </pre>
 */
final class HufFrame implements Frame {
    private final Fields fields;
    private final long length;
    private final CodeTree tree;

    HufFrame(BitReader bits) throws IOException {
        fields = new Fields(bits);
        length = fields.length(false);
        tree = length == 0 ? NO_TREE : TreeReader.ofBytes(fields);
    }

    @Override
    public CodeTree tree() {
        return tree;
    }

    @Override
    public long length() {
        return length;
    }

    @Override
    public long lengthPosition() {
        return 0;
    }

    @Override
    public FileEnd end(SymbolReader codes) throws IOException {
        fields.endOfCodes(codes, length);
        return FileEnd.BARE;
    }
}
