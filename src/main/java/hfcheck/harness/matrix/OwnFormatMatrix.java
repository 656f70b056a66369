package hfcheck.harness.matrix;

import hfcheck.harness.cases.Case;
import hfcheck.harness.diagnosis.Observation;
import hfcheck.harness.diagnosis.Traits;
import hfcheck.harness.judge.Fault;
import hfcheck.harness.judge.OwnFormatJudge;
import hfcheck.harness.judge.Role;
import hfcheck.harness.runner.Run;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The matrix for private formats: each program meets only its own files. */
public final class OwnFormatMatrix implements Matrix {
    @Override
    public void run(Case one, List<ProgramRuns> programs) {
        byte[] data = one.data().get();
        for (ProgramRuns runs : programs) {
            if (one instanceof Case.Input) {
                if (runs.encodes()) {
                    roundTrip(one, data, runs);
                }
            } else if (one instanceof Case.Laid laid) {
                lay(laid, data, runs);
            } else if (runs.decodes()) {
                offerDamaged(one, data, runs);
            }
        }
    }

    private void lay(Case.Laid one, byte[] data, ProgramRuns runs) {
        if (runs.encodes()) {
            LayoutTrial.run(one, runs, Role.ENCODER, data, this);
        }
        if (runs.encodes() && runs.decodes()) {
            LayoutTrial.run(one, runs, Role.ROUND_TRIP, data, this);
        }
    }

    private static void roundTrip(Case one, byte[] input, ProgramRuns runs) {
        Traits traits = Traits.ofInput(input);
        Optional<Judged> encoding =
                runs.encode(one.name(), traits, input, run -> OwnFormatJudge.judgeEncoding(input, run));
        enter(runs, one, Role.ENCODER, traits, encoding);
        if (!runs.decodes()) {
            return;
        }
        if (encoding.isPresent()
                && !OwnFormatJudge.wroteFile(input, encoding.get().run())) {
            runs.log().recordBlocked(one.name(), Role.ROUND_TRIP, runs.name());
        } else {
            enter(
                    runs,
                    one,
                    Role.ROUND_TRIP,
                    traits,
                    encoding.flatMap(judged -> restore(one, traits, input, judged.run(), runs)));
        }
    }

    private static Optional<Judged> restore(Case one, Traits traits, byte[] input, Run encoding, ProgramRuns runs) {
        IntFunction<@Nullable Run> onFirst =
                size -> runs.runAgain(runs.program(), Role.ROUND_TRIP, Arrays.copyOf(input, size))
                        .orElse(null);
        Optional<Judged> result = runs.restore(
                one.name(),
                traits,
                fileOf(encoding),
                encoding.sideFiles(),
                new Pace(Role.ROUND_TRIP, input.length, onFirst),
                run -> OwnFormatJudge.judgeRoundTrip(input, run));
        result.filter(judged -> judged.faults().isEmpty())
                .ifPresent(judged -> runs.habits().learn(judged.run()));
        return result;
    }

    private static void enter(ProgramRuns runs, Case one, Role role, Traits traits, Optional<Judged> result) {
        result.ifPresent(
                judged -> runs.log().observe(new Observation(one.name(), role, traits, judged.faults(), one.data())));
        runs.log().record(one.name(), role, role == Role.ROUND_TRIP ? runs.name() : null, result);
    }

    /** There is no file to cut if the encoder makes none; that shows on the inputs. */
    private static void offerDamaged(Case one, byte[] data, ProgramRuns runs) {
        if (!(one instanceof Case.Cut cut)) {
            offer(one.name(), data, runs.program().usualSideFiles(), runs);
        } else if (runs.encodes()) {
            runs.encode(one.name(), Traits.ofInput(data), data, run -> OwnFormatJudge.judgeEncoding(data, run))
                    .map(Judged::run)
                    .filter(run -> OwnFormatJudge.wroteFile(data, run))
                    .ifPresent(run -> {
                        byte[] file = fileOf(run);
                        int kept = Math.min(file.length, cut.kept().applyAsInt(file.length));
                        offer(one.name(), Arrays.copyOf(file, kept), run.sideFiles(), runs);
                    });
        }
    }

    private static void offer(String name, byte[] file, Map<String, byte[]> sideFiles, ProgramRuns runs) {
        String kind = name.substring(0, name.lastIndexOf('/'));
        Optional<Judged> result = runs.offer(
                kind, file, sideFiles, 8L * file.length, run -> OwnFormatJudge.judgeDamaged(file, run, runs.habits()));
        result.ifPresent(
                judged -> runs.log().observe(new Observation(name, Role.DECODER, null, judged.faults(), () -> file)));
        runs.log().record(name, Role.DECODER, null, result);
    }

    private static byte[] fileOf(Run encoding) {
        return Objects.requireNonNull(encoding.output());
    }

    @Override
    public List<Fault> judge(ProgramRuns runs, Role role, byte[] given, Run run) {
        return switch (role) {
            case ENCODER -> OwnFormatJudge.judgeEncoding(given, run);
            case ROUND_TRIP -> OwnFormatJudge.judgeRoundTrip(given, run);
            case DECODER -> OwnFormatJudge.judgeDamaged(given, run, runs.habits());
        };
    }
}
