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
        Optional<Run> encoding = runs.encode(one.name(), traits, input);
        IntFunction<Run> onFirst = size -> runs.program().encode(Arrays.copyOf(input, size), false);
        enter(
                runs,
                one,
                Role.ENCODER,
                traits,
                encoding.map(run -> runs.allowingForPace(
                        Role.ENCODER, OwnFormatJudge.judgeEncoding(input, run), run, input.length, onFirst)));
        if (!runs.decodes()) {
            return;
        }
        if (encoding.isPresent() && !OwnFormatJudge.wroteFile(input, encoding.get())) {
            runs.log().recordBlocked(one.name(), Role.ROUND_TRIP, runs.name());
        } else {
            Optional<Run> decoding =
                    encoding.flatMap(run -> runs.restore(one.name(), traits, fileOf(run), run.sideFiles()));
            enter(runs, one, Role.ROUND_TRIP, traits, decoding.map(run -> judgeRoundTrip(input, run, runs)));
        }
    }

    private static List<Fault> judgeRoundTrip(byte[] input, Run decoding, ProgramRuns runs) {
        List<Fault> faults = OwnFormatJudge.judgeRoundTrip(input, decoding);
        if (faults.isEmpty()) {
            runs.habits().learn(decoding);
        }
        IntFunction<Run> onFirst = size -> runs.runAgain(runs.program(), Role.ROUND_TRIP, Arrays.copyOf(input, size))
                .orElse(decoding);
        return runs.allowingForPace(Role.ROUND_TRIP, faults, decoding, input.length, onFirst);
    }

    private static void enter(ProgramRuns runs, Case one, Role role, Traits traits, Optional<List<Fault>> faults) {
        faults.ifPresent(all -> runs.log().observe(new Observation(one.name(), role, traits, all, one.data())));
        runs.log().record(one.name(), role, role == Role.ROUND_TRIP ? runs.name() : null, faults);
    }

    /** There is no file to cut if the encoder makes none; that shows on the inputs. */
    private static void offerDamaged(Case one, byte[] data, ProgramRuns runs) {
        if (!(one instanceof Case.Cut cut)) {
            offer(one.name(), data, runs.program().usualSideFiles(), runs);
        } else if (runs.encodes()) {
            runs.encode(one.name(), Traits.ofInput(data), data)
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
        Optional<List<Fault>> faults = runs.offer(kind, file, sideFiles, 8L * file.length)
                .map(run -> OwnFormatJudge.judgeDamaged(file, run, runs.habits()));
        faults.ifPresent(all -> runs.log().observe(new Observation(name, Role.DECODER, null, all, () -> file)));
        runs.log().record(name, Role.DECODER, null, faults);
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
