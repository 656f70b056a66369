package hfcheck.harness.program;

import hfcheck.harness.runner.Job;
import hfcheck.harness.runner.Outcome;
import hfcheck.harness.runner.Run;
import hfcheck.harness.runner.Runner;
import hfcheck.harness.runner.Shell;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.regex.Pattern;

/** An encoder or a decoder: a command, and where its result turns out to be. */
final class Half {
    /** With a suffix, for programs that cut a name at its dot. */
    static final String PLAIN_NAME = "data.txt";

    static final String COMPRESSED_NAME = PLAIN_NAME + ".hf";

    /** Covers the largest header, a tree or table printed for debugging, and the like. */
    private static final int OUTPUT_ALLOWANCE = 128 << 10;

    private static final int MESSAGE_BYTES = 32 << 10;
    private static final Pattern SIMPLE_NAME = Pattern.compile("\\w[\\w.-]{0,99}");
    private static final Pattern BY_PRODUCT = Pattern.compile("(?i)(.*\\.)?(log|dot|core|gmon\\.out)");

    /**
     * One use of a half.
     *
     * @param size of the data when plain or when compressed, whichever is more
     */
    @SuppressWarnings("ArrayRecordComponent") // Large, never compared, and not worth a copy.
    record Call(String inputName, byte[] input, long size, Duration timeLimit, boolean measured) {}

    private final Runner runner;
    private final Command command;
    private final String expectedName;
    private final Map<String, String> lines = new HashMap<>();
    private String outputName;

    /** Once a program has written a file, its standard output is only ever messages. */
    private boolean writesFiles;

    Half(Runner runner, Command command, String expectedName) {
        this.runner = runner;
        this.command = command;
        this.expectedName = expectedName;
        this.outputName = expectedName;
        this.writesFiles = command.namesOutput();
    }

    Run run(Call call) {
        return run(call, call.inputName);
    }

    /** Runs as if the input had been deleted. */
    Run runWithoutInput(Call call) {
        return run(new Call(call.inputName, new byte[0], call.size, call.timeLimit, false), "absent");
    }

    private Run run(Call call, String storedAs) {
        Outcome outcome = runner.run(new Job(
                lines.computeIfAbsent(call.inputName, name -> command.toRun(name, expectedName)),
                !command.namesInput(),
                storedAs,
                call.input,
                call.timeLimit,
                call.size + OUTPUT_ALLOWANCE,
                call.measured));
        Optional<String> created = outcome.created().containsKey(expectedName)
                ? Optional.of(expectedName)
                : resultAmong(outcome.created());
        writesFiles |= created.isPresent();
        created.filter(name -> SIMPLE_NAME.matcher(name).matches()).ifPresent(name -> outputName = name);
        return new Run(
                outcome.ending(),
                writesFiles ? created.map(outcome.created()::get).orElse(null) : outcome.stdout(),
                !writesFiles,
                writesFiles ? shorten(outcome.stdout()) : new byte[0],
                shorten(outcome.stderr()),
                outcome.elapsed(),
                call.timeLimit,
                outcome.peakMemory());
    }

    /** A program may leave a log or a drawing beside its result. */
    private Optional<String> resultAmong(NavigableMap<String, byte[]> files) {
        return files.keySet().stream()
                .filter(name -> !BY_PRODUCT.matcher(name).matches())
                .max(Comparator.comparing((String name) -> name.matches(".*\\.(hf|huff?)"))
                        .thenComparing(name -> name.startsWith("data")));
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

    Command command() {
        return command;
    }

    boolean writesFiles() {
        return writesFiles;
    }

    /** The name that it last gave its result. */
    String outputName() {
        return outputName;
    }

    /** What to type to run it on a file. */
    String toShow(String in, String out) {
        return command.toShow(in, out)
                + (command.namesInput() ? "" : " < " + Shell.quote(in))
                + (writesFiles ? "" : " > " + Shell.quote(out));
    }
}
