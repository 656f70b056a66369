package hfcheck.fuzz;

import hfcheck.coding.BitReader;
import hfcheck.coding.CodeTree;
import hfcheck.coding.Histogram;
import hfcheck.format.Format;
import hfcheck.format.HuffOptions;
import hfcheck.format.internal.CountedWriter;
import hfcheck.format.internal.FormatWriter;
import hfcheck.format.internal.Frame;
import hfcheck.format.internal.HfAnatomy;
import hfcheck.format.internal.HfWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/**
 * The input is a compressed file. The decoders must agree on it; and if they accept it, writing its content with its
 * tree must give the same file again, which shows that no wrong bit was let through.
 */
final class RawBytes {
    private static final int LIMIT = 1 << 14;

    private RawBytes() {}

    static HuffOptions options(Format format) {
        return HuffOptions.defaults().withFormat(format).withOutputLimit(LIMIT);
    }

    static void check(Format format, byte[] file) throws IOException {
        DecodeResult outcome = DecodeResult.agreed(file, options(format));
        if (outcome instanceof DecodeResult.Content content) {
            byte[] again = rewrite(format, file, content.bytes().array());
            int trailingZeros = format == Format.HF ? Math.max(0, file.length - again.length) : 0;
            DecodeResult.content(file)
                    .require("rewriting", DecodeResult.content(Arrays.copyOf(again, again.length + trailingZeros)));
        } else if (outcome instanceof DecodeResult.Refusal refusal && refusal.position() > 8L * file.length) {
            throw new AssertionError(refusal + " lies beyond the file");
        }
    }

    private static byte[] rewrite(Format format, byte[] file, byte[] content) throws IOException {
        Frame frame = Frame.read(format, new BitReader(file));
        CodeTree tree = frame.tree();
        ByteArrayOutputStream again = new ByteArrayOutputStream();
        FormatWriter writer =
                switch (format) {
                    case HF -> new HfWriter(again, frame.headExtension(), tree, 1);
                    case HUFF -> CountedWriter.huff(again, Histogram.of(content), tree, 1);
                    case HUF -> CountedWriter.huf(again, content.length, tree, 1);
                };
        writer.write(content, 0, content.length);
        writer.finish(format == Format.HF ? wholeTrailer(file) : new byte[0]);
        return again.toByteArray();
    }

    private static byte[] wholeTrailer(byte[] file) throws IOException {
        return HfAnatomy.read(new BitReader(file), OutputStream.nullOutputStream())
                .trailer();
    }
}
