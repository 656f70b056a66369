package hfcheck.harness.diagnosis;

import hfcheck.format.Rule;
import hfcheck.harness.cases.Layout;
import hfcheck.harness.judge.Death;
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
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * From judged runs to causes: sort the failures by topic, split them by trigger, name the mistakes, test the
 * conditions, merge, and shrink.
 */
public final class Diagnosis {
    private static final String VARIES = "The output changes from run to run on the same input."
            + " Look for a variable or an array that is used before it has a value.";
    private static final String SOMETIMES_DIES = "On the same input, it dies in some runs and not in others.";

    private static final int FEW_CASES = 4;

    private final List<Observation> runs;
    private final List<Failure> failures;
    private final Probes probes;
    private final LineFinder lines;
    private final Mistakes mistakes;

    /**
     * One fault of the program.
     *
     * @param finding what to report, but for the things that only the caller knows: see {@link Finding#settled}
     * @param smallest the smallest data found that shows it
     * @param unshrunk the same fault on a whole case, for when the smallest data turns out not to show it every time
     */
    @SuppressWarnings("ArrayRecordComponent") // Never changed and never compared.
    public record Cause(Finding finding, byte[] smallest, Layout layout, Supplier<Cause> unshrunk) {}

    /** The runs are those of one half. */
    private Diagnosis(List<Observation> runs, Retest retest, LineFinder lines, boolean ownFormat) {
        this.runs = runs;
        this.probes = new Probes(retest);
        this.lines = lines;
        this.failures = runs.stream()
                .flatMap(run -> run.faults().stream().map(fault -> Failure.of(run, fault)))
                .toList();
        this.mistakes = new Mistakes(failures, runs, ownFormat);
    }

    /** The causes: "must" before "should", then deaths first, then the encoder's before the decoder's. */
    public static List<Cause> of(List<Observation> runs, Retest retest, LineFinder lines, boolean ownFormat) {
        List<Cause> causes = new ArrayList<>();
        for (Role role : Role.values()) {
            Diagnosis diagnosis = new Diagnosis(
                    runs.stream().filter(run -> run.role() == role).toList(), retest, lines, ownFormat);
            List<Group> groups = diagnosis.group();
            groups.forEach(group -> causes.add(diagnosis.conclude(diagnosis.examine(group, groups))));
        }
        causes.sort(Comparator.comparing((Cause cause) -> cause.finding().level())
                .thenComparing(cause -> cause.finding().rule() != Rule.CRASH));
        return causes;
    }

    private List<Group> group() {
        boolean missesEndOfCodes = failures.stream()
                .anyMatch(f -> f.fault().topic() == Topic.CUT_FILE
                        && f.fault().fileRule() == Rule.EOF_CODE
                        && f.fault().rule() != Rule.CRASH);
        Map<List<Object>, List<Failure>> buckets = failures.stream()
                .collect(Collectors.groupingBy(
                        failure -> bucket(failure, missesEndOfCodes), LinkedHashMap::new, Collectors.toList()));
        List<Group> groups = new ArrayList<>();
        for (List<Failure> bucket : buckets.values()) {
            Fault first = bucket.get(0).fault();
            groups.addAll(
                    first.topic() == Topic.CODING || first.topic() == Topic.DEATH
                            ? Splitter.split(bucket, passes(first), probes)
                            : List.of(Group.of(bucket)));
        }
        groups.replaceAll(group -> group.named(mistakes.behind(group.members()).orElse(null)));
        List<Group> unexamined = List.copyOf(groups);
        groups.replaceAll(group -> group.representative().traits() == null ? group : examine(group, unexamined));
        long sound = runs.stream()
                .filter(run ->
                        run.traits() != null && run.faults().stream().allMatch(fault -> fault.level() == Level.SHOULD))
                .count();
        long lost = failures.stream()
                .filter(one ->
                        one.fault().topic() == Topic.CODING || one.fault().topic() == Topic.DEATH)
                .count();
        return new Merger(lost > sound, group -> lineOf(group.witness().orElse(group.representative()))).merge(groups);
    }

    /** A decoder that does not notice the end of its file fails every cut file, each under the rule of its part. */
    private static List<Object> bucket(Failure failure, boolean missesEndOfCodes) {
        Fault fault = failure.fault();
        boolean checkedApart = fault.fileRule() == Rule.MAGIC || fault.fileRule() == Rule.TRAILER;
        return switch (fault.topic()) {
            case CUT_FILE ->
                checkedApart && !missesEndOfCodes
                        ? List.of(fault.rule(), fault.level(), true)
                        : List.of(Topic.CUT_FILE, fault.rule() == Rule.CRASH);
            case OTHER -> List.of(fault.rule(), fault.level(), fault.fileRule() != null);
            default -> List.of(fault.topic(), failure.layout());
        };
    }

    /** The runs that could have shown such a fault, and did not. */
    private List<Traits> passes(Fault like) {
        return runs.stream()
                .filter(run -> run.faults().stream().noneMatch(fault -> fault.topic() == Topic.SPEED))
                .filter(run -> like.topic() == Topic.DEATH
                        ? run.faults().stream().noneMatch(fault -> fault.topic() == Topic.DEATH)
                        : Probes.answer(like, run.faults()) == Probes.Answer.PASSES)
                .map(Observation::traits)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Gives a group its smallest witness and, if one stands the test, its condition. No run is made twice. */
    private Group examine(Group group, List<Group> all) {
        if (group.varies() || (group.tested() && group.witness().isPresent())) {
            return group;
        }
        Failure representative = group.representative();
        if (representative.isCostly()) {
            return group;
        } else if (group.witness().isEmpty() && Steadiness.varies(representative, probes)) {
            return group.varying();
        }
        List<Trigger> others = all.stream()
                .filter(other -> !other.equals(group))
                .map(Group::trigger)
                .filter(Objects::nonNull)
                .toList();
        Failure witness = witnessOf(group, others);
        if (group.mistake() == null && ExtensionAsName.explains(witness, probes)) {
            return group.shownBy(witness).named(ExtensionAsName.sentence(witness));
        }
        Group shown = group.mistake() == null && group.members().size() <= FEW_CASES
                ? group.shownBy(witness)
                        .named(mistakes.byExperiment(witness, probes).orElse(null))
                : group.shownBy(witness);
        Fault fault = witness.fault();
        return fault.level() == Level.SHOULD
                ? shown
                : Conditions.find(witness, group.members(), passes(fault), others, probes)
                        .map(found -> shown.proven(found.trigger()).shownBy(found.witness()))
                        .orElse(shown);
    }

    /** Where a mistake is named, the witness shows that very mistake. */
    private Failure witnessOf(Group group, List<Trigger> others) {
        String mistake = group.mistake();
        Failure representative = group.representative();
        Predicate<Failure> showsMistake = failure -> mistake != null && mistakes.explains(mistake, failure);
        Optional<Failure> telling = group.members().stream()
                .filter(failure ->
                        failure.fault().rule() == representative.fault().rule())
                .filter(showsMistake)
                .min(Comparator.comparing(Failure::size));
        Predicate<Failure> wanted = telling.isPresent() ? showsMistake : any -> true;
        return group.witness()
                .filter(wanted)
                .orElseGet(() -> Shrinker.shrink(telling.orElse(representative), probes, others, wanted));
    }

    private Cause conclude(Group group) {
        Failure representative = group.representative();
        Failure witness = group.varies()
                ? Steadiness.surest(
                        group.members().stream()
                                .filter(failure -> Failure.sameSymptom(failure.fault(), representative.fault()))
                                .toList(),
                        probes)
                : group.witness().orElse(representative);
        return cause(group, witness);
    }

    private Cause cause(Group group, Failure witness) {
        Fault fault = witness.fault();
        Trigger trigger = group.trigger();
        Optional<String> line = lineOf(witness);
        List<String> notes = new ArrayList<>();
        Death death = fault.death();
        if (group.varies()) {
            notes.add(death == null ? VARIES : SOMETIMES_DIES);
        }
        if (fault.topic() == Topic.ABRUPT_REFUSAL) {
            notes.add("This counts as a refusal. A plain error message would be clearer to the user.");
        } else if (death != null && line.isEmpty()) {
            death.howToFindTheLine().ifPresent(notes::add);
        } else if (fault.topic() == Topic.SPEED) {
            notes.add("The assignment sets no time limit. To run the larger cases, allow more time with --timeout.");
        }
        String condition = witness.layout() != Layout.USUAL
                ? witness.layout().condition()
                : trigger != null && group.tested() && !group.varies() ? trigger.words() : null;
        Finding finding = new Finding(
                fault.rule(),
                fault.level(),
                witness.role(),
                fault.summary(),
                group.varies() ? null : group.mistake(),
                condition,
                group.rules().stream().filter(rule -> rule != fault.rule()).toList(),
                group.caseNames(),
                false,
                fault.evidence(),
                null,
                line.orElse(null),
                notes,
                List.of());
        return new Cause(
                finding, witness.given().get(), witness.layout(), () -> cause(group, group.largeMember(witness)));
    }

    /** A second build is worth its time only for a real crash. */
    private Optional<String> lineOf(Failure failure) {
        Death death = failure.fault().death();
        if (death == null) {
            return Optional.empty();
        }
        boolean worthLooking = failure.fault().topic() != Topic.ABRUPT_REFUSAL && failure.layout() == Layout.USUAL;
        return lines.find(failure.role(), failure.given().get(), death, worthLooking);
    }
}
