package hfcheck.harness.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import hfcheck.harness.judge.Fault;
import hfcheck.harness.judge.Level;
import hfcheck.harness.judge.OwnFormatJudge;
import hfcheck.harness.judge.Role;
import hfcheck.harness.judge.Runs;
import hfcheck.harness.runner.Ending;
import hfcheck.harness.runner.Run;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

class PaceTest {
    private static final int SIZE = 1_000_000;
    private static final Run LATE = Runs.stopped(Ending.Kind.OUT_OF_TIME);

    private static Optional<String> explain(IntToDoubleFunction seconds) {
        return explain(seconds, Pace.Timing.NONE);
    }

    private static Optional<String> explain(IntToDoubleFunction seconds, Pace.Timing slowestCase) {
        Pace pace = new Pace(Role.ENCODER, SIZE, size -> taking(seconds.applyAsDouble(size)));
        pace.compareWith(slowestCase);
        Fault fault = pace.excuse(LATE, OwnFormatJudge.judgeEncoding(new byte[SIZE], LATE))
                .get(0);
        assertThat(pace.isStuck(LATE)).isEqualTo(fault.level() == Level.MUST);
        return Optional.of(fault.summary()).filter(summary -> fault.level() == Level.SHOULD);
    }

    @Test
    void growthThatForetellsTheOverrunIsNamed() {
        assertThat(explain(size -> 0.1 + 8e-6 * size).orElseThrow()).contains("0.60 s on 62,500 bytes", "linear");
        assertThat(explain(size -> 1 + 3e-11 * size * size).orElseThrow()).contains("quadratic");
    }

    @Test
    void growthIsNotNamedFromARunThatGaveUp() {
        Run gaveUp = taking(0.15, 1);
        Pace pace = new Pace(Role.ENCODER, SIZE, size -> size == SIZE / 64 ? gaveUp : taking(0.1 + 8e-6 * size));
        Fault fault = pace.excuse(LATE, OwnFormatJudge.judgeEncoding(new byte[SIZE], LATE))
                .get(0);
        assertThat(fault.summary()).contains("is slow").doesNotContain("growth");
    }

    @Test
    void aProgramThatIsQuickUpToSomeSizeIsStuck() {
        assertThat(explain(size -> size > 65_535 ? 99 : 0.1 + 1e-8 * size)).isEmpty();
        assertThat(explain(size -> size == SIZE ? 99 : 1 + 1e-7 * size)).isEmpty();
        assertThat(explain(size -> 99)).isEmpty();
    }

    @Test
    void aSlowCaseOfNearlyThatSizeCountsWhereTheStartOfTheDataIsQuick() {
        IntToDoubleFunction quickStart = size -> 0.1 + 1e-8 * size;
        assertThat(explain(quickStart, new Pace.Timing(600_000, 3)).orElseThrow())
                .contains("3.00 s on 600,000 bytes");
        assertThat(explain(quickStart, new Pace.Timing(600_000, 0.5))).isEmpty();
        assertThat(explain(quickStart, new Pace.Timing(6000, 3))).isEmpty();
    }

    @Test
    void aRunThatNeedsOverHalfOfItsTimeIsRemarkedOn() {
        Pace pace = new Pace(Role.DECODER, SIZE, size -> null);
        assertThat(pace.nearMiss(taking(3)).orElseThrow())
                .startsWith("The decoder is slow: it takes 3.00 s on 1,000,000");
        assertThat(pace.nearMiss(taking(2))).isEmpty();
    }

    private static Run taking(double seconds) {
        return taking(seconds, 0);
    }

    private static Run taking(double seconds, int status) {
        Duration time = Duration.ofMillis((long) (1000 * seconds));
        byte[] none = {};
        return time.compareTo(LATE.timeLimit()) > 0
                ? LATE
                : new Run(Ending.of(status), none, false, none, none, time, LATE.timeLimit(), 0, Map.of());
    }
}
