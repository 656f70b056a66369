package hfcheck.harness.intake.discover;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hfcheck.harness.assignment.Assignment;
import hfcheck.harness.intake.compile.Candidate;
import hfcheck.harness.intake.compile.SourceTree;
import hfcheck.harness.io.Progress;
import hfcheck.harness.program.Command;
import hfcheck.harness.program.Setup;
import hfcheck.harness.runner.Ending;
import hfcheck.harness.runner.Job;
import hfcheck.harness.runner.JobResult;
import hfcheck.harness.runner.Runner;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The budget, on made-up programs: huf and dehuf work when called {@code IN OUT -c}, and all others refuse or hang. */
class SearchTest {
    private final List<String> commands = new ArrayList<>();

    private Discovery discovery(Duration eachRun, Stream<String> names) {
        Runner runner = new Runner() {
            @Override
            public JobResult run(Job job) {
                commands.add(job.command());
                String[] words = job.command().split(" ");
                boolean works = job.command().matches("(de)?huf \\S+ \\S+ -c") && words[1].equals(job.inputName());
                Ending refusal = words[0].equals("hanger") ? Ending.stopped(Ending.Kind.OUT_OF_TIME) : Ending.of(2);
                Map<String, byte[]> created = works ? Map.of(words[2], shifted(job.input(), words[0])) : Map.of();
                return new JobResult(
                        works ? Ending.of(0) : refusal,
                        new byte[0],
                        (words[0].equals("broken") ? "Traceback (most recent call last)" : "no").getBytes(UTF_8),
                        new TreeMap<>(created),
                        eachRun,
                        0);
            }

            @Override
            public String name() {
                return "made-up";
            }

            @Override
            public void close() {}
        };
        Setup setup = new Setup(Setup.Where.LOCAL, Assignment.OWN, Setup.DEFAULT_TIMEOUT, null, List.of(), List.of());
        Discovery discovery =
                new Discovery(runner, SourceTree.EMPTY, "", UnaryOperator.identity(), setup, Progress.SILENT);
        discovery.add(
                names.map(name -> new Candidate(List.of(name), name, null)).toList(), one -> Command.of(one.words()));
        return discovery;
    }

    private static byte[] shifted(byte[] input, String program) {
        byte[] output = input.clone();
        IntStream.range(0, output.length).forEach(i -> output[i] += (byte) (program.equals("huf") ? 100 : -100));
        return output;
    }

    private List<String> trialsOf(String program) {
        return commands.stream()
                .filter(command -> (command + " ").startsWith(program + " "))
                .toList();
    }

    @Test
    void neitherSlowRunsNorADecoyChangeWhatAPairIsTriedWith() {
        assertThat(discovery(Duration.ZERO, Stream.of("huf", "dehuf")).find()).isPresent();
        List<String> alone = trialsOf("huf");
        commands.clear();

        Discovery.Found found = discovery(Duration.ofSeconds(4), Stream.of("hanger", "main", "huf", "dehuf"))
                .find()
                .orElseThrow();

        assertThat(found.calls().decoder().invocation()).hasToString("dehuf {in} {out} -c");
        assertThat(trialsOf("huf")).hasSizeGreaterThan(20).isEqualTo(alone);
        assertThat(trialsOf("hanger")).hasSizeLessThan(10);
    }

    @Test
    void manyCandidatesGetEqualSharesAndTheReaderIsToldThatTheyRanOut() {
        Discovery discovery = discovery(Duration.ZERO, IntStream.range(0, 8).mapToObj(i -> "p" + i));

        assertThat(discovery.find()).isEmpty();
        assertThat(commands).hasSize(Search.BUDGET);
        assertThat(trialsOf("p0")).hasSameSizeAs(trialsOf("p7"));
        assertThat(discovery.failure().orElseThrow().reason()).contains("ran out of trials (200 for each program)");
    }

    @Test
    void aProgramThatDiesAlikeOnEveryCallSoonUsesUpItsShare() {
        assertThat(discovery(Duration.ZERO, Stream.of("broken")).find()).isEmpty();
        assertThat(commands).hasSizeBetween(10, 50);
    }

    @Test
    void theAssignmentsCallsAreTriedFirst() {
        Discovery discovery = discovery(Duration.ZERO, Stream.of("huf", "dehuf"));
        Direction.HALVES.forEach(half -> discovery.tryFirst(half, "{in} {out} -c"));

        assertThat(discovery.find().orElseThrow().notes().get(0).toString())
                .contains("The assignment demands this call");
        assertThat(trialsOf("huf").get(3)).isEqualTo("huf data.txt packed.hf -c");
        assertThat(commands).as("no guess is tried after a flawless round trip").hasSizeLessThan(30);
    }
}
