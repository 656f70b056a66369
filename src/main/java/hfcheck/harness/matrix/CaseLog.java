package hfcheck.harness.matrix;

import hfcheck.harness.diagnosis.Observation;
import hfcheck.harness.judge.Fault;
import hfcheck.harness.judge.Level;
import hfcheck.harness.judge.Role;
import hfcheck.harness.matrix.CaseResult.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What became of each case for one program. {@code encoder} is the program whose file a decoder was given, if any. */
public final class CaseLog {
    private final List<Observation> observations = new ArrayList<>();
    private final List<CaseResult> results = new ArrayList<>();

    /** A run to diagnose from. Files that are the same are decoded once, so one run may have several results. */
    void observe(Observation run) {
        observations.add(run);
    }

    /** The faults are absent if the case was left out. */
    void record(String caseName, Role role, @Nullable String encoder, Optional<List<Fault>> faults) {
        Fault worst = faults.flatMap(all -> all.stream().min(Comparator.comparing(Fault::level)))
                .orElse(null);
        if (faults.isEmpty()) {
            String detail = "Left out: the program did not end on other cases.";
            results.add(new CaseResult(caseName, role, encoder, Status.NOT_RUN, null, detail));
        } else if (worst == null) {
            results.add(new CaseResult(caseName, role, encoder, Status.PASSED, null, null));
        } else {
            Status status = worst.level() == Level.MUST ? Status.FAILED : Status.ADVICE;
            results.add(new CaseResult(caseName, role, encoder, status, worst.rule(), worst.summary()));
        }
    }

    void recordBlocked(String caseName, Role role, String encoder) {
        String detail = encoder + " wrote no valid file to decode.";
        results.add(new CaseResult(caseName, role, encoder, Status.BLOCKED, null, detail));
    }

    public List<Observation> observations() {
        return observations;
    }

    public List<CaseResult> results() {
        return results;
    }
}
