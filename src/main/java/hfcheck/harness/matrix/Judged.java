package hfcheck.harness.matrix;

import hfcheck.harness.judge.Fault;
import hfcheck.harness.runner.Run;
import java.util.List;

/** A run, and the rules that it breaks. */
record Judged(Run run, List<Fault> faults) {
    boolean losesData() {
        return faults.stream().anyMatch(Fault::losesData);
    }
}
