package hfcheck.harness.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeAloneTest {
    private static final Duration ELAPSED = Duration.ofSeconds(10);

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "asleep, S, 1, 0, 0, 7999",
        "spinning, R, 10000, 0, 0, 4000",
        "starved of a core, R, 500, 9000, 0, 200",
        "starved and then asleep, S, 500, 9000, 0, 400",
        "waiting for the disk, D, 10, 0, 0, 4",
        "asleep after children that may have been starved, S, 10, 0, 1000, 4"
    })
    void onlyTheJobsOwnTimeCounts(String what, String state, long ran, long waited, long children, long expected) {
        String stat =
                "7 (a) R (b) %s 1 1 1 0 -1 0 0 0 0 0 %d 0 %d 0 20 0 1 0\n".formatted(state, ran / 10, children / 10);
        String answer = "/proc/7/stat:" + stat + "/proc/7/task/7/stat:" + stat
                + "/proc/7/task/7/schedstat:%d %d 9\n".formatted(ran * 1_000_000, waited * 1_000_000);

        assertThat(TimeAlone.atLeast(ELAPSED, answer).toMillis()).isEqualTo(expected);
    }

    @Test
    void withNoCountsNothingIsProven() {
        assertThat(TimeAlone.atLeast(ELAPSED, "")).isZero();
    }
}
