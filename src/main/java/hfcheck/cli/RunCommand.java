package hfcheck.cli;

import hfcheck.harness.Harness;
import hfcheck.harness.cases.Suite;
import hfcheck.harness.gate.Gate;
import hfcheck.harness.gate.KnownFailures;
import hfcheck.harness.intake.Slots;
import hfcheck.harness.program.Program;
import hfcheck.harness.program.Setup;
import hfcheck.harness.report.HtmlReport;
import hfcheck.harness.report.JsonReport;
import hfcheck.harness.report.JunitReport;
import hfcheck.harness.report.Report;
import hfcheck.harness.report.TextReport;
import hfcheck.harness.reproduce.SavedFiles;
import hfcheck.harness.text.BadInput;
import hfcheck.harness.text.Printable;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "run",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = {
            "Runs the suite on one program or, given none, on every reference implementation.",
            "In a command, {in} and {out} stand for file names. With {in} alone, the result is the file that the"
                    + " program creates, or else its standard output. With neither, the program is a filter."
        })
final class RunCommand implements Callable<Integer> {
    private static final Path DEFAULT_OUT = Path.of("hfcheck-out");

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private ProgramOptions program = new ProgramOptions();

    @Mixin
    private SuiteOptions cases = new SuiteOptions();

    @Mixin
    private SandboxOptions sandbox = new SandboxOptions();

    @Option(names = "--strict", description = "Let advice ('should' findings) fail the run too.")
    private boolean strict;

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

    @Option(names = "--json", paramLabel = "FILE", description = "Write the report as JSON.")
    private @Nullable Path json;

    @Option(names = "--junit", paramLabel = "FILE", description = "Write the report as JUnit XML.")
    private @Nullable Path junit;

    @Option(names = "--html", paramLabel = "FILE", description = "Write the report as one HTML page.")
    private @Nullable Path html;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where to save the files that reproduce findings (default: hfcheck-out).")
    private Path out = DEFAULT_OUT;

    @Override
    public Integer call() throws IOException {
        Suite whole = cases.whole();
        Suite suite = cases.select(whole);
        Gate gate = new Gate(
                strict, required, knownFailing == null ? KnownFailures.NONE : KnownFailures.read(knownFailing, whole));
        Setup setup = sandbox.setup(sandbox.where(), cases.ownFormat(), List.of(cases.corpus(), out));

        Report report;
        try (Slots slots = new Slots(setup);
                Screen screen = new Screen(spec.commandLine().getErr())) {
            enlist(slots, setup, screen);
            report = new Harness(suite, screen).run(slots.all(), gate, new SavedFiles(writableOut()));
        }
        PrintWriter stdout = spec.commandLine().getOut();
        stdout.print(TextReport.of(report, Screen.palette()));
        stdout.flush();
        writeFiles(report);
        return report.passed() ? 0 : Hfcheck.FINDINGS;
    }

    private void enlist(Slots slots, Setup setup, Screen screen) throws IOException {
        PrintWriter stdout = spec.commandLine().getOut();
        if (program.isGiven()) {
            Program found = slots.addProgram(program.source(setup, screen));
            screen.close();
            stdout.println(
                    "Encoder: " + Printable.line(found.encodeCommand().orElse("none, so that half is not judged")));
            stdout.println(
                    "Decoder: " + Printable.line(found.decodeCommand().orElse("none, so that half is not judged")));
            found.origin().notes().forEach(stdout::println);
            slots.addPeers(references);
        } else if (setup.ownFormat()) {
            throw new BadInput("--format own needs a program: the reference implementations all use .hf");
        } else {
            slots.addAll(references);
        }
        if (slots.runsUnsandboxed()) {
            stdout.println(Slots.NOT_SANDBOXED);
        }
        stdout.println();
    }

    /** Outcome in a read-only folder must not cost the user the report. */
    private Path writableOut() {
        return out.equals(DEFAULT_OUT) && !Files.isWritable(Path.of("."))
                ? Path.of(
                        System.getProperty("java.io.tmpdir"),
                        "hfcheck-out-" + ProcessHandle.current().pid())
                : out;
    }

    private void writeFiles(Report report) throws IOException {
        if (json != null) {
            JsonReport.write(report, json);
        }
        if (junit != null) {
            JunitReport.write(report, junit);
        }
        if (html != null) {
            HtmlReport.write(report, html);
        }
    }
}
