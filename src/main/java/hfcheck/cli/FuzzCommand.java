package hfcheck.cli;

import hfcheck.harness.cases.GeneratedCases;
import hfcheck.harness.cases.Suite;
import hfcheck.harness.matrix.Plan;
import hfcheck.harness.text.BadInput;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "fuzz",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Runs cases that nobody wrote on one program or, given none, on every reference implementation.")
final class FuzzCommand implements Callable<Integer> {
    private static final int MOST_SECONDS = 86_400;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Option(names = "--seconds", paramLabel = "N", description = "How long to run cases (default: 60).")
    private int seconds = 60;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same seed gives the same cases in the same order (default: a new one).")
    private long seed = ThreadLocalRandom.current().nextInt(1_000_000);

    @Option(
            names = "--save-to",
            paramLabel = "DIR",
            description = "Add the smallest data of each finding to this corpus.")
    private @Nullable Path corpus;

    @Mixin
    private RunOptions options = new RunOptions();

    @Override
    public Integer call() throws IOException {
        return options.run((cases, whole) -> plan(cases), corpus);
    }

    private Plan plan(SuiteOptions cases) throws IOException {
        if (seconds < 1 || seconds > MOST_SECONDS) {
            throw new BadInput("--seconds must be between 1 and " + MOST_SECONDS);
        }
        spec.commandLine().getOut().println("Seed: " + seed);
        Suite saved = Suite.ofSavedFiles(
                cases.ownFormat(), cases.corpusIfAny(), Hfcheck.home().resolve("fuzz"));
        GeneratedCases generated = new GeneratedCases(seed, cases.ownFormat(), cases.isQuick());
        return Plan.fuzzing(generated, saved, cases::selects, Duration.ofSeconds(seconds));
    }
}
