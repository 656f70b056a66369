package hfcheck.harness.matrix;

import static hfcheck.harness.matrix.MadeUpEncoder.FOR_EVER;
import static hfcheck.harness.matrix.MadeUpEncoder.on;
import static org.assertj.core.api.Assertions.assertThat;

import hfcheck.coding.Histogram;
import hfcheck.format.Rule;
import hfcheck.harness.cases.Case;
import hfcheck.harness.cases.TellingCases;
import hfcheck.harness.diagnosis.Finding;
import hfcheck.harness.gate.Answers;
import hfcheck.harness.gate.ProgramResult;
import hfcheck.harness.judge.Task;
import hfcheck.harness.matrix.CaseResult.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StopsTest {
    @TempDir
    Path out;

    private static List<String> with(Status status, ProgramResult result) {
        return result.cases().stream()
                .filter(one -> one.status() == status)
                .map(CaseResult::name)
                .toList();
    }

    private static double hangingOn(int distinct, byte[] input) {
        return Histogram.of(input).distinct() == distinct ? FOR_EVER : 0;
    }

    @Test
    void aHangLeavesOutItsKindAndItsFindingSaysSo() throws IOException {
        ProgramResult result =
                new MadeUpEncoder(input -> hangingOn(1, input)).judge(on("input/one-value", "input/text"), out);
        assertThat(with(Status.FAILED, result)).hasSize(1);
        assertThat(with(Status.NOT_RUN, result)).hasSize(10).allMatch(name -> name.startsWith("input/one-value/"));
        assertThat(result.findings().get(0).notRun()).isEqualTo(with(Status.NOT_RUN, result));
    }

    @Test
    void aProgramThatNeverEndsIsGivenOneCase() throws IOException {
        ProgramResult result = new MadeUpEncoder(input -> FOR_EVER).judge(on("input/byte", "input/text"), out);
        assertThat(with(Status.FAILED, result)).hasSize(1);
        assertThat(with(Status.NOT_RUN, result)).hasSize(result.cases().size() - 1);
    }

    @Test
    void whatIsLeftOutNeverMakesAYes() throws IOException {
        ProgramResult result =
                new MadeUpEncoder(input -> hangingOn(7, input)).judge(on("input/text", "input/optimal"), out);
        assertThat(with(Status.NOT_RUN, result)).isNotEmpty();
        assertThat(result.answers().optimal()).isEqualTo(Answers.Answer.UNKNOWN);
    }

    @Test
    void aSlowProgramStillGetsOneTryAtALargeInput() throws IOException {
        MadeUpEncoder encoder = new MadeUpEncoder(
                input -> input.length >= 200_000 ? 0 : 1e-8 * input.length * input.length,
                input -> input.length >= 200_000 ? null : input);
        ProgramResult result = encoder.judge(on("input/size"), out);
        assertThat(result.findings()).extracting(Finding::rule).containsExactly(Rule.CRASH, Rule.TIMEOUT);
        assertThat(with(Status.NOT_RUN, result)).contains("input/size/131072", "input/size/3000000");
    }

    @Test
    void aProgramThatFailsOnAWordIsSparedTheLargestInputs() throws IOException {
        MadeUpEncoder encoder = new MadeUpEncoder(input -> 0, input -> Arrays.copyOf(input, input.length + 1));

        ProgramResult result = encoder.judge(on("input/size"), out);

        assertThat(with(Status.NOT_RUN, result)).containsExactly("input/size/3000000");
        assertThat(result.findings().get(0).notRun()).containsExactly("input/size/3000000");
        assertThat(with(Status.FAILED, result)).contains("input/size/1048576");
        assertThat(with(Status.FAILED, encoder.judge(on("input/size/3000000"), out)))
                .as("with no smaller case to show its fault")
                .hasSize(1);
    }

    @Test
    void whatIsLeftOutIsPutDownToTheFirstCauseWithAnyNumberOfJobs() throws IOException {
        MadeUpEncoder brokenAndSlow =
                new MadeUpEncoder(input -> 3e-5 * input.length, input -> Arrays.copyOf(input, input.length + 1));

        for (int jobs = 1; jobs <= 2; jobs++) {
            assertThat(brokenAndSlow.judge(on("input/size").on(jobs), out).findings())
                    .filteredOn(finding -> !finding.notRun().isEmpty())
                    .extracting(Finding::rule)
                    .containsExactly(Rule.CONTENT);
        }
    }

    @Test
    void aProgramThatFailsOnlyOnShortDataIsSparedNothing() throws IOException {
        MadeUpEncoder encoder = new MadeUpEncoder(input -> 0, input -> input.length < 300 ? null : input);

        assertThat(with(Status.NOT_RUN, encoder.judge(on("input/size"), out))).isEmpty();
    }

    @Test
    void whatIsRunAfterTheMatrixHeedsItsStops() throws IOException {
        MatrixLog matrix = new MadeUpEncoder(input -> 2e-4 * input.length).matrix(on("input/size/131072"));
        Tester slow = matrix.programs().get(0).tester();

        assertThat(matrix.wouldRun(slow, Task.ENCODE, 100_000)).isTrue();
        assertThat(matrix.wouldRun(slow, Task.ENCODE, 200_000)).isFalse();
    }

    @Test
    void theSameCasesAreLeftOutInAnyOrderAndWithAnyNumberOfJobs() throws IOException {
        Plan plan = on("input/one-value", "input/byte", "input/optimal", "input/distinct");
        MadeUpEncoder encoder = new MadeUpEncoder(input -> hangingOn(1, input) + hangingOn(7, input));
        List<String> expected = statuses(encoder.judge(plan, out));
        List<String> names =
                new ArrayList<>(plan.suite().cases().stream().map(Case::name).toList());
        for (int seed = 1; seed <= 6; seed++) {
            Collections.shuffle(names, new Random(seed));
            assertThat(statuses(encoder.judge(plan.on(1 + seed % 3).startingWith(names, false), out)))
                    .isEqualTo(expected);
        }
    }

    private static List<String> statuses(ProgramResult result) {
        return result.cases().stream()
                .map(one -> one.name() + " " + one.status())
                .toList();
    }

    @Test
    void eachCaseIsRunOnceAndTheTellingOnesFirst() throws IOException {
        MadeUpEncoder encoder = new MadeUpEncoder(input -> 0);
        Plan plan = on("input/text", "input/distinct");
        encoder.judge(plan, out);
        int samples = 2;
        assertThat(encoder.inputs.stream().skip(samples))
                .containsExactlyElementsOf(plan.suite().tellingFirst().stream()
                        .map(one -> one.data().get())
                        .toList());
        assertThat(plan.suite().tellingFirst().get(0).name()).isIn(TellingCases.NAMES);
    }
}
