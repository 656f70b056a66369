package hfcheck.format.internal;

import hfcheck.coding.CodeTree;
import hfcheck.format.HuffFormatException;
import hfcheck.format.HuffOptions;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Codes from one array to another, with at most one copy of the result. */
public final class ArrayCodec {
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 8;

    /** A guess at the length that is a little too high costs less than one that is a little too low. */
    private static final double GENEROUS = 1.06;

    /** Below this size, clearing room for a generous guess takes less time than asking the tree for a good one. */
    private static final int SMALL_FILE = 2048;

    private ArrayCodec() {}

    public static byte[] compress(byte[] content, HuffOptions options) {
        Encoder encoder = count(content, options, LARGEST_ARRAY);
        byte[] file = new byte[(int) encoder.size()];
        write(encoder, file);
        return file;
    }

    public static int compress(byte[] content, byte[] file, HuffOptions options) {
        return write(count(content, options, file.length), file);
    }

    private static Encoder count(byte[] content, HuffOptions options, int room) {
        try {
            Encoder encoder = Encoder.count(new ArraySource(content), options);
            if (encoder.size() > room) {
                throw new IllegalArgumentException(
                        "the compressed file, " + encoder.size() + " bytes, does not fit in an array of " + room);
            }
            return encoder;
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static int write(Encoder encoder, byte[] file) {
        try {
            ArraySink sink = new ArraySink(file);
            encoder.writeTo(sink);
            return sink.bytes.position();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    public static int decompress(byte[] file, byte[] content, HuffOptions options) throws HuffFormatException {
        try {
            Decoder decoder = Decoder.of(file, options, content.length);
            int length = decoder.readNBytes(content, 0, content.length);
            // The content may fill the array exactly; one more read checks the end, or finds the excess.
            decoder.read();
            return length;
        } catch (IOException e) {
            throw asFormatFault(e);
        }
    }

    public static byte[] decompress(byte[] file, HuffOptions options) throws HuffFormatException {
        try {
            Decoder decoder = Decoder.of(file, options, LARGEST_ARRAY);
            int likely = (int) Math.min(decoder.mostBytes(), likelyLength(decoder, file.length));
            return decoder.withinTheHeap(() -> readAll(decoder, likely));
        } catch (IOException e) {
            throw asFormatFault(e);
        }
    }

    /** A stated length is believed only as far as the file's bits could bear it out. */
    private static long likelyLength(Decoder decoder, int fileSize) {
        if (decoder.tree() instanceof CodeTree.Leaf) {
            return decoder.statesLength() ? Long.MAX_VALUE : 0;
        }
        if (decoder.statesLength()) {
            return 8L * fileSize;
        }
        return fileSize < SMALL_FILE
                ? 3L * fileSize
                : (long) (8 * GENEROUS * fileSize / decoder.tree().meanDepth());
    }

    private static byte[] readAll(Decoder decoder, int likelyLength) throws IOException {
        byte[] first = new byte[likelyLength];
        int total = decoder.readNBytes(first, 0, first.length);
        int next = decoder.read();
        if (next == -1) {
            return total == first.length ? first : Arrays.copyOf(first, total);
        }
        List<ByteBuffer> pieces = new ArrayList<>();
        pieces.add(ByteBuffer.wrap(first));
        for (; next != -1; next = decoder.read()) {
            byte[] piece = new byte[1 + total / 4];
            piece[0] = (byte) next;
            int length = 1 + decoder.readNBytes(piece, 1, piece.length - 1);
            pieces.add(ByteBuffer.wrap(piece, 0, length));
            total += length;
        }
        ByteBuffer whole = ByteBuffer.allocate(total);
        for (ByteBuffer piece : pieces) {
            whole.put(piece);
        }
        return whole.array();
    }

    private static HuffFormatException asFormatFault(IOException e) {
        if (e instanceof HuffFormatException fault) {
            return fault;
        }
        throw new UncheckedIOException(e);
    }

    private static final class ArraySource implements Source {
        private final byte[] content;

        ArraySource(byte[] content) {
            this.content = content;
        }

        @Override
        public void writeTo(OutputStream pass) throws IOException {
            pass.write(content, 0, content.length);
        }
    }

    private static final class ArraySink extends BlockSink {
        private final ByteBuffer bytes;

        ArraySink(byte[] file) {
            bytes = ByteBuffer.wrap(file);
        }

        @Override
        public void write(byte[] data, int offset, int length) {
            bytes.put(data, offset, length);
        }
    }
}
