package hfcheck.harness.classroom;

import hfcheck.harness.Harness;
import hfcheck.harness.classroom.Submissions.Submission;
import hfcheck.harness.gate.Gate;
import hfcheck.harness.gate.ProgramResult;
import hfcheck.harness.intake.Intake;
import hfcheck.harness.intake.Slots;
import hfcheck.harness.io.Progress;
import hfcheck.harness.judge.Task;
import hfcheck.harness.machine.RunnerFault;
import hfcheck.harness.machine.Trouble;
import hfcheck.harness.matrix.Matrix;
import hfcheck.harness.matrix.MatrixLog;
import hfcheck.harness.matrix.Pairing;
import hfcheck.harness.matrix.Plan;
import hfcheck.harness.matrix.Tester;
import hfcheck.harness.program.Program;
import hfcheck.harness.program.Slot;
import hfcheck.harness.program.Unavailable;
import hfcheck.harness.report.Report;
import hfcheck.harness.reproduce.SavedFiles;
import hfcheck.harness.text.BadInput;
import hfcheck.harness.text.Message;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds, judges and measures unpacked submissions. It throws only for faults on our side. */
final class SubmissionJudge {
    /** A submission's own name could be taken for that of a peer. */
    private static final String SUBJECT = Slots.PROGRAM;

    private final ClassSettings settings;
    private final ClassManifests manifests;
    private final boolean withInstructor;
    private final Redaction redaction;
    private final Plan plan;

    SubmissionJudge(
            ClassSettings settings, ClassManifests manifests, boolean withInstructor, Redaction redaction, Plan plan) {
        this.plan = plan;
        this.manifests = manifests;
        this.settings = settings;
        this.withInstructor = withInstructor;
        this.redaction = redaction;
    }

    /** What the instructor's manifest for it says, as text. */
    String manifestOf(Submission submission) {
        return manifests.of(submission).toString();
    }

    /** The files that reproduce findings go in {@code draft}. The result has no fingerprint yet. */
    Result examine(Submission submission, Path sources, Path draft, Progress progress) throws IOException {
        Program program;
        try {
            program = new Intake(settings.setup(), progress).fromSubmission(sources, manifests.of(submission));
        } catch (BadInput | InvalidPathException badManifest) {
            return notRun(submission, Outcome.DID_NOT_BUILD, Trouble.explain(badManifest));
        } catch (Unavailable e) {
            manifests.saveDraft(submission, e.draft(settings.words()));
            return switch (e.stage()) {
                case BUILD -> notRun(submission, Outcome.DID_NOT_BUILD, e.explanation());
                case PROGRAM -> notRun(submission, Outcome.NO_PROGRAM_FOUND, e.explanation());
                case TOOL -> notRun(submission, Outcome.NOT_JUDGED, e.explanation());
                case SANDBOX -> throw new RunnerFault(e.explanation(), e);
            };
        }
        try (Slots slots = new Slots(settings.setup())) {
            slots.addProgram(() -> program);
            addPeers(slots);
            MatrixLog matrix = Matrix.run(slots.all(), plan.forMatrix(), Gate.DEFAULT::fails, progress);
            Report report = Harness.report(
                    matrix,
                    slots.all(),
                    plan,
                    Gate.DEFAULT,
                    new SavedFiles(draft.resolve(Results.FINDINGS), Results.FINDINGS, null, settings.words()),
                    progress);

            return complete(submission, matrix, report);
        }
    }

    private void addPeers(Slots slots) throws IOException {
        if (!withInstructor) {
            slots.addReference(Slot.Part.PARTNER);
            return;
        }
        slots.addPeers(settings.references(), Slot.Part.PARTNER);
        for (Slot peer : slots.all()) {
            if (peer.program() == null) {
                throw new RunnerFault(Message.of("classroom.instructor-lost"));
            }
        }
    }

    private Result complete(Submission submission, MatrixLog matrix, Report report) throws IOException {
        ProgramResult judged =
                redaction.of(named(submission.name(), report.implementations().get(0)));
        Tester tester = matrix.programs().get(0).tester();
        LargeInput large = new LargeInput(tester.program(), (task, size) -> matrix.wouldRun(tester, task, size));
        Row.CallResult encoder = judged.encode() == null
                ? null
                : new Row.CallResult(judged.encode(), large.encode(), pairing(report, SUBJECT, Slots.INSTRUCTOR));
        Row.CallResult decoder = judged.decode() == null
                ? null
                : new Row.CallResult(judged.decode(), large.decode(), pairing(report, Slots.INSTRUCTOR, SUBJECT));
        RecordedFiles recorded = settings.assignment().sharesFormat() && matrix.wouldRun(tester, Task.ENCODE, 0)
                ? RecordedFiles.of(tester)
                : RecordedFiles.NONE;
        return new Result(null, Row.judged(submission, judged, encoder, decoder), judged, recorded);
    }

    private static ProgramResult named(String name, ProgramResult program) {
        return new ProgramResult(
                name,
                program.description(),
                program.verdict(),
                program.answers(),
                program.underTest(),
                program.instructor(),
                program.reason(),
                program.runner(),
                program.encode(),
                program.decode(),
                program.notes(),
                program.findings(),
                program.cases(),
                program.abilities());
    }

    private static @Nullable Pairing pairing(Report report, String encoder, String decoder) {
        return report.matrix().stream()
                .filter(pair -> List.of(pair.encoder(), pair.decoder()).equals(List.of(encoder, decoder)))
                .findFirst()
                .orElse(null);
    }

    Result notRun(Submission submission, Outcome outcome, Message reason) {
        Message shown = reason.mapText(redaction::of);
        return new Result(
                null,
                Row.notRun(submission, outcome, shown),
                ProgramResult.unavailable(submission.name(), shown),
                RecordedFiles.NONE);
    }
}
