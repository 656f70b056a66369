package hfcheck.harness.program;

import hfcheck.harness.runner.Ending;
import hfcheck.harness.runner.Job;
import hfcheck.harness.runner.JobResult;
import hfcheck.harness.runner.Run;
import hfcheck.harness.runner.Runner;
import hfcheck.harness.runner.Shell;
import hfcheck.harness.text.Printable;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * An encoder or a decoder, ready to run: how it is invoked, where its files lie, and which of them is its result. It
 * never changes, so no run has a say in how another is read.
 */
public final class Call {
    private static final int MESSAGE_BYTES = 32 << 10;
    private static final Pattern END_OF_ANSWERS = Pattern.compile("EOFError|java\\.util\\.Scanner\\.throwFor");

    /**
     * One use of a call.
     *
     * @param sideFiles to lie beside the input, by their paths within the job's folder
     * @param size of the data when plain or when compressed, whichever is more
     */
    @SuppressWarnings("ArrayRecordComponent") // Large, never compared, and not worth a copy.
    public record Use(byte[] input, Map<String, byte[]> sideFiles, long size, Duration timeLimit, boolean measured) {
        public Use(byte[] input, Map<String, byte[]> sideFiles, long size, Duration timeLimit) {
            this(input, sideFiles, size, timeLimit, false);
        }
    }

    private final Runner runner;
    private final Invocation invocation;
    private final Placement placement;
    private final ResultFiles results;

    public Call(Runner runner, Invocation invocation, Placement placement, ResultFiles results) {
        this.runner = runner;
        this.invocation = invocation;
        this.placement = placement;
        this.results = results;
    }

    public Call(Runner runner, Invocation invocation, Placement placement) {
        this(runner, invocation, placement, ResultFiles.UNKNOWN);
    }

    public Call with(Placement other) {
        return new Call(runner, invocation, other, results);
    }

    public Call with(Invocation other) {
        return new Call(runner, other, placement, results);
    }

    public Call with(ResultFiles other) {
        return new Call(runner, invocation, placement, other);
    }

    /** The same call, in another sandbox that holds the program at the same path. */
    public Call in(Runner other) {
        return new Call(other, invocation, placement, results);
    }

    public Run run(Use use) {
        JobResult result = runHoweverMuchItPrints(job(use, false));
        Optional<String> name = resultFile(result);
        boolean inFile = writesFiles() || name.isPresent();
        boolean unanswered = ranOutOfAnswers(result);
        byte[] nothing = {};
        return new Run(
                unanswered ? Ending.of(1) : result.ending(),
                inFile ? name.map(result.created()::get).orElse(null) : result.stdout(),
                !inFile,
                inFile ? shorten(result.stdout()) : nothing,
                unanswered ? nothing : shorten(result.stderr()),
                result.elapsed(),
                use.timeLimit,
                result.peakMemory(),
                results.sideFilesAmong(result.created()));
    }

    /** Runs it as a guess, which may write over its input or open a menu. Says nothing of which file is its result. */
    public JobResult execute(Use use) {
        Job job = job(use, true);
        JobResult result = runner.run(job);
        return Prompts.areRepeated(result.stdout()) ? result : unflooded(job, result);
    }

    /** Runs it, to see which file it takes for its result. */
    Optional<String> resultFile(Use use) {
        return resultFile(runHoweverMuchItPrints(job(use, false)));
    }

    private Optional<String> resultFile(JobResult result) {
        return printsItsResult() ? Optional.empty() : results.among(result.created(), placement.outPath());
    }

    private JobResult runHoweverMuchItPrints(Job job) {
        return unflooded(job, runner.run(job));
    }

    /** Debug text is no fault, however much there is. So a job that was stopped for it runs with only its end kept. */
    private JobResult unflooded(Job job, JobResult result) {
        long plausible = job.plausibleOutput();
        boolean flooded = result.ending().kind() == Ending.Kind.TOO_MUCH_OUTPUT
                && result.created().values().stream().allMatch(file -> file.length < plausible);
        boolean byStdout = result.stdout().length >= plausible;
        if (!flooded
                || ranOutOfAnswers(result)
                || (byStdout ? printsItsResult() : result.stderr().length < plausible)) {
            return result;
        }
        // Standard output is cut short only where it cannot be the result.
        boolean cutsStdout = byStdout || writesFiles();
        String command = Shell.keepingEnds(job.command(), MESSAGE_BYTES, cutsStdout);
        JobResult quiet = runner.run(job.with(command, job.timeLimit()));
        boolean lostItsResult = cutsStdout && !writesFiles() && quiet.created().isEmpty();
        return lostItsResult || quiet.ending().kind() == Ending.Kind.OUT_OF_TIME ? result : quiet;
    }

    /** After an error, a menu asks for more than there are answers for. What it does then is not its fault. */
    private boolean ranOutOfAnswers(JobResult result) {
        if (invocation.answers().isEmpty()) {
            return false;
        }
        return switch (result.ending().kind()) {
            case TOO_MUCH_OUTPUT, OUT_OF_TIME -> Prompts.areRepeated(result.stdout());
            default ->
                END_OF_ANSWERS
                        .matcher(Printable.decode(shorten(result.stderr())))
                        .find();
        };
    }

    private Job job(Use use, boolean guess) {
        Map<String, byte[]> files = new TreeMap<>(placement.companions());
        files.putAll(use.sideFiles);
        placement.storedAs().forEach(path -> files.put(path, use.input));
        String inputName = placement.storedAs().get(0);
        files.remove(inputName);
        String typed = invocation.typed(placement.in(), placement.out());
        Job.Extras extras = new Job.Extras(files, typed, guess || inputName.equals(results.name()));
        return new Job(
                line(), invocation.filter(), inputName, use.input, use.timeLimit, use.size, use.measured, extras);
    }

    private String line() {
        String command = Shims.bypass(runner, invocation.command()).toRun(placement.in(), placement.out());
        return placement.folder().isEmpty()
                ? command
                : Shell.script("cd " + Shell.quote(placement.folder()) + " && exec " + command);
    }

    /** Keeps both ends: an error comes last. */
    private static byte[] shorten(byte[] printed) {
        if (printed.length <= 2 * MESSAGE_BYTES) {
            return printed;
        }
        byte[] ends = Arrays.copyOf(printed, 2 * MESSAGE_BYTES);
        System.arraycopy(printed, printed.length - MESSAGE_BYTES, ends, MESSAGE_BYTES, MESSAGE_BYTES);
        return ends;
    }

    public Invocation invocation() {
        return invocation;
    }

    public Placement placement() {
        return placement;
    }

    public ResultFiles results() {
        return results;
    }

    /** Whether its result is known to be a file. */
    public boolean writesFiles() {
        return invocation.namesOutput() || results.name() != null;
    }

    private boolean printsItsResult() {
        return results.proven() && !writesFiles();
    }

    /** What to type to run it on a file. */
    String toShow(String in, String out) {
        return invocation.toShow(in, out) + (writesFiles() ? "" : " > " + Shell.quote(out));
    }
}
