package hfcheck.fuzz;

import hfcheck.coding.BitReader;
import hfcheck.coding.SymbolReader;
import hfcheck.format.Format;
import hfcheck.format.Huff;
import hfcheck.format.HuffFormatException;
import hfcheck.format.HuffInputStream;
import hfcheck.format.HuffOptions;
import hfcheck.format.Rule;
import hfcheck.format.internal.Frame;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HexFormat;

/** What decoding a file comes to: its content, or a rule and a position. Equal outcomes mean decoders that agree. */
public sealed interface DecodeResult {
    record Content(ByteBuffer bytes) implements DecodeResult {
        @Override
        public String toString() {
            return "content " + HexFormat.of().formatHex(bytes.array());
        }
    }

    /** The position is in bits. */
    record Refusal(Rule rule, long position) implements DecodeResult {}

    /** A way to decode some file. */
    interface Decoding {
        byte[] run() throws IOException;
    }

    static DecodeResult content(byte[] bytes) {
        return new Content(ByteBuffer.wrap(bytes));
    }

    /** Anything thrown but our own format exception passes through, and is a finding. */
    static DecodeResult of(Decoding decoding) throws IOException {
        try {
            return content(decoding.run());
        } catch (HuffFormatException fault) {
            return new Refusal(fault.rule(), 8 * fault.byteOffset() + fault.bitOffset());
        }
    }

    /**
     * Decodes a file with the library, from an array and from a stream, and requires both to agree with {@link
     * SymbolReader#plain}. The options must name a format.
     */
    static DecodeResult agreed(byte[] file, HuffOptions options) throws IOException {
        long limit = options.outputLimit().orElse(HuffOptions.DEFAULT_RUN_LIMIT);
        DecodeResult plain = of(() -> decodePlainly(file, options.format().orElseThrow(), limit));
        plain.require("the array decoder", of(() -> Huff.decompress(file, options)));
        plain.require("the stream decoder", of(() -> {
            ByteArrayOutputStream content = new ByteArrayOutputStream();
            new HuffInputStream(new ByteArrayInputStream(file), options).transferTo(content);
            return content.toByteArray();
        }));
        return plain;
    }

    /** Fails unless someone came to this outcome too. */
    default void require(String who, DecodeResult actual) {
        if (!equals(actual)) {
            throw new AssertionError(who + " gave " + actual + ", not " + this);
        }
    }

    private static byte[] decodePlainly(byte[] file, Format format, long limit) throws IOException {
        BitReader bits = new BitReader(file);
        Frame frame = Frame.read(format, bits);
        SymbolReader codes = SymbolReader.plain(frame.tree(), bits, frame.length());
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        byte[] piece = new byte[256];
        boolean tooLong = format != Format.HF && frame.length() > limit;
        while (!tooLong) {
            int count = codes.read(piece, 0, piece.length);
            if (count == -1) {
                frame.end(codes);
                return content.toByteArray();
            }
            frame.observe(piece, 0, count);
            content.write(piece, 0, count);
            tooLong = content.size() > limit;
        }
        throw new HuffFormatException(Rule.OUTPUT_LIMIT, frame.lengthPosition(), "too long");
    }
}
