package hfcheck.cli;

import hfcheck.harness.cases.GeneratedCases;
import hfcheck.harness.cases.Suite;
import hfcheck.harness.classroom.ClassSettings;
import hfcheck.harness.classroom.Classroom;
import hfcheck.harness.classroom.Outcome;
import hfcheck.harness.classroom.Summary;
import hfcheck.harness.intake.Slots;
import hfcheck.harness.program.Setup;
import hfcheck.harness.text.BadInput;
import hfcheck.harness.text.Glob;
import java.io.IOException;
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
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "class",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = {
            "Builds and judges every archive or folder in DIR, each in a container of its own. DIR may also be the zip"
                    + " of all submissions that Moodle or Canvas gives.",
            "It writes an overview, a CSV file and a page for each submission. Run again, it skips what has not"
                    + " changed. With no container engine it refuses to start, unless given --runner local."
        })
final class ClassCommand implements Callable<Integer> {

    private static final int MOST_GENERATED = 20_000;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(paramLabel = "DIR", description = "The folder or the zip of submissions. It is only read.")
    private Path folder = Path.of("");

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where to write the results.")
    private Path out = Path.of("");

    @Mixin
    private SuiteOptions cases = new SuiteOptions();

    @Mixin
    private SandboxOptions sandbox = new SandboxOptions();

    @Option(
            names = "--fuzz",
            paramLabel = "N",
            description = "Add this many cases that nobody wrote, the same for everyone.")
    private int generated;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of those cases (default: 1).")
    private long seed = 1;

    @Option(names = "--matrix", description = "Also give every encoder's files to every decoder.")
    private boolean matrix;

    @Option(
            names = {"-j", "--jobs"},
            paramLabel = "N",
            description = "How many submissions to run at once (default: one a core, as memory allows, at most 8).")
    private @Nullable Integer jobs;

    @Option(
            names = "--again",
            paramLabel = "GLOB",
            description = "Run the submissions whose name matches even if they have not changed. May be repeated.")
    private List<String> again = new ArrayList<>();

    @Option(
            names = "--manifests",
            paramLabel = "DIR",
            description = "Build and call the submission NAME as DIR/NAME.toml says. Each run writes drafts of these"
                    + " in the results, for the submissions that it could not judge.")
    private @Nullable Path manifests;

    @Option(
            names = "--csv-separator",
            paramLabel = "CHAR",
            description = "',' (the default), or ';' for a spreadsheet that writes decimals with a comma.")
    private String separator = ",";

    @Option(
            names = "--references",
            paramLabel = "DIR",
            description = "Look for the instructor's program in this folder in place of reference-binaries.")
    private Path references = Hfcheck.home().resolve("reference-binaries");

    @Override
    public Integer call() throws IOException {
        Classroom.Choices choices = choices();
        if (!Files.exists(folder)) {
            throw new BadInput(folder + " is not a folder or a zip: there is no such file");
        }
        if (generated < 0 || generated > MOST_GENERATED) {
            throw new BadInput("--fuzz must be between 0 and " + MOST_GENERATED);
        }
        Suite suite = cases.select(cases.whole())
                .plus(new GeneratedCases(seed, cases.ownFormat(), cases.isQuick())
                        .stream().limit(generated).toList());
        // Never 'auto': untrusted code must not run unconfined just because an engine is down.
        boolean local = sandbox.where() == Setup.Where.LOCAL;
        Setup setup = sandbox.setup(
                local ? Setup.Where.LOCAL : Setup.Where.CONTAINER,
                cases.ownFormat(),
                List.of(folder, out, references, cases.corpus()));
        ClassSettings settings =
                new ClassSettings(suite, cases.selection(), setup, references, manifests, Hfcheck.version());

        Summary summary;
        try (ClassLog log =
                new ClassLog(spec.commandLine().getOut(), spec.commandLine().getErr())) {
            if (local) {
                log.say(Slots.NOT_SANDBOXED);
            }
            summary = new Classroom(settings, choices, log).run(folder, out);
            log.conclude(summary, out);
        }
        if (!summary.problems().isEmpty()) {
            return Hfcheck.TROUBLE;
        }
        return summary.submissions().stream().allMatch(row -> row.outcome() == Outcome.CONFORMING)
                ? 0
                : Hfcheck.FINDINGS;
    }

    private Classroom.Choices choices() {
        if (!separator.equals(",") && !separator.equals(";")) {
            throw new BadInput("--csv-separator must be ',' or ';'");
        } else if (matrix && cases.ownFormat()) {
            throw new BadInput("--matrix needs a shared format: with --format own, no program reads another's files");
        }
        return new Classroom.Choices(
                Cores.toUse(jobs),
                matrix,
                separator.charAt(0),
                again.stream().map(Glob::new).toList());
    }
}
