package hfcheck.harness.classroom;

import hfcheck.harness.assignment.Assignment;
import hfcheck.harness.cases.Recipe;
import hfcheck.harness.judge.EncoderJudge;
import hfcheck.harness.judge.OwnFormatJudge;
import hfcheck.harness.judge.Task;
import hfcheck.harness.program.Program;
import hfcheck.harness.runner.Run;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Measures one program on the same large input as all others. It is lines of letters, which trip no byte's fault. */
final class LargeInput {
    static final int MEBIBYTES = 4;

    private static final String BY_FREQUENCY = " etaoinsrhldcumfpgwybvkxjqz.,ETAOINSRHLDCUMFPGWYB";
    private static final int LINE = 72;
    private static final byte[] TEXT = text();
    private static final byte[] FILE = Recipe.of(TEXT).bytes();

    private final Program program;
    private final Assignment assignment;
    private final BiPredicate<Task, Integer> worthRunning;
    private byte @Nullable [] toDecode;
    private Map<String, byte[]> sideFiles = Map.of();

    /** {@code worthRunning} says whether a task is to be tried on data of some size. */
    LargeInput(Program program, BiPredicate<Task, Integer> worthRunning) {
        this.program = program;
        this.assignment = program.setup().assignment();
        this.worthRunning = worthRunning;
        this.toDecode = assignment.sharesFormat() ? FILE : null;
    }

    Measure encode() {
        if (!worthRunning.test(Task.ENCODE, TEXT.length)) {
            return Measure.NOT_RUN;
        }
        Run run = program.encode(TEXT, true);
        if (assignment.sharesFormat()) {
            return Measure.of(run, EncoderJudge.judge(TEXT, run).file() != null);
        }
        toDecode = OwnFormatJudge.wroteFile(TEXT, run) ? run.output() : null;
        sideFiles = run.sideFiles();
        return Measure.of(run, toDecode != null);
    }

    /** In a private format, this needs the file from {@link #encode}. */
    Measure decode() {
        Task task = assignment.sharesFormat() ? Task.DECODE : Task.ROUND_TRIP;
        if (toDecode == null || !worthRunning.test(task, TEXT.length)) {
            return Measure.NOT_RUN;
        }
        Run run = program.decode(toDecode, sideFiles, TEXT.length, true);
        return Measure.of(run, Arrays.equals(run.output(), TEXT));
    }

    private static byte[] text() {
        Random random = new Random(MEBIBYTES);
        byte[] text = new byte[MEBIBYTES << 20];
        for (int i = 0; i < text.length; i++) {
            int rank = (int) (random.nextDouble() * random.nextDouble() * BY_FREQUENCY.length());
            text[i] = (byte) (i % LINE == LINE - 1 ? '\n' : BY_FREQUENCY.charAt(rank));
        }
        return text;
    }
}
