package hfcheck.coding;

/** After guessing in vain, some groups are decoded without: one, then twice as many, until a guess pays. */
final class GuessPause {
    private static final int MAX_PAUSE = 32;

    private int pause;
    private int nextPause = 1;

    boolean allowsGuess() {
        return pause == 0;
    }

    void afterGroup(boolean guessedBadly) {
        if (pause > 0) {
            pause--;
        } else if (guessedBadly) {
            pause = nextPause;
            nextPause = Math.min(2 * nextPause, MAX_PAUSE);
        } else {
            nextPause = 1;
        }
    }
}
