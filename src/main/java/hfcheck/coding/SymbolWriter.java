package hfcheck.coding;

import java.io.IOException;

/**
 * Turns bytes into codes. The bits do not depend on the number of threads, nor on how the data is cut into writes.
 *
 * <p>A byte that the tree lacks gets no bits: a caller whose data may change after it was counted must check for that.
 */
public final class SymbolWriter {
    private final CodeTable codes;
    private final BitWriter bits;

    public SymbolWriter(CodeTable codes, BitWriter bits, int threads) {
        this.codes = codes;
        this.bits = bits;
    }

    public void write(byte[] data, int offset, int length) throws IOException {
        for (int i = offset; i < offset + length; i++) {
            if (codes.has(data[i] & 0xff)) {
                bits.writeCode(codes.code(data[i] & 0xff));
            }
        }
    }
}
