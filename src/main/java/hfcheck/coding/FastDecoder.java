package hfcheck.coding;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Feeds the input to {@link Window}s, span by span, and leaves the last few hundred bytes to the plain decoder. So the
 * end of the data, and every fault, is found by the same code whichever decoder is asked for.
 *
 * <p>With several threads there are two windows: helpers decode one while the caller empties the other.
 */
final class FastDecoder implements SymbolReader {
    /** With more tasks than threads, a thread that starts late costs little. */
    private static final int GROUPS_PER_THREAD = 4;

    private static final int MAX_GROUPS = 12;

    private final CodeTree tree;
    private final BitReader bits;
    private final int threads;
    private final Tuning tuning;
    private final Backoff backoff = new Backoff();
    private long remaining;

    private @Nullable CodeLookup lookup;
    private @Nullable Window draining;
    private @Nullable Window decoding;
    private @Nullable Window spare;
    private @Nullable SymbolReader rest;

    /** Spans start small and double, so that a small file needs no large buffers. */
    private int spanBytes;

    FastDecoder(CodeTree tree, BitReader bits, long count, int threads, Tuning tuning) {
        this.tree = tree;
        this.bits = bits;
        this.remaining = count;
        this.threads = threads;
        this.tuning = tuning;
        this.spanBytes = Math.min(8 * tuning.smallInput(), largestSpan());
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        int moved = 0;
        while (moved < length) {
            int drained = draining == null ? 0 : draining.drain(target, offset + moved, length - moved);
            moved += drained;
            if (drained == 0 && rest != null) {
                return moved > 0 ? moved : rest.read(target, offset, length);
            } else if (drained == 0) {
                turnOver();
            }
        }
        return moved;
    }

    private void turnOver() throws IOException {
        spare = draining;
        draining = null;
        Window next = decoding != null ? decoding : startSpan();
        decoding = null;
        if (next != null) {
            finishSpan(next);
            draining = next;
            decoding = threads > 1 && rest == null ? startSpan() : null;
        }
    }

    /** Returns null, and sets the plain decoder to work, when too little input is left. */
    private @Nullable Window startSpan() throws IOException {
        int available = Math.min(spanBytes, bits.buffered(spanBytes + tuning.margin()) - tuning.margin());
        int worthwhile = lookup == null ? tuning.smallInput() : Math.max(1, tuning.smallInput() / 16);
        if (available < worthwhile || tree instanceof CodeTree.Leaf) {
            rest = new PlainDecoder(tree, bits, remaining);
            return null;
        }
        lookup = lookup != null ? lookup : new CodeLookup(tree);
        Window window = spare != null ? spare : new Window(lookup, threads);
        spare = null;
        int lanes = Math.max(1, available / groupBytes()) * LaneLoops.INTERLEAVED;
        int laneBits = Math.min(tuning.laneBits(), 8 * available / LaneLoops.INTERLEAVED);
        laneBits -= laneBits > Window.STRIDE ? laneBits % Window.STRIDE : 0;
        window.start(bits.buffer(), bits.bitInBuffer(), lanes, laneBits, backoff.allowsGuess());
        spanBytes = Math.min(2 * spanBytes, largestSpan());
        return window;
    }

    private void finishSpan(Window window) {
        remaining = window.finish(remaining);
        bits.seekInBuffer(window.position());
        if (window.nearEnd()) {
            rest = new PlainDecoder(tree, bits, remaining);
        }
        backoff.afterSpan(window.guessedBadly());
    }

    private int groupBytes() {
        return (LaneLoops.INTERLEAVED * tuning.laneBits() + 7) / 8;
    }

    private int largestSpan() {
        return groupBytes() * (threads == 1 ? 1 : (int) Math.min(MAX_GROUPS, GROUPS_PER_THREAD * (long) threads));
    }

    @Override
    public boolean wasCut() {
        return rest != null && rest.wasCut();
    }
}
