package hfcheck.cli;

import hfcheck.harness.Harness;
import hfcheck.harness.assignment.Assignment;
import hfcheck.harness.cases.Suite;
import hfcheck.harness.gate.Gate;
import hfcheck.harness.gate.KnownFailures;
import hfcheck.harness.intake.Slots;
import hfcheck.harness.machine.Trouble;
import hfcheck.harness.matrix.Plan;
import hfcheck.harness.program.Program;
import hfcheck.harness.program.Setup;
import hfcheck.harness.program.Slot;
import hfcheck.harness.report.Report;
import hfcheck.harness.report.TextReport;
import hfcheck.harness.reproduce.SavedFiles;
import hfcheck.harness.text.BadInput;
import hfcheck.harness.text.Catalogue;
import hfcheck.harness.text.Message;
import hfcheck.harness.text.Printable;
import hfcheck.harness.watch.Watch;
import hfcheck.harness.watch.WatchedFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What {@code run} and {@code fuzz} share: their options, and all that they do but choose the cases. */
final class RunOptions {
    private static final Path DEFAULT_OUT = Path.of("hfcheck-out");

    private boolean handInLacksSomething;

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

    @Option(names = "--strict")
    private boolean strict;

    @Option(names = "--fail-fast")
    private boolean failFast;

    @Option(
            names = {"-j", "--jobs"},
            paramLabel = "N")
    private @Nullable Integer jobs;

    @Option(names = "--known-failing", paramLabel = "FILE")
    private @Nullable Path knownFailing;

    @Option(names = "--require", paramLabel = "NAME")
    private List<String> required = new ArrayList<>();

    @Option(names = "--references", paramLabel = "DIR")
    private Path references = Hfcheck.home().resolve("reference-binaries");

    @Option(names = "--out", paramLabel = "DIR")
    private Path out = DEFAULT_OUT;

    interface CaseChoice {
        Plan plan(SuiteOptions cases, Suite whole) throws IOException;
    }

    /** Returns the exit status. The smallest data of each finding is added to {@code corpus}, if there is one. */
    int run(CaseChoice planner, @Nullable Path corpus) throws IOException {
        sandbox.getReady();
        Languages languages = Hfcheck.languages(spec);
        reports.removeOld();
        Map<String, Double> points = Map.of();
        // A report on a faulty assignment file needs some assignment too.
        Assignment assignment = Assignment.HF;
        Report report;
        try {
            assignment = cases.assignment();
            points = reports.points(assignment);
            report = check(planner, new SavedFiles(writableOut(), writableOut(), corpus, languages.pages()));
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            reports.write(
                    Report.ofFailure(assignment, strict, program.isGiven() ? Slots.PROGRAM : null, Trouble.explain(e)),
                    points,
                    languages);
            throw e;
        }
        PrintWriter stdout = spec.commandLine().getOut();
        stdout.print(TextReport.of(report, Screen.palette(), languages.terminal()));
        stdout.flush();
        if (handInLacksSomething) {
            spec.commandLine().getErr().println(languages.terminal().say("cli.hand-in.incomplete"));
        }
        reports.write(report, points, languages);
        return report.passed() ? 0 : Hfcheck.FINDINGS;
    }

    private Report check(CaseChoice planner, SavedFiles saved) throws IOException {
        Suite whole = cases.whole();
        Plan plan = planner.plan(cases, whole).on(Cores.toUse(jobs)).startingWith(saved.lastFailures(), failFast);
        KnownFailures known = known(whole);
        Setup setup = sandbox.setup(sandbox.where(), cases.assignment(), List.of(cases.corpus(), out));
        try (Slots slots = new Slots(setup);
                Screen screen = new Screen(spec.commandLine().getErr(), Hfcheck.catalogue(spec))) {
            fill(slots, setup, screen);
            Gate gate =
                    new Gate(strict, required, known.plus(slots.knownFailingLists(), whole), program.statesItsCalls());
            return Harness.run(slots.all(), plan, gate, saved, screen);
        }
    }

    /** Goes on until it is interrupted. */
    int watch(CaseChoice planner) throws IOException {
        if (program.files().isEmpty()) {
            throw new BadInput(Message.of("watch.needs-files"));
        }
        Catalogue words = Hfcheck.catalogue(spec);
        List<Path> ours = new ArrayList<>(reports.files());
        ours.addAll(List.of(out, Path.of("/dev/stdout"), Path.of("/dev/stderr")));
        WatchedFiles files = new WatchedFiles(
                program.files(), ours, cases.assignment().handIn().files());
        SavedFiles saved = new SavedFiles(
                writableOut(), writableOut(), null, Hfcheck.languages(spec).pages());
        Suite whole = cases.whole();
        Plan plan = planner.plan(cases, whole).startingWith(saved.lastFailures(), failFast);
        Gate gate = new Gate(strict, required, known(whole), program.statesItsCalls());
        Setup setup = sandbox.setup(sandbox.where(), cases.assignment(), List.of(cases.corpus(), out));
        try (Slots peers = new Slots(setup);
                WatchLog log = new WatchLog(spec.commandLine(), words, reports, reports.points(cases.assignment()))) {
            peers.addPeers(references, Slot.Part.PARTNER);
            Watch.Checker checker = (built, some, progress) -> {
                List<Slot> slots = new ArrayList<>(peers.all());
                slots.add(0, Slot.underTest(Slots.PROGRAM, built));
                return Harness.run(slots, some, gate, saved, progress);
            };
            try (Watch watch =
                    new Watch(files, progress -> program.source(setup, progress, handIn -> {}), plan, checker, log)) {
                watch.run();
            }
        }
        return 0;
    }

    private KnownFailures known(Suite whole) throws IOException {
        return knownFailing == null ? KnownFailures.NONE : KnownFailures.NONE.plus(knownFailing, null, whole);
    }

    private void fill(Slots slots, Setup setup, Screen screen) throws IOException {
        PrintWriter stdout = spec.commandLine().getOut();
        Catalogue words = Hfcheck.catalogue(spec);
        if (program.isGiven()) {
            Program found = slots.addProgram(program.source(setup, screen, handIn -> {
                HandInText.of(handIn, setup.assignment().handIn(), words).forEach(stdout::println);
                handInLacksSomething =
                        HandInText.lacksSomething(handIn, setup.assignment().handIn());
            }));
            screen.close();
            stdout.println(words.say("cli.run.encoder", shown(found.encodeCommand())));
            stdout.println(words.say("cli.run.decoder", shown(found.decodeCommand())));
            slots.addPeers(references, Slot.Part.SHOWN);
        } else if (!setup.assignment().sharesFormat()) {
            throw new BadInput(Message.of("cli.run.needs-program"));
        } else {
            slots.addAll(references);
        }
        if (slots.runsUnsandboxed()) {
            stdout.println(words.render(Slots.NOT_SANDBOXED));
        }
        stdout.println();
        stdout.flush();
    }

    static Message shown(Optional<String> command) {
        return command.map(Printable::line).map(Message::verbatim).orElse(Message.of("cli.run.no-half"));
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
