package hfcheck.coding;

import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of the input, cut into groups of lanes. Each thread claims a group, decodes it, waits for its turn at the
 * {@link Stitcher}, and copies its own output out while that is still in its cache.
 *
 * <pre>
 * thread A   decode 0 | stitch | copy | decode 2 | stitch | copy
 * thread B   decode 1   | wait | stitch | copy | decode 3 | stitch | copy
 * </pre>
 */
final class Span {
    /** A turn that takes longer means that a thread has lost its processor. Going on would be in lock step with it. */
    private static final long PATIENCE_NANOS = 1_000_000;

    /** Lanes that are decoded side by side. Unless {@code guessed}, each waits for the end of the one before. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Group(int number, Lane[] lanes, boolean guessed) {}

    private final CodeLookup lookup;
    private final Stitcher stitcher;
    private final Backoff backoff;
    private final long start;
    private final int laneBits;
    private final AtomicInteger claimed = new AtomicInteger();

    /** Falls when the span is to end early. */
    private final AtomicInteger groups;

    private volatile int turn;
    private volatile long truePosition;
    private volatile boolean guess;

    /** The input must go on for 64 bytes past the last lane. */
    Span(CodeLookup lookup, Stitcher stitcher, Backoff backoff, int groups, int laneBits) {
        this.lookup = lookup;
        this.stitcher = stitcher;
        this.backoff = backoff;
        this.groups = new AtomicInteger(groups);
        this.laneBits = laneBits;
        start = stitcher.position();
        truePosition = start;
        guess = backoff.allowsGuess();
    }

    /** The next group, or null if there is none. */
    @Nullable
    Group claim() {
        int number = claimed.getAndIncrement();
        if (number >= groups.get()) {
            return null;
        }
        Lane[] lanes = new Lane[Workspace.LANES];
        for (int i = 0; i < lanes.length; i++) {
            long from = start + ((long) number * lanes.length + i) * laneBits;
            // If the codes since the true position all have the usual length, as in random bytes, this one is true too.
            long likely = from - Math.floorMod(from - truePosition, lookup.usualLength());
            lanes[i] = new Lane(i * Workspace.LANE_ROOM, Math.max(start, likely), from + laneBits);
        }
        return new Group(number, lanes, guess);
    }

    /** Must follow each claim. */
    void deliver(Group group, byte[] workspace) {
        if (!awaitTurn(group.number)) {
            return;
        }
        int redone = stitcher.place(group.lanes, workspace, group.guessed);
        if (stitcher.nearEnd()) {
            endBefore(group.number + 1);
        }
        if (group.guessed == backoff.allowsGuess()) {
            backoff.afterGroup(redone > 0);
        }
        guess = backoff.allowsGuess();
        truePosition = stitcher.position();
        turn = group.number + 1;
        stitcher.copyOut(group.lanes, workspace);
    }

    private boolean awaitTurn(int number) {
        long since = System.nanoTime();
        while (turn != number && number < groups.get()) {
            if (System.nanoTime() - since > PATIENCE_NANOS) {
                endBefore(number);
            }
            Thread.onSpinWait();
        }
        return number < groups.get();
    }

    private void endBefore(int number) {
        groups.accumulateAndGet(number, Math::min);
    }
}
