package hfcheck.harness.matrix;

import hfcheck.harness.Harness;
import hfcheck.harness.assignment.Assignment;
import hfcheck.harness.cases.Recipe;
import hfcheck.harness.cases.Suite;
import hfcheck.harness.gate.Gate;
import hfcheck.harness.gate.ProgramResult;
import hfcheck.harness.io.Progress;
import hfcheck.harness.program.Program;
import hfcheck.harness.program.Setup;
import hfcheck.harness.program.Slot;
import hfcheck.harness.reproduce.SavedFiles;
import hfcheck.harness.runner.Ending;
import hfcheck.harness.runner.Job;
import hfcheck.harness.runner.JobResult;
import hfcheck.harness.runner.Runner;
import hfcheck.harness.text.Glob;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** An encoder with no process, whose time and result are functions of its input. */
final class MadeUpEncoder implements Runner {
    static final double FOR_EVER = 1e9;

    final List<byte[]> inputs = new CopyOnWriteArrayList<>();
    final List<Duration> overrun = new CopyOnWriteArrayList<>();
    private final ToDoubleFunction<byte[]> seconds;
    private final UnaryOperator<byte[]> reads;

    /** It encodes what {@code reads} makes of its input, and crashes where that is null. */
    MadeUpEncoder(ToDoubleFunction<byte[]> seconds, UnaryOperator<byte[]> reads) {
        this.seconds = seconds;
        this.reads = reads;
    }

    MadeUpEncoder(ToDoubleFunction<byte[]> seconds) {
        this(seconds, input -> input);
    }

    @Override
    public String name() {
        return "made-up";
    }

    @Override
    public JobResult run(Job job) {
        inputs.add(job.input());
        byte[] none = {};
        Duration time = Duration.ofMillis((long) (1000 * seconds.applyAsDouble(job.input())));
        if (time.compareTo(job.timeLimit()) > 0) {
            overrun.add(job.timeLimit());
            return new JobResult(
                    Ending.stopped(Ending.Kind.OUT_OF_TIME), none, none, new TreeMap<>(), job.timeLimit(), 0);
        }
        byte[] read = reads.apply(job.input());
        return new JobResult(
                Ending.of(read == null ? 139 : 0),
                read == null ? none : Recipe.of(read).bytes(),
                none,
                new TreeMap<>(),
                time,
                0);
    }

    @Override
    public void close() {}

    private List<Slot> slots() {
        Setup setup = new Setup(Setup.Where.LOCAL, Assignment.HF, Setup.DEFAULT_TIMEOUT, null, List.of(), List.of());
        return List.of(Slot.underTest("program", Program.encoderIn(this, setup)));
    }

    MatrixLog matrix(Plan plan) throws IOException {
        return Matrix.run(slots(), plan, Gate.DEFAULT::fails, Progress.SILENT);
    }

    ProgramResult judge(Plan plan, Path out) throws IOException {
        return Harness.run(slots(), plan, Gate.DEFAULT, new SavedFiles(out), Progress.SILENT)
                .implementations()
                .get(0);
    }

    static Plan on(String... patterns) throws IOException {
        return Plan.of(Suite.load(Assignment.HF, null)
                .only(Stream.of(patterns).map(Glob::new).toList()));
    }
}
