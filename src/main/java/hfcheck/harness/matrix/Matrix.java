package hfcheck.harness.matrix;

import hfcheck.harness.cases.Case;
import hfcheck.harness.diagnosis.Retest;
import hfcheck.harness.judge.Fault;
import hfcheck.harness.judge.Role;
import hfcheck.harness.runner.Run;
import java.util.List;

/** How cases are put to programs. That depends on whether the programs share a format. */
public interface Matrix {
    /** Runs one case and enters it in the logs. */
    void run(Case one, List<ProgramRuns> programs);

    /** Judges a run that was made outside the matrix. For a round trip, it is the decoder's. */
    List<Fault> judge(ProgramRuns runs, Role role, byte[] given, Run run);

    /** Runs and judges as the matrix does, and enters nothing in the log. */
    default Retest retest(ProgramRuns runs) {
        return (role, given) -> runs.runAgain(runs.program(), role, given)
                .map(run -> judge(runs, role, given, run))
                .orElse(List.of());
    }
}
