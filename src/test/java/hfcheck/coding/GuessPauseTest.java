package hfcheck.coding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GuessPauseTest {
    private final GuessPause guessPause = new GuessPause();

    @Test
    void pausesDoubleUpToALimit() {
        assertThat(Stream.generate(() -> pauseAfter(true)).limit(7)).containsExactly(1, 2, 4, 8, 16, 32, 32);
    }

    @Test
    void aGoodGuessStartsAfresh() {
        assertThat(Stream.of(true, true, false, true).map(this::pauseAfter)).containsExactly(1, 2, 0, 1);
    }

    private int pauseAfter(boolean guessedBadly) {
        guessPause.afterGroup(guessedBadly);
        int groups = 0;
        for (; !guessPause.allowsGuess() && groups < 100; groups++) {
            guessPause.afterGroup(true);
        }
        return groups;
    }
}
