package hfcheck.cli;

import hfcheck.harness.Harness;
import hfcheck.harness.cases.Suite;
import hfcheck.harness.gate.Gate;
import hfcheck.harness.gate.KnownFailures;
import hfcheck.harness.intake.Slots;
import hfcheck.harness.matrix.Plan;
import hfcheck.harness.program.Program;
import hfcheck.harness.program.Setup;
import hfcheck.harness.program.Slot;
import hfcheck.harness.report.Report;
import hfcheck.harness.report.TextReport;
import hfcheck.harness.reproduce.SavedFiles;
import hfcheck.harness.runner.Trouble;
import hfcheck.harness.text.BadInput;
import hfcheck.harness.text.Printable;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What {@code run} and {@code fuzz} share: their options, and all that they do but choose the cases. */
final class RunOptions {
    private static final Path DEFAULT_OUT = Path.of("hfcheck-out");

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private ProgramOptions program = new ProgramOptions();

    @Mixin
    private SuiteOptions cases = new SuiteOptions();

    @Mixin
    private SandboxOptions sandbox = new SandboxOptions();

    @Mixin
    private ReportOptions reports = new ReportOptions();

    @Option(names = "--strict", description = "Let advice ('should' findings) fail the run too.")
    private boolean strict;

    @Option(names = "--fail-fast", description = "Stop at the first fault that fails the run.")
    private boolean failFast;

    @Option(
            names = {"-j", "--jobs"},
            paramLabel = "N",
            description = "How many cases to run at once (default: one a core, as memory allows, at most 8).")
    private @Nullable Integer jobs;

    @Option(
            names = "--known-failing",
            paramLabel = "FILE",
            description = "Cases that are expected to fail. They still run, and one that passes fails the run.")
    private @Nullable Path knownFailing;

    @Option(
            names = "--require",
            paramLabel = "NAME",
            description = "Fail if this implementation, such as 'instructor', is unavailable.")
    private List<String> required = new ArrayList<>();

    @Option(
            names = "--references",
            paramLabel = "DIR",
            description = "Use this folder of implementations in place of reference-binaries.")
    private Path references = Hfcheck.home().resolve("reference-binaries");

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where to save the files that reproduce findings (default: hfcheck-out).")
    private Path out = DEFAULT_OUT;

    interface CaseChoice {
        Plan plan(SuiteOptions cases, Suite whole) throws IOException;
    }

    /** Returns the exit status. The smallest data of each finding is added to {@code corpus}, if there is one. */
    int run(CaseChoice planner, @Nullable Path corpus) throws IOException {
        reports.removeOld();
        Map<String, Double> points = Map.of();
        Report report;
        try {
            points = reports.points();
            report = check(planner, new SavedFiles(writableOut(), writableOut(), corpus));
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            reports.write(
                    Report.ofFailure(
                            cases.ownFormat() ? "own" : "hf",
                            strict,
                            program.isGiven() ? Slots.PROGRAM : null,
                            Trouble.describe(e)),
                    points);
            throw e;
        }
        PrintWriter stdout = spec.commandLine().getOut();
        stdout.print(TextReport.of(report, Screen.palette()));
        stdout.flush();
        reports.write(report, points);
        return report.passed() ? 0 : Hfcheck.FINDINGS;
    }

    private Report check(CaseChoice planner, SavedFiles saved) throws IOException {
        Suite whole = cases.whole();
        Plan plan = planner.plan(cases, whole).on(Cores.toUse(jobs)).startingWith(saved.lastFailures(), failFast);
        KnownFailures known =
                knownFailing == null ? KnownFailures.NONE : KnownFailures.NONE.plus(knownFailing, null, whole);
        Setup setup = sandbox.setup(sandbox.where(), cases.ownFormat(), List.of(cases.corpus(), out));
        try (Slots slots = new Slots(setup);
                Screen screen = new Screen(spec.commandLine().getErr())) {
            fill(slots, setup, screen);
            Gate gate = new Gate(strict, required, known.plus(slots.knownFailingLists(), whole));
            return Harness.run(slots.all(), plan, gate, saved, screen);
        }
    }

    private void fill(Slots slots, Setup setup, Screen screen) throws IOException {
        PrintWriter stdout = spec.commandLine().getOut();
        if (program.isGiven()) {
            Program found = slots.addProgram(program.source(setup, screen));
            screen.close();
            stdout.println(
                    "Encoder: " + Printable.line(found.encodeCommand().orElse("none, so that half is not judged")));
            stdout.println(
                    "Decoder: " + Printable.line(found.decodeCommand().orElse("none, so that half is not judged")));
            slots.addPeers(references, Slot.Part.SHOWN);
        } else if (setup.ownFormat()) {
            throw new BadInput("--format own needs a program: the reference implementations all use .hf");
        } else {
            slots.addAll(references);
        }
        if (slots.runsUnsandboxed()) {
            stdout.println(Slots.NOT_SANDBOXED);
        }
        stdout.println();
        stdout.flush();
    }

    /** Standing in a read-only folder must not cost the user the report. */
    private Path writableOut() {
        return out.equals(DEFAULT_OUT) && !Files.isWritable(Path.of("."))
                ? Path.of(
                        System.getProperty("java.io.tmpdir"),
                        "hfcheck-out-" + ProcessHandle.current().pid())
                : out;
    }
}
