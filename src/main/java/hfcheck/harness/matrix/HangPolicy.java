package hfcheck.harness.matrix;

import hfcheck.harness.runner.Ending;
import hfcheck.harness.runner.Run;
import java.util.HashMap;
import java.util.Map;

/**
 * Decides which cases are not worth running, for one sort of work of one program, after some did not end.
 *
 * <p>It counts runs and never seconds, so that the same program is given the same cases each time.
 */
final class HangPolicy {
    /** From this size on, not ending is put down to the size. */
    private static final long LARGE = 16 << 10;

    private static final int POINTS = 60;
    private static final int POINTS_IF_NOTHING_ENDED = 20;
    private static final int POINTS_PER_TIMEOUT = 10;

    private final Map<String, Long> smallestStuck = new HashMap<>();
    private long smallestStuckLarge = Long.MAX_VALUE;
    private int spent;
    private boolean somethingEnded;

    /** Cases of one kind are those likely to share a fault. */
    boolean allows(String kind, long size) {
        return spent < (somethingEnded ? POINTS : POINTS_IF_NOTHING_ENDED)
                && size < smallestStuckLarge
                && size < smallestStuck.getOrDefault(kind, Long.MAX_VALUE);
    }

    void noteTooSlow(long size) {
        smallestStuckLarge = Math.min(smallestStuckLarge, size);
    }

    void note(String kind, long size, Run run) {
        Ending.Kind ending = run.ending().kind();
        boolean costly = ending == Ending.Kind.OUT_OF_TIME
                || ending == Ending.Kind.OUT_OF_MEMORY
                || run.elapsed().compareTo(run.timeLimit()) >= 0;
        if (costly || ending == Ending.Kind.TOO_MUCH_OUTPUT) {
            spent += costly ? POINTS_PER_TIMEOUT : 1;
            if (size >= LARGE) {
                smallestStuckLarge = Math.min(smallestStuckLarge, size);
            } else if (costly) {
                smallestStuck.merge(kind, size, Math::min);
            }
        } else {
            somethingEnded = true;
        }
    }
}
