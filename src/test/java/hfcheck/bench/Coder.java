package hfcheck.bench;

import hfcheck.format.Huff;
import hfcheck.format.HuffOptions;
import java.io.IOException;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;

/** The coders that are compared. Each returns a new array, or writes into a given one and returns the length. */
public enum Coder {
    JDK,
    ONE_THREAD,
    TWO_THREADS;

    byte[] encode(byte[] content) {
        if (this != JDK) {
            return Huff.compress(content, options());
        }
        byte[] file = new byte[content.length + content.length / 8 + 64];
        return Arrays.copyOf(file, encode(content, file));
    }

    /** Only the JDK is told the length, which spares it the guess and the copy that ours must make. */
    byte[] decode(byte[] file, int length) throws IOException, DataFormatException {
        if (this != JDK) {
            return Huff.decompress(file, options());
        }
        byte[] content = new byte[length];
        decode(file, content);
        return content;
    }

    int encode(byte[] content, byte[] file) {
        if (this != JDK) {
            return Huff.compress(content, file, options());
        }
        Deflater deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, true);
        deflater.setStrategy(Deflater.HUFFMAN_ONLY);
        deflater.setInput(content);
        deflater.finish();
        int length = 0;
        while (!deflater.finished()) {
            length += deflater.deflate(file, length, file.length - length);
        }
        deflater.end();
        return length;
    }

    int decode(byte[] file, byte[] content) throws IOException, DataFormatException {
        if (this != JDK) {
            return Huff.decompress(file, content, options());
        }
        Inflater inflater = new Inflater(true);
        inflater.setInput(file);
        int length = inflater.inflate(content);
        inflater.end();
        return length;
    }

    private HuffOptions options() {
        return HuffOptions.defaults().withThreads(this == TWO_THREADS ? 2 : 1);
    }
}
