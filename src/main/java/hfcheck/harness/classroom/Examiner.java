package hfcheck.harness.classroom;

import hfcheck.harness.Entrant;
import hfcheck.harness.Gate;
import hfcheck.harness.Harness;
import hfcheck.harness.Lineup;
import hfcheck.harness.Progress;
import hfcheck.harness.SavedFiles;
import hfcheck.harness.cases.Recipe;
import hfcheck.harness.classroom.Roster.Submission;
import hfcheck.harness.judge.Role;
import hfcheck.harness.program.Installer;
import hfcheck.harness.program.Program;
import hfcheck.harness.program.Unavailable;
import hfcheck.harness.report.CaseResult.Status;
import hfcheck.harness.report.Implementation;
import hfcheck.harness.report.Pairing;
import hfcheck.harness.report.Report;
import hfcheck.harness.runner.RunnerFault;
import hfcheck.harness.text.BadInput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds, judges and measures unpacked submissions. It throws only for faults on our side. */
final class Examiner {
    /** A submission's own name could be taken for that of a peer. */
    private static final String SUBJECT = "program";

    private static final Path FINDINGS = Path.of("findings");
    private static final byte[] WORD = "abracadabra".getBytes(StandardCharsets.US_ASCII);

    private final Terms terms;
    private final boolean withInstructor;
    private final Redaction redaction;

    Examiner(Terms terms, boolean withInstructor, Redaction redaction) {
        this.terms = terms;
        this.withInstructor = withInstructor;
        this.redaction = redaction;
    }

    /** The files that reproduce findings go in {@code draft}. The result has no fingerprint yet. */
    Result examine(Submission submission, Path sources, Path draft, Progress progress) throws IOException {
        Program program;
        try {
            program = new Installer(terms.setup()).fromSubmission(sources);
        } catch (BadInput | InvalidPathException badManifest) {
            return notRun(submission, Standing.DID_NOT_BUILD, String.valueOf(badManifest.getMessage()));
        } catch (Unavailable e) {
            return switch (e.stage()) {
                case BUILD -> notRun(submission, Standing.DID_NOT_BUILD, e.reason());
                case PROGRAM -> notRun(submission, Standing.NO_PROGRAM_FOUND, e.reason());
                case SANDBOX -> throw new RunnerFault(e.reason(), e);
            };
        }
        try (Lineup lineup = new Lineup(terms.setup())) {
            lineup.add(SUBJECT, null, true, () -> program);
            addPeers(lineup);
            Report report = Harness.notJudgingPeers(terms.suite(), progress)
                    .run(lineup.entrants(), Gate.DEFAULT, new SavedFiles(draft.resolve(FINDINGS), FINDINGS));

            return complete(submission, program, report);
        }
    }

    private void addPeers(Lineup lineup) throws IOException {
        if (!withInstructor) {
            lineup.addReference(false);
            return;
        }
        lineup.addPeers(terms.references());
        for (Entrant peer : lineup.entrants()) {
            if (peer.program() == null) {
                throw new RunnerFault("the instructor's program could not be started this time");
            }
        }
    }

    private Result complete(Submission submission, Program program, Report report) throws IOException {
        Implementation judged = redaction.of(report.implementations().get(0), submission.name());
        boolean ownFormat = terms.suite().ownFormat();
        // A half that cannot finish even one word would only keep the class waiting, as a measured job runs alone.
        boolean encodes = judged.encode() != null
                && (passesAny(judged, Role.ENCODER)
                        || program.encode(WORD, false).ending().exited());
        boolean decodes = judged.decode() != null
                && (ownFormat
                        || passesAny(judged, Role.DECODER)
                        || program.decode(Recipe.of(WORD).bytes(), WORD.length, false)
                                .ending()
                                .exited());
        LargeInput large = new LargeInput(program, ownFormat);
        Row.Half encoder = judged.encode() == null
                ? null
                : new Row.Half(
                        judged.encode(),
                        encodes ? large.encode() : Measure.NOT_RUN,
                        pairing(report, SUBJECT, Lineup.INSTRUCTOR));
        Row.Half decoder = judged.decode() == null
                ? null
                : new Row.Half(
                        judged.decode(),
                        decodes ? large.decode() : Measure.NOT_RUN,
                        pairing(report, Lineup.INSTRUCTOR, SUBJECT));
        Specimens specimens = encodes && !ownFormat ? Specimens.of(program) : Specimens.NONE;
        return new Result(null, Row.judged(submission, judged, encoder, decoder), judged, specimens);
    }

    private static boolean passesAny(Implementation program, Role role) {
        return program.cases().stream().anyMatch(result -> result.role() == role && result.status() == Status.PASSED);
    }

    private static @Nullable Pairing pairing(Report report, String encoder, String decoder) {
        return report.matrix().stream()
                .filter(pair -> List.of(pair.encoder(), pair.decoder()).equals(List.of(encoder, decoder)))
                .findFirst()
                .orElse(null);
    }

    Result notRun(Submission submission, Standing outcome, String reason) {
        String shown = redaction.of(reason);
        return new Result(
                null,
                Row.notRun(submission, outcome, shown),
                Implementation.unavailable(submission.name(), null, shown),
                Specimens.NONE);
    }
}
