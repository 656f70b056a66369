package hfcheck.harness.intake.discover;

import hfcheck.harness.program.Call;
import hfcheck.harness.program.Invocation;
import hfcheck.harness.program.Placement;
import hfcheck.harness.program.ResultFiles;
import hfcheck.harness.runner.Job;
import hfcheck.harness.runner.JobResult;
import hfcheck.harness.runner.Runner;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs guessed calls, and counts the time that they take. Time spent waiting for other programs does not count. */
final class Trials {
    private static final Duration LONGEST_OVERHEAD = Duration.ofMillis(100);

    private final Runner runner;
    private Duration spent = Duration.ZERO;

    Trials(Runner runner) {
        this.runner = runner;
    }

    Duration spent() {
        return spent;
    }

    Trial run(CandidateLog program, Form form, Placements.Choice choice, @Nullable Encoding from, int cost) {
        Map<String, byte[]> sideFiles = from == null ? Map.of() : from.otherFiles();
        String side = ResultFiles.likeliestFirst(sideFiles).stream()
                .findFirst()
                .map(path -> path.substring(
                        path.startsWith(choice.placement().folder())
                                ? choice.placement().folder().length()
                                : 0))
                .orElse("codes.txt");
        Call call = new Call(runner, form.invocation(program.command, side), choice.placement());
        Call.Use use =
                new Call.Use(choice.data(), sideFiles, Samples.LONG.length, program.timeLimit, Job.Purpose.TRIAL);
        return execute(program, form, call, use, from, cost);
    }

    Call untried(Invocation decoder) {
        return new Call(runner, decoder, Placement.TO_DECODE);
    }

    /** The same guess, with another call. */
    Trial again(Trial trial, Call call) {
        return again(trial, call, trial.use().input(), trial.use().sideFiles());
    }

    Trial again(Trial trial, byte[] input) {
        return again(trial, trial.call(), input, trial.use().sideFiles());
    }

    Trial again(Trial trial, Call call, byte[] input, Map<String, byte[]> sideFiles) {
        Call.Use use =
                new Call.Use(input, sideFiles, trial.use().size(), trial.use().timeLimit(), Job.Purpose.TRIAL);
        return execute(trial.program(), trial.form(), call, use, trial.from(), trial.cost());
    }

    /** As if the input had been deleted. */
    Trial withoutInput(Trial trial) {
        Call call = trial.call().with(trial.call().placement().storedAs(List.of("absent")));
        return again(trial, call, new byte[0], trial.use().sideFiles());
    }

    private Trial execute(CandidateLog program, Form form, Call call, Call.Use use, @Nullable Encoding from, int cost) {
        long start = System.nanoTime();
        JobResult result = call.execute(use);
        Duration taken = Duration.ofNanos(System.nanoTime() - start);
        spent = spent.plus(
                Collections.min(List.of(taken, result.elapsed().multipliedBy(2).plus(LONGEST_OVERHEAD))));
        return new Trial(program, form, call, use, from, result, cost);
    }
}
