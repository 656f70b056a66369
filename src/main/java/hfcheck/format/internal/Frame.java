package hfcheck.format.internal;

import hfcheck.coding.BitReader;
import hfcheck.coding.CodeTree;
import hfcheck.coding.SymbolReader;
import hfcheck.format.Format;
import java.io.IOException;

/** What surrounds the codes in a file being read: the header, read on creation, and the end. */
public interface Frame {
    /** The tree of empty content, in the formats that then store none. */
    CodeTree NO_TREE = new CodeTree.Leaf(CodeTree.EOF);

    /** Reads a header, and leaves the bits at the first code. */
    static Frame read(Format format, BitReader bits) throws IOException {
        return switch (format) {
            case HF -> new HfFrame(bits);
            case HUFF -> new HuffFrame(bits);
            case HUF -> new HufFrame(bits);
        };
    }

    CodeTree tree();

    /** The stated length of the content, or {@link SymbolReader#UNTIL_EOF}. */
    long length();

    /** The bit to blame for content that is too long: the stated length, or else the first code. */
    long lengthPosition();

    default byte[] headExtension() {
        return new byte[0];
    }

    /** Takes each piece of the content, in order, for {@link #end} to check. */
    default void observe(byte[] content, int offset, int length) {}

    /** Promises that observed pieces stay as they are until the end, so that looking at them can wait. */
    default void expectLastingContent() {}

    /** Reads and checks the rest of the file, once the codes have been read to their end. */
    FileEnd end(SymbolReader codes) throws IOException;
}
