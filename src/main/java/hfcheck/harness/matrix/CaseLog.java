package hfcheck.harness.matrix;

import hfcheck.format.Rule;
import hfcheck.harness.diagnosis.Finding;
import hfcheck.harness.diagnosis.Observation;
import hfcheck.harness.judge.Fault;
import hfcheck.harness.judge.Level;
import hfcheck.harness.judge.Role;
import hfcheck.harness.judge.Topic;
import hfcheck.harness.matrix.CaseResult.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What became of each case for one program. {@code encoder} is the program whose file a decoder was given, if any. */
public final class CaseLog {
    private final List<Observation> observations = new ArrayList<>();
    private final Set<String> readByInstructor = new HashSet<>();
    private final List<CaseResult> results = new ArrayList<>();

    /** A run to diagnose from. Files that are the same are decoded once, so one run may have several results. */
    void observe(Observation run) {
        observations.add(run);
    }

    /** The run is absent if the case was left out. */
    void record(String caseName, Role role, @Nullable String encoder, Optional<Judged> judged) {
        if (judged.isEmpty()) {
            String detail = "Left out: the program did not end in time on other cases.";
            results.add(new CaseResult(caseName, role, encoder, Status.NOT_RUN, null, detail));
            return;
        }
        Fault worst = judged.get().faults().stream()
                .min(Comparator.comparing(Fault::level))
                .orElse(null);
        Status status = worst == null ? Status.PASSED : worst.level() == Level.MUST ? Status.FAILED : Status.ADVICE;
        results.add(new CaseResult(
                caseName,
                role,
                encoder,
                status,
                worst == null ? null : worst.rule(),
                worst == null ? null : worst.summary(),
                judged.get().run().elapsed()));
    }

    void noteReadByInstructor(String caseName) {
        readByInstructor.add(caseName);
    }

    /** Whether the instructor's decoder restored the faulty file that the encoder wrote for this case. */
    public boolean wasReadByInstructor(String caseName) {
        return readByInstructor.contains(caseName);
    }

    void recordBlocked(String caseName, Role role, String encoder) {
        String detail = encoder + " wrote no valid file to decode.";
        results.add(new CaseResult(caseName, role, encoder, Status.BLOCKED, null, detail));
    }

    void recordUntold(String caseName, Role role) {
        String detail = "It fails on the same data in the usual layout.";
        results.add(new CaseResult(caseName, role, null, Status.BLOCKED, null, detail));
    }

    /** The cases that a half was spared because it is slow, if that is what the finding says. */
    public List<String> notRunAfter(Finding finding) {
        Set<String> tooSlow = observations.stream()
                .filter(run -> run.role() == finding.role())
                .filter(run -> run.faults().stream().anyMatch(fault -> fault.topic() == Topic.SPEED))
                .map(Observation::caseName)
                .collect(Collectors.toSet());
        if (finding.rule() != Rule.TIMEOUT || !tooSlow.containsAll(finding.cases())) {
            return List.of();
        }
        return results.stream()
                .filter(result -> result.role() == finding.role() && result.status() == Status.NOT_RUN)
                .map(CaseResult::name)
                .filter(name -> !tooSlow.contains(name))
                .distinct()
                .toList();
    }

    public List<Observation> observations() {
        return observations;
    }

    public List<CaseResult> results() {
        return results;
    }
}
