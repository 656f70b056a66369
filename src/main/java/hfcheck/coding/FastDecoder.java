package hfcheck.coding;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Decodes the input {@link Span} by span, and leaves the last few hundred bytes to the plain decoder. So the end of the
 * data, and every fault, is found by the same code whichever decoder is asked for.
 *
 * <p>A span goes straight into the caller's array if that has room for the most that it could hold, else into a buffer.
 */
final class FastDecoder implements SymbolReader {
    /** Each span sets up a workspace for each thread, which takes about as long as half a group. */
    private static final int FEWEST_GROUPS = 4;

    private static final int MOST_GROUPS = 128;
    private static final int BUFFERED_GROUPS_PER_THREAD = 8;
    private static final int MOST_BUFFERED_GROUPS = 32;

    private final CodeTree tree;
    private final BitReader bits;
    private final int threads;
    private final Tuning tuning;
    private final Backoff backoff = new Backoff();
    private long remaining;

    private @Nullable CodeLookup lookup;
    private @Nullable SymbolReader rest;
    private byte[] buffer = {};
    private int bufferStart;
    private int bufferEnd;

    /** What is asked of a stream starts small and doubles, so that a small file needs no large buffers. */
    private int wantedBytes;

    FastDecoder(CodeTree tree, BitReader bits, long count, int threads, Tuning tuning) {
        this.tree = tree;
        this.bits = bits;
        this.remaining = count;
        this.threads = threads;
        this.tuning = tuning;
        this.wantedBytes = 8 * tuning.smallInput();
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        while (bufferStart == bufferEnd) {
            if (rest != null) {
                return rest.read(target, offset, length);
            }
            int written = decodeSpan(target, offset, length);
            if (written > 0) {
                return written;
            }
        }
        int moved = Math.min(length, bufferEnd - bufferStart);
        System.arraycopy(buffer, bufferStart, target, offset, moved);
        bufferStart += moved;
        return moved;
    }

    /** Returns the bytes written to the target. It may fill the buffer instead, or set the plain decoder to work. */
    private int decodeSpan(byte[] target, int offset, int room) throws IOException {
        int available = bits.buffered(wantedBytes + tuning.margin()) - tuning.margin();
        int worthwhile = lookup == null ? tuning.smallInput() : Math.max(1, tuning.smallInput() / 16);
        if (available < worthwhile || tree instanceof CodeTree.Leaf) {
            rest = new PlainDecoder(tree, bits, remaining);
            return 0;
        }
        CodeLookup tables = lookup != null ? lookup : new CodeLookup(tree);
        lookup = tables;

        int fullLane = Math.min(tuning.laneBits(), (Workspace.LANE_ROOM - Workspace.SLACK) * tables.shortest());
        int groupBits = Workspace.LANES * fullLane;
        int groupRoom = groupBits / tables.shortest() + 1;
        int fitting = (room - Workspace.SLACK) / groupRoom;
        int most = fitting >= FEWEST_GROUPS
                ? Math.min(fitting, MOST_GROUPS)
                : (int) Math.min(MOST_BUFFERED_GROUPS, (long) BUFFERED_GROUPS_PER_THREAD * threads);
        wantedBytes = Math.min(2 * wantedBytes, (most * groupBits + 7) / 8);

        int spanBits = (int) Math.min(8L * available, (long) most * groupBits);
        int groups = (spanBits + groupBits - 1) / groupBits;
        int spanRoom = spanBits / tables.shortest() + Workspace.SLACK;
        if (spanRoom <= room) {
            return decode(tables, groups, spanBits, target, offset);
        }
        buffer = buffer.length < spanRoom ? new byte[spanRoom] : buffer;
        bufferStart = 0;
        bufferEnd = decode(tables, groups, spanBits, buffer, 0);
        return 0;
    }

    private int decode(CodeLookup tables, int groups, int spanBits, byte[] target, int offset) {
        byte[] input = bits.buffer();
        Stitcher stitcher = new Stitcher(tables, input, bits.bitInBuffer(), remaining, target, offset);
        Span span = new Span(tables, stitcher, backoff, groups, Math.max(1, spanBits / (groups * Workspace.LANES)));
        Batch.start(threads, Math.min(threads, groups), thread -> LaneLoops.work(span, tables, input))
                .finish();

        remaining -= stitcher.written();
        bits.seekInBuffer(stitcher.position());
        if (stitcher.nearEnd()) {
            rest = new PlainDecoder(tree, bits, remaining);
        }
        return stitcher.written();
    }

    @Override
    public boolean wasCut() {
        return rest != null && rest.wasCut();
    }
}
