package hfcheck.harness;

import hfcheck.harness.diagnosis.Findings;
import hfcheck.harness.gate.Gate;
import hfcheck.harness.gate.ProgramResult;
import hfcheck.harness.inspection.Inspection;
import hfcheck.harness.io.Progress;
import hfcheck.harness.matrix.Matrix;
import hfcheck.harness.matrix.MatrixLog;
import hfcheck.harness.matrix.Plan;
import hfcheck.harness.matrix.ProgramLog;
import hfcheck.harness.program.Slot;
import hfcheck.harness.report.Report;
import hfcheck.harness.reproduce.SavedFiles;
import hfcheck.harness.text.Message;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The main flow. Intake has filled the slots; each step here hands plain records to the next. */
public final class Harness {
    private Harness() {}

    public static Report run(List<Slot> slots, Plan plan, Gate gate, SavedFiles saved, Progress progress)
            throws IOException {
        gate.checkNames(slots);
        return report(Matrix.run(slots, plan.forMatrix(), gate::fails, progress), slots, plan, gate, saved, progress);
    }

    /** The steps after the matrix, for a caller that has more to ask of it. */
    public static Report report(
            MatrixLog matrix, List<Slot> slots, Plan plan, Gate gate, SavedFiles saved, Progress progress)
            throws IOException {
        progress.update(0, 0, Message.of("diagnosis.looking"));
        List<ProgramResult> results = new ArrayList<>();
        for (Slot slot : slots.stream().filter(Slot::isJudged).toList()) {
            ProgramLog log = matrix.of(slot).orElse(null);
            results.add(
                    log == null
                            ? ProgramResult.unavailable(slot)
                            : gate.verdict(
                                    log,
                                    matrix,
                                    new Findings(log, matrix, saved.of(slot, slots), gate.knownOf(slot)).all(),
                                    matrix.whole() ? Inspection.of(log.tester(), plan.suite()) : Inspection.NONE));
        }

        List<Message> problems = gate.problems(results, matrix.whole());
        boolean passed = problems.isEmpty() && results.stream().allMatch(gate::admits);
        return new Report(plan.suite().assignment(), passed, gate.strict(), problems, results, matrix.pairings());
    }
}
