package hfcheck.harness;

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
import java.util.Objects;
import java.util.Optional;

/** The exam for private formats: each program meets only its own files. */
final class OwnFormatExam implements Exam {
    @Override
    public void sit(Case one, List<Examinee> examinees) {
        byte[] data = one.data().get();
        for (Examinee examinee : examinees) {
            if (one instanceof Case.Input) {
                if (examinee.encodes()) {
                    roundTrip(one, data, examinee);
                }
            } else if (examinee.decodes()) {
                damaged(one, data, examinee).ifPresent(file -> offer(one.name(), file, examinee));
            }
        }
    }

    private static void roundTrip(Case one, byte[] input, Examinee examinee) {
        Traits traits = Traits.ofInput(input);
        Optional<Run> encoding = examinee.encode(one.name(), traits, input);
        enter(examinee, one, Role.ENCODER, traits, encoding.map(run -> OwnFormatJudge.judgeEncoding(input, run)));
        if (!examinee.decodes()) {
            return;
        }
        if (encoding.isPresent() && !OwnFormatJudge.wroteFile(input, encoding.get())) {
            examinee.transcript().recordBlocked(one.name(), Role.ROUND_TRIP, examinee.name());
        } else {
            Optional<Run> decoding = encoding.flatMap(run -> examinee.restore(one.name(), traits, fileOf(run)));
            enter(
                    examinee,
                    one,
                    Role.ROUND_TRIP,
                    traits,
                    decoding.map(run -> OwnFormatJudge.judgeRoundTrip(input, run)));
        }
    }

    private static void enter(Examinee examinee, Case one, Role role, Traits traits, Optional<List<Fault>> faults) {
        faults.ifPresent(
                all -> examinee.transcript().observe(new Observation(one.name(), role, traits, all, one.data())));
        examinee.transcript().record(one.name(), role, role == Role.ROUND_TRIP ? examinee.name() : null, faults);
    }

    /** There is no file to cut if the encoder makes none; that shows on the inputs. */
    private static Optional<byte[]> damaged(Case one, byte[] data, Examinee examinee) {
        if (!(one instanceof Case.Cut cut)) {
            return Optional.of(data);
        }
        return (examinee.encodes() ? examinee.encode(one.name(), Traits.ofInput(data), data) : Optional.<Run>empty())
                .filter(run -> OwnFormatJudge.wroteFile(data, run))
                .map(OwnFormatExam::fileOf)
                .map(file ->
                        Arrays.copyOf(file, Math.min(file.length, cut.kept().applyAsInt(file.length))));
    }

    private static void offer(String name, byte[] file, Examinee examinee) {
        String kind = name.substring(0, name.lastIndexOf('/'));
        Optional<List<Fault>> faults =
                examinee.offer(kind, file, 8L * file.length).map(run -> OwnFormatJudge.judgeDamaged(file, run));
        faults.ifPresent(
                all -> examinee.transcript().observe(new Observation(name, Role.DECODER, null, all, () -> file)));
        examinee.transcript().record(name, Role.DECODER, null, faults);
    }

    private static byte[] fileOf(Run encoding) {
        return Objects.requireNonNull(encoding.output());
    }

    /** Damaged files are not shrunk, so only inputs come here. */
    @Override
    public Retest retest(Examinee examinee) {
        return (role, input) -> {
            Run encoding = examinee.program().encode(input, false);
            if (role == Role.ENCODER) {
                return OwnFormatJudge.judgeEncoding(input, encoding);
            }
            return OwnFormatJudge.wroteFile(input, encoding)
                    ? OwnFormatJudge.judgeRoundTrip(
                            input, examinee.program().decode(fileOf(encoding), input.length, false))
                    : List.of();
        };
    }
}
