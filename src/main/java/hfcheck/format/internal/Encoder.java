package hfcheck.format.internal;

import hfcheck.coding.CodeTable;
import hfcheck.coding.CodeTree;
import hfcheck.coding.Histogram;
import hfcheck.coding.Huffman;
import hfcheck.format.Format;
import hfcheck.format.HuffOptions;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Compresses in two passes: {@link #count} builds the tree, {@link #writeTo} writes the file.
 *
 * <p>If the second pass sees other bytes than the first, it fails before the file is ended.
 */
public final class Encoder {
    private final Source source;
    private final HuffOptions options;
    private final Format format;
    private final Histogram counts = new Histogram();
    private final LengthAndCrc counted = new LengthAndCrc();
    private final long[] weights;
    private final CodeTree tree;

    private Encoder(Source source, HuffOptions options) throws IOException {
        this.source = source;
        this.options = options;
        this.format = options.format().orElse(Format.HF);
        source.writeTo(new CountingPass());
        weights = format == Format.HF ? counts.weightsWithEof() : counts.weights();
        tree = counts.total() == 0 ? Frame.NO_TREE : Huffman.tree(weights);
    }

    /** Makes the first pass. */
    public static Encoder count(Source source, HuffOptions options) throws IOException {
        requireWritable(options);
        return new Encoder(source, options);
    }

    /** Refuses settings that ask for more than their format holds. */
    public static void requireWritable(HuffOptions options) {
        Format format = options.format().orElse(Format.HF);
        if (format != Format.HF && extensionBytes(options) != 0) {
            throw new IllegalArgumentException("a " + format.suffix() + " file holds no checksum and no extension");
        }
    }

    private static int extensionBytes(HuffOptions options) {
        int checksum = options.checksum() ? ChecksumTrailer.SIZE : 0;
        return options.headExtension().length + checksum + options.trailer().length;
    }

    public Histogram counts() {
        return counts;
    }

    public CodeTree tree() {
        return tree;
    }

    /** The exact size of the file, in bytes. */
    public long size() {
        long frameBits =
                switch (format) {
                    case HF -> HfWriter.frameBits(tree);
                    case HUFF -> CountedWriter.huffHeaderBits(counts.distinct());
                    case HUF -> CountedWriter.hufHeaderBits(counts.distinct());
                };
        return (frameBits + new CodeTable(tree).cost(weights) + 7) / 8 + extensionBytes(options);
    }

    /** Makes the second pass. */
    public void writeTo(OutputStream sink) throws IOException {
        FormatWriter writer =
                switch (format) {
                    case HF -> new HfWriter(sink, options.headExtension(), tree, options.threads());
                    case HUFF -> CountedWriter.huff(sink, counts, tree, options.threads());
                    case HUF -> CountedWriter.huf(sink, counts.total(), tree, options.threads());
                };
        CodingPass pass = new CodingPass(writer);
        source.writeTo(pass);
        pass.requireUnchanged();
        writer.finish(options.checksum() ? ChecksumTrailer.prepend(counted, options.trailer()) : options.trailer());
    }

    private final class CountingPass extends BlockSink {
        @Override
        public void write(byte[] data, int offset, int length) {
            counts.add(data, offset, length, options.threads());
            if (source.mayChange() || options.checksum()) {
                counted.add(data, offset, length);
            }
        }
    }

    private final class CodingPass extends BlockSink {
        private final FormatWriter writer;
        private final LengthAndCrc coded = new LengthAndCrc();

        CodingPass(FormatWriter writer) {
            this.writer = writer;
        }

        @Override
        public void write(byte[] data, int offset, int length) throws IOException {
            if (source.mayChange()) {
                coded.add(data, offset, length);
                // Checked before the last block is coded: a format that states its length would be whole after it.
                if (coded.length() >= counted.length()) {
                    requireUnchanged();
                }
            }
            writer.write(data, offset, length);
        }

        void requireUnchanged() throws InputChangedException {
            if (source.mayChange() && !coded.matches(counted)) {
                throw new InputChangedException();
            }
        }
    }
}
