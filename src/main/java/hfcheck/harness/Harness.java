package hfcheck.harness;

import hfcheck.harness.cases.Case;
import hfcheck.harness.cases.Suite;
import hfcheck.harness.diagnosis.Diagnosis;
import hfcheck.harness.diagnosis.Finding;
import hfcheck.harness.gate.Gate;
import hfcheck.harness.gate.KnownFailures;
import hfcheck.harness.gate.ProgramResult;
import hfcheck.harness.gate.Verdict;
import hfcheck.harness.io.Progress;
import hfcheck.harness.judge.Level;
import hfcheck.harness.matrix.Matrix;
import hfcheck.harness.matrix.OwnFormatMatrix;
import hfcheck.harness.matrix.Pairing;
import hfcheck.harness.matrix.Pairings;
import hfcheck.harness.matrix.ProgramRuns;
import hfcheck.harness.matrix.SharedFormatMatrix;
import hfcheck.harness.program.Program;
import hfcheck.harness.program.Slot;
import hfcheck.harness.report.Report;
import hfcheck.harness.reproduce.DebugBuild;
import hfcheck.harness.reproduce.Reproducer;
import hfcheck.harness.reproduce.SavedFiles;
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
    private final Matrix matrix;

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
        this.matrix = suite.ownFormat() ? new OwnFormatMatrix() : new SharedFormatMatrix(this::isJudged);
    }

    public Report run(List<Slot> slots, Gate gate, SavedFiles saved) throws IOException {
        gate.checkNames(slots);
        List<ProgramRuns> programs = examine(slots);

        boolean single = slots.stream().filter(Slot::underTest).count() == 1;
        List<ProgramResult> all = new ArrayList<>();
        List<ProgramResult> underTest = new ArrayList<>();
        for (Slot slot : slots.stream().filter(this::isJudged).toList()) {
            ProgramRuns runs = programs.stream()
                    .filter(one -> one.name().equals(slot.name()))
                    .findFirst()
                    .orElse(null);
            SavedFiles place = single && slot.underTest() ? saved : saved.within(slot.name());
            KnownFailures known = slot.underTest() ? gate.known() : KnownFailures.NONE;
            ProgramResult result = runs == null
                    ? ProgramResult.unavailable(slot.name(), slot.description(), slot.reason())
                    : summarize(runs, diagnose(runs, known, place), known);
            all.add(result);
            if (slot.underTest()) {
                underTest.add(result);
            }
        }

        List<String> problems = gate.problems(all, underTest);
        boolean passed = problems.isEmpty() && underTest.stream().allMatch(gate::admits);
        return new Report(
                suite.ownFormat() ? "own" : "hf", passed, gate.strict(), problems, all, Pairings.of(programs));
    }

    private boolean isJudged(Slot slot) {
        return judgesPeers || slot.underTest();
    }

    /** Who reads whose files, with no diagnosis. */
    public List<Pairing> matrix(List<Slot> slots) {
        return Pairings.of(examine(slots));
    }

    private List<ProgramRuns> examine(List<Slot> slots) {
        List<ProgramRuns> programs = new ArrayList<>();
        for (Slot slot : slots) {
            Program program = slot.program();
            if (program != null) {
                programs.add(new ProgramRuns(slot, program));
            }
        }
        int done = 0;
        for (Case one : suite.cases()) {
            progress.update(done++, suite.cases().size(), one.name());
            matrix.run(one, programs);
        }
        return programs;
    }

    private List<Finding> diagnose(ProgramRuns runs, KnownFailures known, SavedFiles saved) throws IOException {
        progress.update(suite.cases().size(), suite.cases().size(), "looking for smallest inputs");
        saved.clear();
        List<Finding> findings = new ArrayList<>();
        Reproducer reproducer = new Reproducer(runs, matrix, saved);
        for (Diagnosis.Cause cause :
                Diagnosis.of(runs.log().observations(), matrix.retest(runs), new DebugBuild(runs), suite.ownFormat())) {
            Finding finding = reproducer.reproduce(cause);
            boolean isKnown = finding.cases().stream().allMatch(name -> known.expects(runs.name(), name));
            findings.add(finding.settled(isKnown, runs.log().notRunAfter(finding)));
        }
        return findings;
    }

    private static ProgramResult summarize(ProgramRuns runs, List<Finding> findings, KnownFailures known) {
        boolean conforms = findings.stream().noneMatch(finding -> finding.level() == Level.MUST);
        return new ProgramResult(
                runs.name(),
                runs.slot().description(),
                conforms ? Verdict.CONFORMING : Verdict.NONCONFORMING,
                null,
                runs.program().runnerName(),
                runs.program().encodeCommand().orElse(null),
                runs.program().decodeCommand().orElse(null),
                runs.program().origin().notes(),
                findings,
                runs.log().results().stream()
                        .map(result -> known.mark(runs.name(), result))
                        .toList());
    }
}
