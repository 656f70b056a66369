package hfcheck.harness.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import hfcheck.harness.cases.Data;
import hfcheck.harness.judge.EncoderJudge;
import hfcheck.harness.judge.Fault;
import hfcheck.harness.judge.Given;
import hfcheck.harness.judge.Task;
import hfcheck.harness.matrix.Judged;
import hfcheck.harness.matrix.Retest;
import hfcheck.harness.runner.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ShrinkerTest {
    private final List<Integer> tried = new ArrayList<>();

    /** Of an encoder that refuses data of this size or more. */
    private long shrunk(int size, int limit) {
        Retest encoder = (task, given) -> {
            byte[] input = given.bytes();
            tried.add(input.length);
            Run run = input.length < limit ? MadeUp.encodes(input) : MadeUp.refuses();
            return Optional.of(new Judged(run, EncoderJudge.judge(input, run).faults()));
        };
        Given given = Given.Input.of(Data.repeat('a', size));
        Fault fault = encoder.retest(Task.ENCODE, given).orElseThrow().faults().get(0);
        tried.clear();
        return Shrinker.shrink(
                        new Failure("case", Task.ENCODE, given, fault),
                        new Probes(encoder, Task.ENCODE),
                        List.of(),
                        any -> true)
                .size();
    }

    @Test
    void manyMegabytesAreShrunkToTheEdgeOfAFaultThatNeedsFewer() {
        assertThat(shrunk(4_000_000, 5000)).isEqualTo(5000);
    }

    @Test
    void noTimeIsSpentOnShavingThem() {
        assertThat(shrunk(4_000_000, 3_900_000)).isEqualTo(4_000_000);
        assertThat(tried).isNotEmpty().allMatch(size -> size <= 1_000_000);
    }
}
