package hfcheck.coding;

import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a span of the input into groups of lanes. Each thread claims a group, decodes it, waits for its turn at the
 * {@link LaneJoiner}, and copies its own output out while that is still in its cache.
 *
 * <pre>
 * thread A   decode 0 | join | copy | decode 2 | join | copy
 * thread B   decode 1   | wait | join | copy | decode 3 | join | copy
 * </pre>
 */
final class LaneSchedule {
    /** A turn that takes longer means that a thread has lost its processor. Going on would be in lock step with it. */
    private static final long LONGEST_WAIT_NANOS = 1_000_000;

    /** Lanes that are decoded side by side. Unless {@code guessed}, each waits for the end of the one before. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Group(int number, Lane[] lanes, boolean guessed) {}

    private final CodeLookup lookup;
    private final LaneJoiner joiner;
    private final GuessPause guessPause;
    private final long start;
    private final int laneBits;
    private final AtomicInteger claimed = new AtomicInteger();

    /** Falls when the span is to end early. */
    private final AtomicInteger groups;

    private volatile int turn;
    private volatile long truePosition;
    private volatile boolean guess;

    /** The input must go on for 64 bytes past the last lane. */
    LaneSchedule(CodeLookup lookup, LaneJoiner joiner, GuessPause guessPause, int groups, int laneBits) {
        this.lookup = lookup;
        this.joiner = joiner;
        this.guessPause = guessPause;
        this.groups = new AtomicInteger(groups);
        this.laneBits = laneBits;
        start = joiner.position();
        truePosition = start;
        guess = guessPause.allowsGuess();
    }

    /** The next group, or null if there is none. */
    @Nullable
    Group claim() {
        int number = claimed.getAndIncrement();
        if (number >= groups.get()) {
            return null;
        }
        Lane[] lanes = new Lane[LaneMemory.LANES];
        for (int i = 0; i < lanes.length; i++) {
            long from = start + ((long) number * lanes.length + i) * laneBits;
            // If the codes since the true position all have the usual length, as in random bytes, this one is true too.
            long likely = from - Math.floorMod(from - truePosition, lookup.usualLength());
            lanes[i] = new Lane(i * LaneMemory.LANE_ROOM, Math.max(start, likely), from + laneBits);
        }
        return new Group(number, lanes, guess);
    }

    /** Must follow each claim. */
    void deliver(Group group, byte[] memory) {
        if (!awaitTurn(group.number)) {
            return;
        }
        int redone = joiner.place(group.lanes, memory, group.guessed);
        if (joiner.nearEnd()) {
            endBefore(group.number + 1);
        }
        if (group.guessed == guessPause.allowsGuess()) {
            guessPause.afterGroup(redone > 0);
        }
        guess = guessPause.allowsGuess();
        truePosition = joiner.position();
        turn = group.number + 1;
        joiner.copyOut(group.lanes, memory);
    }

    private boolean awaitTurn(int number) {
        long since = System.nanoTime();
        while (turn != number && number < groups.get()) {
            if (System.nanoTime() - since > LONGEST_WAIT_NANOS) {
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
