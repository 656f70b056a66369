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

/** An encoder or a decoder, ready to run: how it is invoked, where its files lie, and which of them is its result. */
public final class Call {
    /** Covers the largest header, a tree or table printed for debugging, and the like. */
    private static final int OUTPUT_ALLOWANCE = 128 << 10;

    private static final int MESSAGE_BYTES = 32 << 10;
    private static final Pattern END_OF_ANSWERS = Pattern.compile("EOFError|java\\.util\\.Scanner\\.throwFor");

    /**
     * One use of a call.
     *
     * @param sideFiles to lie beside the input, by their paths within the job's folder
     * @param size of the data when plain or when compressed, whichever is more
     */
    @SuppressWarnings("ArrayRecordComponent") // Large, never compared, and not worth a copy.
    public record Use(
            byte[] input, Map<String, byte[]> sideFiles, long size, Duration timeLimit, Job.Purpose purpose) {}

    private final Runner runner;
    private final Invocation invocation;
    private final Placement placement;
    private final ResultFiles results;
    private final String line;

    /** Once a program has written a file, its standard output is only ever messages. */
    private volatile boolean writesFiles;

    /** It prints more than is worth keeping, so only the end of each stream is kept. */
    private volatile boolean verbose;

    public Call(Runner runner, Invocation invocation, Placement placement, ResultFiles results) {
        this.runner = runner;
        this.invocation = invocation;
        this.placement = placement;
        this.results = results;
        this.writesFiles = invocation.namesOutput() || results.name() != null;
        String command = invocation.command().toRun(placement.in(), placement.out());
        this.line = placement.folder().isEmpty()
                ? command
                : Shell.script("cd " + Shell.quote(placement.folder()) + " && exec " + command);
    }

    public Call(Runner runner, Invocation invocation, Placement placement) {
        this(runner, invocation, placement, ResultFiles.UNKNOWN);
    }

    public Call with(Placement other) {
        return knowingAsMuch(new Call(runner, invocation, other, results));
    }

    public Call with(Invocation other) {
        return knowingAsMuch(new Call(runner, other, placement, results));
    }

    public Call with(ResultFiles other) {
        return knowingAsMuch(new Call(runner, invocation, placement, other));
    }

    /** The same call, in another sandbox that holds the program at the same path. */
    public Call in(Runner other) {
        return knowingAsMuch(new Call(other, invocation, placement, results));
    }

    private Call knowingAsMuch(Call other) {
        other.verbose = verbose;
        other.writesFiles |= writesFiles;
        return other;
    }

    public Run run(Use use) {
        return toRun(execute(use), use);
    }

    /** Runs it, and says nothing of which file is its result. */
    public JobResult execute(Use use) {
        JobResult result = runner.run(job(use, verbose));
        boolean asksForever = use.purpose == Job.Purpose.TRIAL && Prompts.areRepeated(result.stdout());
        if (!floodsItsStreams(result, use) || asksForever || ranOutOfAnswers(result)) {
            return result;
        }
        JobResult quiet = runner.run(job(use, true));
        if (quiet.ending().kind() == Ending.Kind.OUT_OF_TIME && !verbose) {
            return result;
        }
        verbose |= !quiet.created().isEmpty();
        // With no file written, what it printed may have been its result.
        return writesFiles || verbose ? quiet : result;
    }

    /** Debug text is no fault, however much there is, as long as the program ends. */
    private boolean floodsItsStreams(JobResult result, Use use) {
        long plausible = use.size + OUTPUT_ALLOWANCE;
        return result.ending().kind() == Ending.Kind.TOO_MUCH_OUTPUT
                && !verbose
                && Math.max(result.stdout().length, result.stderr().length) >= plausible
                && result.created().values().stream().allMatch(file -> file.length < plausible);
    }

    /** After an error, a menu asks for more than there are answers for. What it does then is not its fault. */
    private boolean ranOutOfAnswers(JobResult result) {
        if (invocation.answers().isEmpty()) {
            return false;
        } else if (result.ending().kind() == Ending.Kind.TOO_MUCH_OUTPUT) {
            return Prompts.areRepeated(result.stdout());
        }
        return END_OF_ANSWERS
                .matcher(Printable.decode(shorten(result.stderr())))
                .find();
    }

    private Job job(Use use, boolean keepingEnds) {
        Map<String, byte[]> files = new TreeMap<>(placement.companions());
        files.putAll(use.sideFiles);
        placement.storedAs().forEach(path -> files.put(path, use.input));
        String inputName = placement.storedAs().get(0);
        files.remove(inputName);
        boolean watchesInput = use.purpose == Job.Purpose.TRIAL || inputName.equals(results.name());
        return new Job(
                keepingEnds ? Shell.keepingEnds(line, MESSAGE_BYTES) : line,
                invocation.filter(),
                inputName,
                use.input,
                use.timeLimit,
                use.size + OUTPUT_ALLOWANCE,
                use.purpose,
                new Job.Extras(files, invocation.typed(placement.in(), placement.out()), watchesInput));
    }

    private Run toRun(JobResult result, Use use) {
        Optional<String> name = results.among(result.created(), placement.outPath());
        writesFiles |= name.isPresent();
        boolean unanswered = ranOutOfAnswers(result);
        byte[] nothing = {};
        return new Run(
                unanswered ? Ending.of(1) : result.ending(),
                writesFiles ? name.map(result.created()::get).orElse(null) : result.stdout(),
                !writesFiles,
                writesFiles ? shorten(result.stdout()) : nothing,
                unanswered ? nothing : shorten(result.stderr()),
                result.elapsed(),
                use.timeLimit,
                result.peakMemory(),
                results.sideFilesAmong(result.created()));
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

    public boolean writesFiles() {
        return writesFiles;
    }

    /** What to type to run it on a file. */
    String toShow(String in, String out) {
        return invocation.toShow(in, out) + (writesFiles ? "" : " > " + Shell.quote(out));
    }
}
