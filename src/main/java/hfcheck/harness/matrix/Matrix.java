package hfcheck.harness.matrix;

import hfcheck.harness.cases.Case;
import hfcheck.harness.diagnosis.Retest;
import java.util.List;

/** How cases are put to programs. That depends on whether the programs share a format. */
public interface Matrix extends RunJudge {
    /** Runs one case and enters it in the logs. */
    void run(Case one, List<ProgramRuns> programs);

    /** Runs and judges as the matrix does, and enters nothing in the log. */
    default Retest retest(ProgramRuns runs) {
        return (role, given) -> runs.runAgain(runs.program(), role, given)
                .map(run -> judge(runs, role, given, run))
                .orElse(List.of());
    }
}
