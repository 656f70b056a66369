package hfcheck.harness.diagnosis;

import hfcheck.format.Rule;
import hfcheck.harness.judge.Fault;
import hfcheck.harness.judge.Level;
import hfcheck.harness.judge.Topic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Failures that are thought to have one cause.
 *
 * @param trigger what sets these apart from the passes, beyond chance
 * @param tested whether the trigger has stood the test of {@link Conditions}, for all members
 * @param varies whether the fault differs from run to run
 * @param witnesses any members that have been shrunk already
 */
record Group(
        List<Failure> members,
        @Nullable Trigger trigger,
        boolean tested,
        @Nullable String mistake,
        boolean varies,
        List<Failure> witnesses) {
    static Group of(List<Failure> members) {
        return new Group(members, null, false, null, false, List.of());
    }

    Group setOffBy(@Nullable Trigger guess) {
        return new Group(members, guess, false, mistake, varies, witnesses);
    }

    Group proven(Trigger condition) {
        return new Group(members, condition, true, mistake, varies, witnesses);
    }

    Group named(@Nullable String sentence) {
        return new Group(members, trigger, tested, sentence, varies, witnesses);
    }

    Group varying() {
        return new Group(members, null, false, mistake, true, witnesses);
    }

    Group shownBy(Failure witness) {
        return new Group(members, trigger, tested, mistake, varies, List.of(witness));
    }

    Group with(Group other) {
        return new Group(
                Stream.concat(members.stream(), other.members.stream()).toList(),
                trigger,
                tested && other.allMeet(trigger),
                mistake != null ? mistake : other.mistake,
                varies,
                Stream.concat(witnesses.stream(), other.witnesses.stream()).toList());
    }

    /** Malformed files have no traits, and do not count. */
    boolean allMeet(@Nullable Trigger condition) {
        return condition != null && members.stream().allMatch(one -> one.traits() == null || one.meets(condition));
    }

    /** The smallest shrunk member that shows the main rule. */
    Optional<Failure> witness() {
        Fault main = representative().fault();
        return witnesses.stream()
                .filter(shrunk -> shrunk.fault().rule() == main.rule())
                .min(Comparator.comparing(Failure::size));
    }

    /** A member that fails as this one does, and is well larger if there is such a one. */
    Failure largeMember(Failure like) {
        List<Failure> alike = members.stream()
                .filter(one -> Failure.sameSymptom(one.fault(), like.fault()))
                .sorted(Comparator.comparing(Failure::size))
                .toList();
        return alike.stream()
                .filter(one -> one.size() > 2 * like.size())
                .findFirst()
                .orElse(alike.isEmpty() ? like : alike.get(alike.size() - 1));
    }

    /** The smallest member that shows the group's main rule: its commonest at the highest level. */
    Failure representative() {
        List<Failure> candidates = new ArrayList<>(members);
        keepIfAny(candidates, fault -> fault.level() == Level.MUST);
        // An exception is best shown on a file that must be refused.
        keepIfAny(candidates, fault -> fault.topic() == Topic.ABRUPT_REFUSAL && fault.fileRule() == Rule.EOF_CODE);
        // Running out of bits among the codes is the case that the assignment spells out.
        keepIfAny(candidates, fault -> fault.topic() == Topic.CUT_FILE && fault.fileRule() == Rule.EOF_CODE);
        Map<Rule, Long> tally = candidates.stream()
                .collect(Collectors.groupingBy(failure -> failure.fault().rule(), TreeMap::new, Collectors.counting()));
        Rule main = tally.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        keepIfAny(candidates, fault -> fault.rule() == main);
        return candidates.stream().min(Comparator.comparing(Failure::size)).orElseThrow();
    }

    List<Rule> rules() {
        return members.stream()
                .map(failure -> failure.fault().rule())
                .distinct()
                .sorted()
                .toList();
    }

    List<String> caseNames() {
        return members.stream().map(Failure::caseName).distinct().toList();
    }

    private static void keepIfAny(List<Failure> failures, Predicate<Fault> wanted) {
        if (failures.stream().map(Failure::fault).anyMatch(wanted)) {
            failures.removeIf(failure -> !wanted.test(failure.fault()));
        }
    }
}
