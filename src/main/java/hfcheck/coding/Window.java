package hfcheck.coding;

import org.jspecify.annotations.Nullable;

/**
 * Decodes a span of the input in lanes, all at once, and then keeps of each lane what turns out to be true.
 *
 * <pre>
 * true codes   |--|---|-|--|---|--|-|---|--|
 * lane 0       |--|---|-|--|                     starts on a true code
 * lane 1                 |---|-|--|-|---|--|     starts at a guess
 * bridge                   |---|                 decoded again, up to where the two agree
 * </pre>
 *
 * <p>A lane that does not fall into step within a quarter of its length is decoded again from the true position. So no
 * bit is decoded more than four times, whatever the code.
 */
final class Window {
    /**
     * Every number up to 12 divides this. A code whose lengths are all multiples of one number never falls into step
     * from a wrong start, but with lanes this far apart it starts in step.
     */
    static final int STRIDE = 27_720;

    /** More than a lane can write after its limit, the spare bytes of a wide store included. */
    private static final int SLACK = 64;

    private final CodeLookup lookup;
    private final int threads;
    private Lane[] lanes = {};
    private byte[] output = {};
    private byte[] input = {};

    private @Nullable Batch guessing;

    private long position;
    private long remaining;
    private boolean nearEnd;
    private int kept;
    private int draining;
    private int redone;

    Window(CodeLookup lookup, int threads) {
        this.lookup = lookup;
        this.threads = threads;
    }

    /**
     * Starts decoding from a true position. The input must go on for 64 bytes past the last lane, and stay as it is
     * until {@link #finish}. Without {@code guess}, each lane waits for the end of the one before.
     */
    void start(byte[] source, long from, int laneCount, int laneBits, boolean guess) {
        input = source;
        position = from;
        layOut(laneCount, laneBits);
        guessing = guess ? Batch.start(threads, laneCount / LaneLoops.INTERLEAVED, this::runGroup) : null;
    }

    /** Stitches the lanes together, up to a count of bytes. Returns what is left of the count. */
    long finish(long count) {
        if (guessing != null) {
            guessing.finish();
        }
        remaining = count;
        kept = 0;
        draining = 0;
        redone = 0;
        while (kept < lanes.length && !nearEnd) {
            keep(lanes[kept], guessing != null);
        }
        return remaining;
    }

    private void layOut(int laneCount, int laneBits) {
        // Room for the lane's own output and for the bridge to the next.
        int room = (laneBits + laneBits / 4) / lookup.shortest() + 2 * SLACK;
        lanes = new Lane[laneCount];
        if (output.length < laneCount * room) {
            output = new byte[laneCount * room];
        }
        for (int i = 0; i < laneCount; i++) {
            Lane lane = new Lane();
            lane.base = i * room;
            lane.limit = position + (i + 1L) * laneBits;
            lane.restart(position + (long) i * laneBits);
            lanes[i] = lane;
        }
    }

    private void runGroup(int group) {
        LaneLoops.runGroup(lookup, input, output, lanes, group * LaneLoops.INTERLEAVED);
    }

    private void keep(Lane lane, boolean guessed) {
        if (!guessed || !bridgeTo(lane)) {
            if (nearEnd) {
                return;
            }
            redone++;
            lane.restart(position);
            LaneLoops.runOne(lookup, input, output, lane);
        }
        if (lane.lastEof >= position || lane.end - lane.first >= remaining) {
            // The data ends in this lane. Finding just where is left to the plain decoder.
            nearEnd = true;
        } else {
            remaining -= lane.end - lane.first;
            position = lane.position;
            kept++;
        }
    }

    /** Follows the true codes and the lane's, whichever is behind, until they meet. Returns whether they did. */
    private boolean bridgeTo(Lane lane) {
        long theirs = lane.start;
        long giveUp = lane.start + (lane.limit - lane.start) / 4;
        while (theirs != position) {
            if (Math.max(theirs, position) >= giveUp) {
                return false;
            }
            int decoded = lookup.symbolAt(input, Math.min(theirs, position));
            boolean eof = CodeLookup.symbol(decoded) == CodeTree.EOF;
            if (theirs < position) {
                theirs += CodeLookup.length(decoded);
                lane.first += eof ? 0 : 1;
            } else if (eof || remaining == 0) {
                nearEnd = true;
                return false;
            } else {
                output[lanes[kept - 1].end++] = (byte) decoded;
                position += CodeLookup.length(decoded);
                remaining--;
            }
        }
        return true;
    }

    /** Moves decoded bytes out, and returns how many: 0 when there are no more. */
    int drain(byte[] target, int offset, int length) {
        int moved = 0;
        while (draining < kept && moved < length) {
            Lane lane = lanes[draining];
            int count = Math.min(length - moved, lane.end - lane.first);
            System.arraycopy(output, lane.first, target, offset + moved, count);
            lane.first += count;
            moved += count;
            draining += lane.first == lane.end ? 1 : 0;
        }
        return moved;
    }

    /** The bit after the last code that was kept. */
    long position() {
        return position;
    }

    boolean nearEnd() {
        return nearEnd;
    }

    /** Whether most of the guessing was in vain. */
    boolean guessedBadly() {
        return 2 * redone >= kept;
    }
}
