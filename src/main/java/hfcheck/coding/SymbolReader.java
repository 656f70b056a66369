package hfcheck.coding;

import java.io.IOException;

/**
 * Turns codes back into bytes, until the EOF symbol, a given count, or the end of the input.
 *
 * <p>Once {@link #read} has returned -1, the bit reader stands just after the last code, or at the end of the input if
 * that came first. Until then its position means nothing.
 */
public interface SymbolReader {
    /** The count for data that ends with the EOF symbol. */
    long UNTIL_EOF = Long.MAX_VALUE;

    /** The decoder that defines what is right: one bit, one step down the tree. */
    static SymbolReader plain(CodeTree tree, BitReader bits, long count) {
        return new PlainDecoder(tree, bits, count);
    }

    /** Gives the same results as {@link #plain}, faster, and waits for input only when it has no byte to give. */
    static SymbolReader fast(CodeTree tree, BitReader bits, long count, int threads) {
        return new FastDecoder(tree, bits, count, threads, LoopSizes.DEFAULT);
    }

    /** Decodes between 1 and {@code length} bytes and returns how many, or -1 when there are no more. */
    int read(byte[] target, int offset, int length) throws IOException;

    /** After {@link #read} has returned -1: whether the input ended before the data did. */
    boolean wasCut();
}
