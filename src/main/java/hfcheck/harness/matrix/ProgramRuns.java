package hfcheck.harness.matrix;

import hfcheck.harness.cases.Recipe;
import hfcheck.harness.diagnosis.Traits;
import hfcheck.harness.judge.DecoderJudge;
import hfcheck.harness.judge.Fault;
import hfcheck.harness.judge.Habits;
import hfcheck.harness.judge.HfFile;
import hfcheck.harness.judge.Level;
import hfcheck.harness.judge.OwnFormatJudge;
import hfcheck.harness.judge.Role;
import hfcheck.harness.judge.Topic;
import hfcheck.harness.judge.Words;
import hfcheck.harness.program.Program;
import hfcheck.harness.program.Slot;
import hfcheck.harness.runner.Ending;
import hfcheck.harness.runner.Run;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** One program during a run: what it has been seen to do, and how much more of it is worth running. */
public final class ProgramRuns {
    private final Slot slot;
    private final Program program;
    private final CaseLog log = new CaseLog();
    private final Habits habits = new Habits();
    private final HangPolicy encoding = new HangPolicy();
    private final HangPolicy restoring = new HangPolicy();
    private final HangPolicy refusing = new HangPolicy();
    private final Map<ByteBuffer, Map<String, byte[]>> offeredWith = new HashMap<>();
    private boolean calibrated;

    public ProgramRuns(Slot slot, Program program) {
        this.slot = slot;
        this.program = program;
    }

    public Slot slot() {
        return slot;
    }

    public String name() {
        return slot.name();
    }

    public Program program() {
        return program;
    }

    public CaseLog log() {
        return log;
    }

    boolean encodes() {
        return program.encodeCommand().isPresent();
    }

    boolean decodes() {
        return program.decodeCommand().isPresent();
    }

    /** Empty if the case is left out. */
    Optional<Run> encode(String caseName, Traits traits, byte[] input) {
        return attempt(encoding, kind(caseName, traits), input.length, () -> program.encode(input, false));
    }

    Optional<Run> restore(String caseName, Traits traits, byte[] file, Map<String, byte[]> sideFiles) {
        return attempt(
                restoring,
                kind(caseName, traits),
                traits.size(),
                () -> program.decode(file, sideFiles, traits.size(), false));
    }

    /** For a file that is not valid. All of a kind are left out after one of them hangs. */
    Optional<Run> offer(String kind, byte[] file, Map<String, byte[]> sideFiles, long plainSize) {
        if (!sideFiles.isEmpty()) {
            offeredWith.put(ByteBuffer.wrap(file), sideFiles);
        }
        return attempt(refusing, kind, 0, () -> program.decode(file, sideFiles, plainSize, false));
    }

    /** Those that lay beside a damaged file of a private format. */
    public Map<String, byte[]> sideFilesOf(byte[] file) {
        return offeredWith.getOrDefault(ByteBuffer.wrap(file), program.usualSideFiles());
    }

    /** Runs a variant of this program outside the matrix. Empty if a round trip ends at the encoder. */
    public Optional<Run> runAgain(Program variant, Role role, byte[] given) {
        if (role == Role.DECODER) {
            long plainSize = variant.setup().ownFormat()
                    ? 8L * given.length
                    : HfFile.read(given).content().length;
            return Optional.of(variant.decode(given, sideFilesOf(given), plainSize, false));
        }
        Run encoded = variant.encode(given, false);
        return role == Role.ENCODER
                ? Optional.of(encoded)
                : Optional.ofNullable(encoded.output())
                        .filter(file -> OwnFormatJudge.wroteFile(given, encoded))
                        .map(file -> variant.decode(file, encoded.sideFiles(), given.length, false));
    }

    /** Turns a timeout into advice if the program's times on the start of the same data foretell it. */
    List<Fault> allowingForPace(Role role, List<Fault> faults, Run run, int size, IntFunction<Run> runOnFirst) {
        Optional<String> pace =
                run.ending().kind() == Ending.Kind.OUT_OF_TIME ? Pace.explain(size, run, runOnFirst) : Optional.empty();
        if (pace.isEmpty()) {
            return faults;
        }
        (role == Role.ENCODER ? encoding : restoring).noteTooSlow(size);
        String summary =
                (role == Role.ENCODER ? "The encoder " : "The decoder ") + pace.get() + Words.ending(run) + ".";
        return List.of(faults.get(0).seenAs(Level.SHOULD, Topic.SPEED, summary));
    }

    /** Whether it is still being given any cases. */
    boolean endsOnSmallCases() {
        return encoding.allows("", 0) && restoring.allows("", 0);
    }

    Habits habits() {
        return habits;
    }

    private static Optional<Run> attempt(HangPolicy patience, String kind, long size, Supplier<Run> action) {
        if (!patience.allows(kind, size)) {
            return Optional.empty();
        }
        Run run = action.get();
        patience.note(kind, size, run);
        return Optional.of(run);
    }

    /** Trees of one or two leaves are a kind of their own, wherever they turn up; else a case's folder is its kind. */
    private static String kind(String caseName, Traits traits) {
        return traits.leaves() <= 2 ? traits.leaves() + " leaves" : caseName.substring(0, caseName.lastIndexOf('/'));
    }

    /** Judges a decoder's run, and learns from it what the program does when all goes well. */
    List<Fault> judge(HfFile file, Run run) {
        if (file.demand() == HfFile.Demand.RESTORE
                && DecoderJudge.restored(file, run)
                && run.ending().succeeded()) {
            habits.learn(run);
        } else if (!habits.known() && !calibrated && run.ending().exited()) {
            calibrate();
        }
        return DecoderJudge.judge(file, run, habits);
    }

    /** For a program that has not yet exited 0 on a good file: perhaps it never does. */
    private void calibrate() {
        calibrated = true;
        HfFile plain = HfFile.read(Recipe.of("abracadabra").bytes());
        Run run = program.decode(plain.bytes(), plain.content().length, false);
        if (DecoderJudge.restored(plain, run)) {
            habits.learn(run);
        }
    }
}
