package hfcheck.harness.matrix;

import hfcheck.harness.cases.Case;
import hfcheck.harness.diagnosis.Retest;
import java.util.List;

/** How cases are put to programs. That depends on whether the programs share a format. */
public interface Matrix {
    /** Runs one case and enters it in the logs. */
    void run(Case one, List<ProgramRuns> programs);

    Retest retest(ProgramRuns runs);
}
