package hfcheck.harness.diagnosis;

import hfcheck.format.Rule;
import hfcheck.harness.judge.Fault;
import hfcheck.harness.judge.Level;
import hfcheck.harness.judge.Role;
import hfcheck.harness.judge.Topic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** From judged runs to causes: sort the failures by topic, split by trigger, name the mistakes, merge, and shrink. */
public final class Diagnosis {
    private final Retest retest;
    private final boolean ownFormat;

    /**
     * One fault of the program.
     *
     * @param finding what to report, but for the two things that only the caller knows: see {@link Finding#settled}
     * @param smallest the smallest data found that shows it
     */
    @SuppressWarnings("ArrayRecordComponent") // Never changed and never compared.
    public record Cause(Finding finding, byte[] smallest) {}

    private Diagnosis(Retest retest, boolean ownFormat) {
        this.retest = retest;
        this.ownFormat = ownFormat;
    }

    /** The causes, "must" before "should", and the encoder's before the decoder's. */
    public static List<Cause> of(List<Observation> runs, Retest retest, boolean ownFormat) {
        Diagnosis diagnosis = new Diagnosis(retest, ownFormat);
        List<Cause> causes = new ArrayList<>();
        for (Role role : Role.values()) {
            List<Group> groups = diagnosis.group(
                    runs.stream().filter(run -> run.role() == role).toList());
            groups.forEach(group -> causes.add(diagnosis.conclude(group, groups)));
        }
        causes.sort(Comparator.comparing(cause -> cause.finding().level()));
        return causes;
    }

    private List<Group> group(List<Observation> runs) {
        List<Failure> failures = runs.stream()
                .flatMap(run -> run.faults().stream().map(fault -> Failure.of(run, fault)))
                .toList();
        boolean missesEndOfCodes = failures.stream()
                .anyMatch(f -> f.fault().topic() == Topic.CUT_FILE && f.fault().fileRule() == Rule.EOF_CODE);
        Map<List<Object>, List<Failure>> buckets = failures.stream()
                .collect(Collectors.groupingBy(
                        failure -> bucket(failure.fault(), missesEndOfCodes), LinkedHashMap::new, Collectors.toList()));
        List<Traits> passes = passes(runs);
        List<Group> groups = new ArrayList<>();
        for (List<Failure> bucket : buckets.values()) {
            if (bucket.get(0).fault().topic() == Topic.CODING) {
                groups.addAll(Splitter.split(bucket, passes, retest));
            } else {
                groups.add(new Group(bucket, null, null, List.of()));
            }
        }
        Mistakes mistakes = new Mistakes(failures, runs.stream().anyMatch(Diagnosis::isRightOnData), ownFormat);
        groups.replaceAll(group -> group.named(mistakes.behind(group.members()).orElse(null)));
        long sound = runs.stream()
                .filter(run ->
                        run.traits() != null && run.faults().stream().allMatch(fault -> fault.level() == Level.SHOULD))
                .count();
        return Merger.merge(
                groups, buckets.getOrDefault(List.of(Topic.CODING), List.of()).size() > sound);
    }

    /** A decoder that does not notice the end of its file fails every cut file, each under the rule of its part. */
    private static List<Object> bucket(Fault fault, boolean missesEndOfCodes) {
        boolean checkedApart = fault.fileRule() == Rule.MAGIC || fault.fileRule() == Rule.TRAILER;
        return switch (fault.topic()) {
            case CUT_FILE ->
                checkedApart && !missesEndOfCodes
                        ? List.of(fault.rule(), fault.level(), true)
                        : List.of(Topic.CUT_FILE);
            case OTHER -> List.of(fault.rule(), fault.level(), fault.fileRule() != null);
            default -> List.of(fault.topic());
        };
    }

    /** The runs on which the data came through, whatever else was wrong. */
    private static List<Traits> passes(List<Observation> runs) {
        return runs.stream()
                .filter(run -> run.faults().stream()
                        .allMatch(fault -> fault.topic() == Topic.OTHER && fault.rule() != Rule.MAGIC))
                .map(Observation::traits)
                .filter(Objects::nonNull)
                .toList();
    }

    private static boolean isRightOnData(Observation run) {
        Traits traits = run.traits();
        return run.faults().isEmpty() && traits != null && traits.size() > 0;
    }

    private Cause conclude(Group group, List<Group> all) {
        Failure representative = group.representative();
        List<Trigger> others = all.stream()
                .filter(other -> !other.equals(group))
                .map(Group::trigger)
                .filter(Objects::nonNull)
                .toList();
        Failure witness = group.witnesses().stream()
                .filter(shrunk ->
                        shrunk.fault().rule() == representative.fault().rule())
                .min(Comparator.comparing(Failure::size))
                .orElseGet(() -> Shrinker.shrink(representative, retest, others));
        Fault fault = witness.fault();
        String trigger = Optional.ofNullable(group.trigger())
                .filter(witness::meets)
                .filter(found -> group.members().stream().allMatch(one -> one.traits() == null || one.meets(found)))
                .map(Trigger::words)
                .orElse(null);
        Finding finding = new Finding(
                fault.rule(),
                fault.level(),
                witness.role(),
                fault.summary(),
                group.mistake(),
                trigger,
                group.rules().stream().filter(rule -> rule != fault.rule()).toList(),
                group.caseNames(),
                false,
                fault.evidence(),
                null);
        return new Cause(finding, witness.given().get());
    }
}
