package hfcheck.harness.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import hfcheck.harness.judge.Runs;
import hfcheck.harness.runner.Ending.Kind;
import org.junit.jupiter.api.Test;

class HangPolicyTest {
    private final HangPolicy patience = new HangPolicy();

    @Test
    void aHangOnASmallCaseStopsOnlyItsKind() {
        patience.note("empty", 0, Runs.stopped(Kind.OUT_OF_TIME));

        assertThat(patience.allows("empty", 0)).isFalse();
        assertThat(patience.allows("text", 1_000_000)).isTrue();
    }

    @Test
    void aTimeoutOnALargeCaseStopsAllThatAreAsLarge() {
        patience.note("size", 100_000, Runs.stopped(Kind.OUT_OF_TIME));

        assertThat(patience.allows("text", 99_999)).isTrue();
        assertThat(patience.allows("text", 100_000)).isFalse();
    }

    @Test
    void aProgramThatNeverEndsGetsTwoTriesAndAnyOtherSix() {
        patience.note("a", 1, Runs.stopped(Kind.OUT_OF_TIME));
        patience.note("b", 1, Runs.stopped(Kind.OUT_OF_TIME));
        assertThat(patience.allows("c", 1)).isFalse();

        patience.note("z", 1, Runs.wrote(""));
        for (String kind : new String[] {"c", "d", "e", "f"}) {
            assertThat(patience.allows(kind, 1)).isTrue();
            patience.note(kind, 1, Runs.stopped(Kind.OUT_OF_TIME));
        }
        assertThat(patience.allows("g", 1)).isFalse();
    }
}
