package hfcheck.harness.matrix;

import hfcheck.harness.judge.Fault;
import hfcheck.harness.judge.Role;
import hfcheck.harness.runner.Run;
import java.util.List;

/** Judges a run that was made outside the matrix. For a round trip, it is the decoder's. */
public interface RunJudge {
    List<Fault> judge(ProgramRuns runs, Role role, byte[] given, Run run);
}
