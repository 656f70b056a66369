package hfcheck.harness.matrix;

import hfcheck.harness.cases.Data;
import hfcheck.harness.cases.Recipe;
import hfcheck.harness.judge.Death;
import hfcheck.harness.judge.DecoderJudge;
import hfcheck.harness.judge.EncoderJudge;
import hfcheck.harness.judge.Given;
import hfcheck.harness.judge.HfFile;
import hfcheck.harness.judge.OwnFormatJudge;
import hfcheck.harness.judge.Role;
import hfcheck.harness.judge.Task;
import hfcheck.harness.judge.UsualOutput;
import hfcheck.harness.program.Program;
import hfcheck.harness.program.Slot;
import hfcheck.harness.runner.Run;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Runs one program and judges the run. All that it knows of the program comes from the same two samples, run before
 * any case, so no case can change how another is judged.
 */
public final class Tester implements Retest {
    private static final Recipe WORD = Recipe.of("abracadabra");
    private static final Recipe PAGE =
            Recipe.of(Data.skewed(3000, 26, 1)).withHead(Data.text("head")).withTrailer(Data.text("tail"));

    private final Slot slot;
    private final Program program;
    private final TimePolicy time;
    private final Map<ByteBuffer, Judged> controls = new ConcurrentHashMap<>();
    private final Set<Task> broken = EnumSet.noneOf(Task.class);
    private final UsualOutput ofEncoder;
    private final UsualOutput ofDecoder;

    Tester(Slot slot, int jobs) {
        this.slot = slot;
        this.program = Objects.requireNonNull(slot.program()).atOnce(jobs);
        this.time = new TimePolicy(program, (task, given) -> request(program, task, given, UsualOutput.UNKNOWN));
        this.ofEncoder = learn(Task.ENCODE);
        this.ofDecoder = learn(program.setup().assignment().sharesFormat() ? Task.DECODE : Task.ROUND_TRIP);
    }

    /** The word counts whatever the program's status: some never exit with 0. */
    private UsualOutput learn(Task task) {
        UsualOutput usual = UsualOutput.UNKNOWN;
        for (Recipe sample : can(task) ? List.of(WORD, PAGE) : List.<Recipe>of()) {
            Judged judged = request(program, task, given(task, sample), usual)
                    .map(time::control)
                    .orElse(null);
            if (judged != null && sample.equals(WORD) && judged.losesData() && !judged.isLate() && losesAPage(task)) {
                broken.add(task);
            }
            boolean restoredTheWord = judged != null
                    && sample.equals(WORD)
                    && Arrays.equals(judged.run().output(), WORD.content());
            if (judged == null || !Death.endedWell(judged.run()) || (judged.losesData() && !restoredTheWord)) {
                break;
            }
            usual = usual.and(judged.run());
        }
        return usual;
    }

    private static Given given(Task task, Recipe sample) {
        return task == Task.DECODE ? Given.ValidFile.of(sample.bytes()) : Given.Input.of(sample.content());
    }

    private boolean losesAPage(Task task) {
        return request(program, task, given(task, Recipe.of(PAGE.content())), UsualOutput.UNKNOWN)
                .map(time::once)
                .filter(Judged::losesData)
                .isPresent();
    }

    /** Whether it loses both a word and a page of letters. The instructor's program may only have its own ways. */
    boolean isBroken(Task task) {
        return broken.contains(task) && !slot.instructor();
    }

    public Slot slot() {
        return slot;
    }

    public Program program() {
        return program;
    }

    public UsualOutput usual(Role role) {
        return role == Role.ENCODER ? ofEncoder : ofDecoder;
    }

    public boolean can(Task task) {
        return (task.role() == Role.DECODER || program.encodeCommand().isPresent())
                && (task.role() == Role.ENCODER || program.decodeCommand().isPresent());
    }

    TimePolicy time() {
        return time;
    }

    /** Many damaged files come from the same intact one, which is decoded once. */
    Judged control(Request intact) {
        return controls.computeIfAbsent(ByteBuffer.wrap(intact.given().bytes()), unseen -> time.settle(intact));
    }

    @Override
    public Optional<Judged> retest(Task task, Given given) {
        return retest(program, task, given);
    }

    /** With a variant of the program, such as another build of it. */
    public Optional<Judged> retest(Program variant, Task task, Given given) {
        if (!can(task)) {
            return Optional.empty();
        }
        if (!(given instanceof Given.Laid laid)) {
            return request(variant, task, given, ofDecoder).map(time::once);
        }
        return retest(task, laid.usual())
                .flatMap(usual -> LayoutTrial.request(this, task, laid, usual.faults()))
                .map(time::once);
    }

    /** For a round trip, this runs the encoder, and is empty if that writes no file. */
    Optional<Request> request(Program variant, Task task, Given given, UsualOutput usual) {
        if (task == Task.DECODE) {
            return Optional.of(
                    given instanceof Given.Damaged damaged
                            ? decoding(variant, damaged, usual)
                            : decoding(variant, given, HfFile.read(given.bytes()), usual));
        }
        byte[] input = given.bytes();
        Request encoding = encoding(variant, given, input);
        return task == Task.ENCODE
                ? Optional.of(encoding)
                : restoring(variant, given, input, time.once(encoding).run());
    }

    static Request encoding(Program program, Given given, byte[] input) {
        return new Request(
                Task.ENCODE,
                given,
                input.length,
                limit -> program.encode(input, limit),
                run -> program.setup().assignment().sharesFormat()
                        ? EncoderJudge.judge(input, run).faults()
                        : OwnFormatJudge.judgeEncoding(input, run));
    }

    static Request decoding(Program program, Given given, HfFile file, UsualOutput usual) {
        int plainSize = file.content().length;
        return new Request(
                Task.DECODE,
                given,
                Math.max(file.bytes().length, plainSize),
                limit -> program.decode(file.bytes(), Map.of(), plainSize, limit),
                run -> DecoderJudge.judge(file, run, usual));
    }

    static Request decoding(Program program, Given.Damaged given, UsualOutput usual) {
        byte[] file = given.bytes();
        return new Request(
                Task.DECODE,
                given,
                8L * file.length,
                limit -> program.decode(file, given.sideFiles(), 8L * file.length, limit),
                run -> OwnFormatJudge.judgeDamaged(file, run, usual));
    }

    /** The second half of a round trip. */
    static Optional<Request> restoring(Program program, Given given, byte[] input, Run encoding) {
        return Optional.ofNullable(encoding.output())
                .filter(file -> OwnFormatJudge.wroteFile(input, encoding))
                .map(file -> new Request(
                        Task.ROUND_TRIP,
                        given,
                        Math.max(file.length, input.length),
                        limit -> program.decode(file, encoding.sideFiles(), input.length, limit),
                        run -> OwnFormatJudge.judgeRoundTrip(input, run)));
    }
}
