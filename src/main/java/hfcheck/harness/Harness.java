package hfcheck.harness;

import hfcheck.harness.cases.Case;
import hfcheck.harness.cases.Suite;
import hfcheck.harness.diagnosis.Diagnosis;
import hfcheck.harness.diagnosis.Finding;
import hfcheck.harness.judge.Level;
import hfcheck.harness.program.Program;
import hfcheck.harness.report.Implementation;
import hfcheck.harness.report.Pairing;
import hfcheck.harness.report.Report;
import hfcheck.harness.report.Verdict;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The main flow: run and judge every case, diagnose each program's failures, and put the report together.
 *
 * <p>Programs run one at a time. So they need not be safe to run twice at once, and a run does not slow itself into a
 * timeout.
 */
public final class Harness {
    private final Suite suite;
    private final Progress progress;
    private final boolean judgesPeers;
    private final Exam exam;

    public Harness(Suite suite, Progress progress) {
        this(suite, progress, true);
    }

    /** Entrants that are not under test only exchange files with those that are, and get no verdict. */
    public static Harness notJudgingPeers(Suite suite, Progress progress) {
        return new Harness(suite, progress, false);
    }

    private Harness(Suite suite, Progress progress, boolean judgesPeers) {
        this.judgesPeers = judgesPeers;
        this.suite = suite;
        this.progress = progress;
        this.exam = suite.ownFormat() ? new OwnFormatExam() : new CrossExam(this::isJudged);
    }

    public Report run(List<Entrant> entrants, Gate gate, SavedFiles saved) throws IOException {
        gate.checkNames(entrants);
        List<Examinee> examinees = examine(entrants);

        boolean single = entrants.stream().filter(Entrant::underTest).count() == 1;
        List<Implementation> all = new ArrayList<>();
        List<Implementation> underTest = new ArrayList<>();
        for (Entrant entrant : entrants.stream().filter(this::isJudged).toList()) {
            Examinee examinee = examinees.stream()
                    .filter(one -> one.name().equals(entrant.name()))
                    .findFirst()
                    .orElse(null);
            SavedFiles place = single && entrant.underTest() ? saved : saved.within(entrant.name());
            KnownFailures known = entrant.underTest() ? gate.known() : KnownFailures.NONE;
            Implementation result = examinee == null
                    ? Implementation.unavailable(entrant.name(), entrant.description(), entrant.reason())
                    : summarize(examinee, diagnose(examinee, known, place), known);
            all.add(result);
            if (entrant.underTest()) {
                underTest.add(result);
            }
        }

        List<String> problems = gate.problems(all, underTest);
        boolean passed = problems.isEmpty() && underTest.stream().allMatch(gate::admits);
        return new Report(suite.ownFormat() ? "own" : "hf", passed, gate.strict(), problems, all, Matrix.of(examinees));
    }

    private boolean isJudged(Entrant entrant) {
        return judgesPeers || entrant.underTest();
    }

    /** Who reads whose files, with no diagnosis. */
    public List<Pairing> matrix(List<Entrant> entrants) {
        return Matrix.of(examine(entrants));
    }

    private List<Examinee> examine(List<Entrant> entrants) {
        List<Examinee> examinees = new ArrayList<>();
        for (Entrant entrant : entrants) {
            Program program = entrant.program();
            if (program != null) {
                examinees.add(new Examinee(entrant, program));
            }
        }
        int done = 0;
        for (Case one : suite.cases()) {
            progress.update(done++, suite.cases().size(), one.name());
            exam.sit(one, examinees);
        }
        return examinees;
    }

    private List<Finding> diagnose(Examinee examinee, KnownFailures known, SavedFiles saved) throws IOException {
        progress.update(suite.cases().size(), suite.cases().size(), "looking for smallest inputs");
        saved.clear();
        List<Finding> findings = new ArrayList<>();
        for (Diagnosis.Cause cause :
                Diagnosis.of(examinee.transcript().observations(), exam.retest(examinee), suite.ownFormat())) {
            boolean isKnown = cause.finding().cases().stream().allMatch(name -> known.expects(examinee.name(), name));
            findings.add(cause.finding().settled(isKnown, saved.save(cause, examinee.program(), suite.ownFormat())));
        }
        return findings;
    }

    private static Implementation summarize(Examinee examinee, List<Finding> findings, KnownFailures known) {
        boolean conforms = findings.stream().noneMatch(finding -> finding.level() == Level.MUST);
        return new Implementation(
                examinee.name(),
                examinee.entrant().description(),
                conforms ? Verdict.CONFORMING : Verdict.NONCONFORMING,
                null,
                examinee.program().runnerName(),
                examinee.program().encodeCommand().orElse(null),
                examinee.program().decodeCommand().orElse(null),
                findings,
                examinee.transcript().results().stream()
                        .map(result -> known.mark(examinee.name(), result))
                        .toList());
    }
}
