package hfcheck.harness.classroom;

import hfcheck.harness.Progress;
import hfcheck.harness.classroom.Roster.Submission;
import hfcheck.harness.classroom.unpack.Unpacker;
import hfcheck.harness.classroom.unpack.Unreadable;
import hfcheck.harness.report.HtmlReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** Takes one submission after another from its archive to its published page, unless that page is still good. */
final class Sitting {
    /** A finished submission. */
    record Done(Submission submission, Row row, Specimens specimens, String fingerprint, boolean reused) {}

    private final Terms terms;
    private final Results results;
    private final Examiner examiner;
    private final String termsFingerprint;
    private final String toolsFingerprint;

    Sitting(Terms terms, String termsFingerprint, Results results, Examiner examiner) {
        this.terms = terms;
        this.results = results;
        this.examiner = examiner;
        this.termsFingerprint = termsFingerprint;
        this.toolsFingerprint = terms.toolsFingerprint();
    }

    /** Throws only if no page at all can be written. */
    Done take(Submission submission, boolean again, Progress progress) throws IOException {
        try (Results.Desk desk = results.desk(submission)) {
            try {
                return judge(submission, again, desk, progress);
            } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError ours) {
                Result result = examiner.notRun(submission, Standing.NOT_JUDGED, Workers.describe(ours));
                return publish(submission, result, "", desk.newFolder("draft"));
            }
        }
    }

    private Done judge(Submission submission, boolean again, Results.Desk desk, Progress progress) throws IOException {
        Fingerprint given = new Fingerprint()
                .add(termsFingerprint)
                .add(submission.name())
                .add(submission.file())
                .add(submission.slug());
        Path sources = null;
        String refusal = "";
        try {
            sources = Unpacker.unpack(submission.path(), desk.newFolder("sources"));
            given.addTree(sources);
        } catch (Unreadable e) {
            refusal = String.valueOf(e.getMessage());
        }
        String content = given.add(refusal).hex();

        Optional<Result> earlier = Results.read(results.resultOf(submission), Result.class)
                .filter(result -> !again && result.fingerprint() != null && result.summary() != null)
                .filter(result -> fingerprint(content, result).equals(result.fingerprint()))
                .filter(result -> Files.exists(results.folder().resolve(Results.pageOf(submission))));
        if (earlier.isPresent()) {
            return new Done(submission, earlier.get().summary(), earlier.get().specimens(), content, true);
        }
        Path draft = desk.newFolder("draft");
        Result result = sources == null
                ? examiner.notRun(submission, Standing.UNREADABLE_ARCHIVE, refusal)
                : examiner.examine(submission, sources, draft, progress);
        Result signed =
                new Result(fingerprint(content, result), result.summary(), result.implementation(), result.specimens());
        return publish(submission, signed, content, draft);
    }

    private String fingerprint(String content, Result result) {
        Standing outcome = result.summary().outcome();
        boolean mayLackTool = outcome == Standing.DID_NOT_BUILD || outcome == Standing.NO_PROGRAM_FOUND;
        return mayLackTool ? content + "+" + toolsFingerprint : content;
    }

    private Done publish(Submission submission, Result result, String content, Path draft) throws IOException {
        Row row = result.summary();
        if (row.outcome() == Standing.DID_NOT_BUILD) {
            Files.writeString(
                    draft.resolve("build.log"), result.implementation().reason() + "\n");
        }
        HtmlReport.writePage(
                "classroom/submission.jte",
                Map.of("row", row, "program", result.implementation(), "scope", Scope.of(terms)),
                draft.resolve(Results.PAGE));
        Results.write(draft.resolve(Results.RESULT), result);
        results.publish(submission, draft);
        return new Done(submission, row, result.specimens(), content, false);
    }
}
