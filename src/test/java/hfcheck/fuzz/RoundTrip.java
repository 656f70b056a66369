package hfcheck.fuzz;

import hfcheck.format.Format;
import hfcheck.format.Huff;
import hfcheck.format.HuffOptions;
import hfcheck.format.HuffOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;

/** The input chooses settings and content. Arrays and streams must give one file, and it must decode to the content. */
final class RoundTrip {
    private RoundTrip() {}

    static void check(byte[] input) throws IOException {
        Choices choices = new Choices(input);
        HuffOptions options = chooseOptions(choices);
        int piece = 1 + choices.below(256);
        byte[] content = choices.rest();

        byte[] file = Huff.compress(content, options);
        DecodeResult.content(content).require("decoding", DecodeResult.agreed(file, options));

        ByteArrayOutputStream streamed = new ByteArrayOutputStream();
        try (HuffOutputStream out = new HuffOutputStream(streamed, options.withThreads(1))) {
            for (int at = 0; at < content.length; at += piece) {
                out.write(content, at, Math.min(piece, content.length - at));
            }
        }
        DecodeResult.content(file).require("the stream encoder", DecodeResult.content(streamed.toByteArray()));
    }

    private static HuffOptions chooseOptions(Choices choices) {
        Format format = choices.oneOf(Format.values());
        HuffOptions options = HuffOptions.defaults().withFormat(format).withThreads(1 + choices.below(3));
        return format != Format.HF
                ? options
                : options.withChecksum(choices.flag())
                        .withHeadExtension(choices.bytes(255))
                        .withTrailer(choices.bytes(239));
    }
}
