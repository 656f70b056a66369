package hfcheck.harness.matrix;

import hfcheck.harness.cases.Case;
import hfcheck.harness.cases.Recipe;
import hfcheck.harness.diagnosis.Observation;
import hfcheck.harness.diagnosis.Retest;
import hfcheck.harness.diagnosis.Traits;
import hfcheck.harness.judge.Death;
import hfcheck.harness.judge.ExchangeJudge;
import hfcheck.harness.judge.Fault;
import hfcheck.harness.judge.HfFile;
import hfcheck.harness.judge.Role;
import hfcheck.harness.runner.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The files that pass between one program and the instructor's, and that no rule of the text accounts for: a valid file
 * of the program's that he cannot read, and a faulty file of his that the program cannot.
 *
 * <p>Both kinds follow from an input, so each is observed, and later shrunk, as a round trip of that input.
 */
public final class Exchanges {
    private final ProgramRuns program;
    private final ProgramRuns instructor;
    private final Map<Role, List<Observation>> observations = new EnumMap<>(Role.class);

    Exchanges(ProgramRuns program, ProgramRuns instructor) {
        this.program = program;
        this.instructor = instructor;
    }

    public ProgramRuns instructor() {
        return instructor;
    }

    /** {@code half} is the program's half that takes part. */
    void observe(Role half, Case one, Traits traits, List<Fault> faults) {
        observations(half).add(new Observation(one.name(), Role.ROUND_TRIP, traits, faults, one.data()));
    }

    public List<Observation> observations(Role half) {
        return observations.computeIfAbsent(half, none -> new ArrayList<>());
    }

    /** The file that passes for this input, if the encoder in question writes one. */
    public Optional<byte[]> file(Role half, byte[] input) {
        Run encoding = (half == Role.ENCODER ? program : instructor).program().encode(input, false);
        return Optional.ofNullable(encoding.output()).filter(file -> wroteFile(encoding));
    }

    static boolean wroteFile(Run encoding) {
        return encoding.ending().exited() && Death.of(encoding).isEmpty() && encoding.output() != null;
    }

    /** Makes the exchange again on other data, with the same exceptions as the matrix makes. */
    public Retest retest(Role half) {
        return (role, input) -> file(half, input)
                .filter(file -> holds(file, input) == (half == Role.ENCODER))
                .flatMap(file -> {
                    ProgramRuns reader = half == Role.ENCODER ? instructor : program;
                    Run run = reader.program().decode(file, input.length, false);
                    if (ExchangeJudge.cameBack(input, run, reader.habits()) || isExcused(half, input)) {
                        return Optional.empty();
                    }
                    return Optional.of(
                            half == Role.ENCODER
                                    ? ExchangeJudge.sent(input, file, run)
                                    : ExchangeJudge.received(input, HfFile.read(file), run));
                })
                .stream()
                .toList();
    }

    private boolean isExcused(Role half, byte[] input) {
        boolean failsHisOwn = instructor.encodes()
                && instructor.decodes()
                && file(Role.DECODER, input)
                        .filter(his -> restores(instructor, his, input))
                        .isEmpty();
        return failsHisOwn
                || (half == Role.DECODER && !restores(program, Recipe.of(input).bytes(), input));
    }

    private static boolean restores(ProgramRuns decoder, byte[] file, byte[] input) {
        return ExchangeJudge.cameBack(input, decoder.program().decode(file, input.length, false), decoder.habits());
    }

    private static boolean holds(byte[] file, byte[] input) {
        HfFile read = HfFile.read(file);
        return read.anatomy().fault().isEmpty() && Arrays.equals(read.content(), input);
    }

    /** Whether a run of this program's decoder, or of the instructor's, gave the input back. */
    public boolean cameBack(Role half, byte[] input, Run decoding) {
        return ExchangeJudge.cameBack(input, decoding, (half == Role.ENCODER ? instructor : program).habits());
    }
}
