package hfcheck.cli.huff;

import hfcheck.format.internal.BlockSink;
import java.io.IOException;
import java.io.OutputStream;

/** Passes text on to a terminal, and stops at the first block that holds a byte the terminal could take as an order. */
final class TextOnly extends BlockSink {
    private static final int DELETE = 0x7f;

    private final OutputStream terminal;

    TextOnly(OutputStream terminal) {
        this.terminal = terminal;
    }

    static IOException refusal() {
        return new IOException("will not write binary data to a terminal; redirect it, or use -f");
    }

    @Override
    public void write(byte[] data, int offset, int length) throws IOException {
        for (int i = offset; i < offset + length; i++) {
            int value = data[i] & 0xff;
            boolean whitespace = value >= '\t' && value <= '\r';
            if ((value < ' ' && !whitespace) || value == DELETE) {
                throw refusal();
            }
        }
        terminal.write(data, offset, length);
    }
}
