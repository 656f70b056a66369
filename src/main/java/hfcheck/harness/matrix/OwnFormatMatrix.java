package hfcheck.harness.matrix;

import hfcheck.harness.cases.Case;
import hfcheck.harness.diagnosis.Observation;
import hfcheck.harness.diagnosis.Retest;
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
            } else if (runs.decodes()) {
                offerDamaged(one, data, runs);
            }
        }
    }

    private static void roundTrip(Case one, byte[] input, ProgramRuns runs) {
        Traits traits = Traits.ofInput(input);
        Optional<Run> encoding = runs.encode(one.name(), traits, input);
        enter(runs, one, Role.ENCODER, traits, encoding.map(run -> OwnFormatJudge.judgeEncoding(input, run)));
        if (!runs.decodes()) {
            return;
        }
        if (encoding.isPresent() && !OwnFormatJudge.wroteFile(input, encoding.get())) {
            runs.log().recordBlocked(one.name(), Role.ROUND_TRIP, runs.name());
        } else {
            Optional<Run> decoding =
                    encoding.flatMap(run -> runs.restore(one.name(), traits, fileOf(run), run.sideFiles()));
            enter(runs, one, Role.ROUND_TRIP, traits, decoding.map(run -> OwnFormatJudge.judgeRoundTrip(input, run)));
        }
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
        Optional<List<Fault>> faults =
                runs.offer(kind, file, sideFiles, 8L * file.length).map(run -> OwnFormatJudge.judgeDamaged(file, run));
        faults.ifPresent(all -> runs.log().observe(new Observation(name, Role.DECODER, null, all, () -> file)));
        runs.log().record(name, Role.DECODER, null, faults);
    }

    private static byte[] fileOf(Run encoding) {
        return Objects.requireNonNull(encoding.output());
    }

    /** Damaged files are not shrunk, so only inputs come here. */
    @Override
    public Retest retest(ProgramRuns runs) {
        return (role, input) -> {
            Run encoding = runs.program().encode(input, false);
            if (role == Role.ENCODER) {
                return OwnFormatJudge.judgeEncoding(input, encoding);
            }
            return OwnFormatJudge.wroteFile(input, encoding)
                    ? OwnFormatJudge.judgeRoundTrip(
                            input, runs.program().decode(fileOf(encoding), encoding.sideFiles(), input.length, false))
                    : List.of();
        };
    }
}
