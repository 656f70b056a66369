package hfcheck.harness.intake.discover;

import hfcheck.harness.program.Call;
import hfcheck.harness.program.Invocation;
import hfcheck.harness.runner.JobResult;
import hfcheck.harness.text.Printable;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One run of a guessed call.
 *
 * @param from for a decoder, the encoding that it was given; null if that was a {@code .hf} file of ours
 * @param cost how unlikely the guess was
 */
record Trial(
        CandidateLog program,
        Form form,
        Call call,
        Call.Use use,
        @Nullable Encoding from,
        JobResult result,
        int cost) {
    /** The name under which standard output is listed among the outputs. */
    static final String STDOUT = "";

    private static final int MESSAGE_BYTES = 8 << 10;
    private static final Pattern EXCEPTION =
            Pattern.compile("Traceback \\(most|Exception in thread|Fatal error: exception|panic(ked|:)|raised [A-Z_]+");

    /** The files that it wrote, and its standard output if that could be its result. */
    Map<String, byte[]> outputs() {
        Map<String, byte[]> outputs = new TreeMap<>(result.created());
        Invocation invocation = call.invocation();
        if (!invocation.namesOutput() && invocation.answers().isEmpty() && result.stdout().length > 0) {
            outputs.put(STDOUT, result.stdout());
        }
        return outputs;
    }

    byte[] output(String name) {
        return outputs().getOrDefault(name, new byte[0]);
    }

    /** The start of what it printed on each stream. */
    String message() {
        return Stream.of(result.stdout(), result.stderr())
                .map(printed -> Printable.decode(Arrays.copyOf(printed, Math.min(printed.length, MESSAGE_BYTES))))
                .collect(Collectors.joining("\n"))
                .strip();
    }

    boolean died() {
        return !result.ending().exited()
                || (!result.ending().succeeded() && EXCEPTION.matcher(message()).find());
    }

    /** A program that asks questions may die or loop only because the answers ran out. */
    boolean canProve() {
        return !died()
                || (form.answers().isEmpty()
                        && (result.ending().exited() || result.ending().signal() != null));
    }

    /** Signs that a call gave its result by accident, and that a better one may exist. */
    int flaws() {
        boolean ignoresSide = form.has(Form.SIDE)
                && use.sideFiles().isEmpty()
                && result.created().size() < 2;
        return (result.ending().succeeded() ? 0 : 2) + (ignoresOut() || ignoresSide ? 1 : 0);
    }

    /** Whether it was told a name for its result, and wrote no such file. */
    boolean ignoresOut() {
        String out = call.placement().out().replaceAll("^\\./|\\.[^./]*$", "");
        return call.invocation().namesOutput()
                && result.created().keySet().stream().noneMatch(name -> name.contains(out));
    }

    /** How unlikely it is that this is the call that its author meant. */
    int doubt() {
        return program.costAs(Direction.UNKNOWN)
                + (CandidateLog.namesOtherAlgorithm(form.mode() + form.arguments()) ? 8 : 0);
    }
}
