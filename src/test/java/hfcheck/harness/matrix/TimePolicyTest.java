package hfcheck.harness.matrix;

import static hfcheck.harness.matrix.MadeUpEncoder.FOR_EVER;
import static hfcheck.harness.matrix.MadeUpEncoder.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import hfcheck.coding.Histogram;
import hfcheck.format.Rule;
import hfcheck.harness.diagnosis.Finding;
import hfcheck.harness.gate.ProgramResult;
import hfcheck.harness.gate.Verdict;
import hfcheck.harness.judge.Level;
import hfcheck.harness.machine.RunnerFault;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TimePolicyTest {
    private static final String MEGABYTE = "input/size/1048576";

    @TempDir
    Path out;

    private Finding onAMegabyte(IntToDoubleFunction seconds) throws IOException {
        return new MadeUpEncoder(input -> seconds.applyAsDouble(input.length))
                .judge(on(MEGABYTE), out)
                .findings()
                .get(0);
    }

    @Test
    void anOverrunThatDoesNotComeBackIsTheMachines() throws IOException {
        AtomicBoolean stalled = new AtomicBoolean();
        ProgramResult result = new MadeUpEncoder(input -> input.length == 0 && !stalled.getAndSet(true) ? FOR_EVER : 0)
                .judge(on("input/empty"), out);
        assertThat(stalled).isTrue();
        assertThat(result.cases()).extracting(CaseResult::status).containsExactly(CaseResult.Status.PASSED);
    }

    @Test
    void anOverrunThatComesBackIsAFault() throws IOException {
        assertThat(new MadeUpEncoder(input -> input.length == 0 ? FOR_EVER : 0)
                        .judge(on("input/empty"), out)
                        .findings())
                .extracting(Finding::rule, Finding::level)
                .containsExactly(tuple(Rule.TIMEOUT, Level.MUST));
    }

    @Test
    void aHangIsWaitedOutOnceAndItsFindingGivesThatLimit() throws IOException {
        MadeUpEncoder encoder = new MadeUpEncoder(input -> Histogram.of(input).count('\r') > 0 ? FOR_EVER : 0.01);
        Finding finding = encoder.judge(on("input/text/crlf"), out).findings().get(0);

        assertThat(encoder.overrun).filteredOn(limit -> limit.toSeconds() > 0).hasSize(1);
        assertThat(encoder.overrun).hasSizeGreaterThan(2);
        assertThat(finding.evidence().given().bytes()).containsExactly('\r');
        assertThat(finding.notes().toString()).contains("input/text/crlf", "after 5");
    }

    @Test
    void nobodyIsBlamedOnceWhatPassedNoLongerDoes() {
        AtomicBoolean stalled = new AtomicBoolean();
        MadeUpEncoder encoder = new MadeUpEncoder(input -> {
            stalled.compareAndSet(false, input.length == 0);
            return stalled.get() ? FOR_EVER : 0;
        });
        assertThatThrownBy(() -> encoder.judge(on("input/empty"), out))
                .isInstanceOf(RunnerFault.class)
                .hasMessageContaining("no longer ends");
    }

    @Test
    void wrongOutputCountsThoughItIsSeenOnce() throws IOException {
        AtomicBoolean erred = new AtomicBoolean();
        ProgramResult result = new MadeUpEncoder(
                        input -> 0, input -> input.length == 0 && !erred.getAndSet(true) ? new byte[1] : input)
                .judge(on("input/empty", "input/text").on(2), out);
        assertThat(result.verdict()).isEqualTo(Verdict.NONCONFORMING);
        assertThat(result.findings().get(0).notes().toString()).contains("0 of 4 tries");
    }

    @Test
    void growthThatExplainsTheOverrunIsAdvice() throws IOException {
        Finding linear = onAMegabyte(size -> 0.1 + 3e-5 * size);
        assertThat(linear.level()).isEqualTo(Level.SHOULD);
        assertThat(linear.summary().toString()).contains("4.03 s on 131,072 bytes", "linear", "after 20 s");
        assertThat(onAMegabyte(size -> 1 + 3e-11 * size * size).summary().toString())
                .contains("quadratic");
        assertThat(onAMegabyte(size -> 2e-17 * size * size * size).summary().toString())
                .contains("faster than the square");
    }

    @Test
    void aSlowProgramIsWaitedForOnce() throws IOException {
        MadeUpEncoder encoder = new MadeUpEncoder(input -> 3e-5 * input.length);

        encoder.judge(on(MEGABYTE), out);

        assertThat(encoder.overrun).containsExactly(Duration.ofSeconds(20));
    }

    @Test
    void aProgramThatIsQuickUpToSomeSizeIsStuck() throws IOException {
        assertThat(onAMegabyte(size -> size > 65_535 ? FOR_EVER : 0.1 + 1e-8 * size)
                        .level())
                .isEqualTo(Level.MUST);
        assertThat(onAMegabyte(size -> size == 1 << 20 ? FOR_EVER : 3 + 1e-7 * size)
                        .level())
                .isEqualTo(Level.MUST);
    }

    @Test
    void dataWhoseStartIsQuickIsTimedOnItsEnd() throws IOException {
        // Only the last 30,000 bytes of this case hold any but the first three letters.
        MadeUpEncoder encoder = new MadeUpEncoder(input -> 1e-3
                * IntStream.range(0, input.length)
                        .filter(i -> input[i] > 'c' || input[i] < 'a')
                        .count());
        assertThat(encoder.judge(on("input/optimal/late-bytes"), out)
                        .findings()
                        .get(0)
                        .level())
                .isEqualTo(Level.SHOULD);
    }
}
