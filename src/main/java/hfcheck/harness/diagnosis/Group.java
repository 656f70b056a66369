package hfcheck.harness.diagnosis;

import hfcheck.format.Rule;
import hfcheck.harness.judge.Fault;
import hfcheck.harness.judge.Level;
import hfcheck.harness.judge.Topic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Failures that are thought to have one cause.
 *
 * @param trigger what sets these apart from the passes, beyond chance
 * @param witnesses any members that have been shrunk already
 */
record Group(
        List<Failure> members,
        @Nullable Trigger trigger,
        @Nullable String mistake,
        List<Failure> witnesses) {
    Group named(@Nullable String sentence) {
        return new Group(members, trigger, sentence, witnesses);
    }

    Group with(Group other) {
        return new Group(
                Stream.concat(members.stream(), other.members.stream()).toList(),
                trigger,
                mistake != null ? mistake : other.mistake,
                Stream.concat(witnesses.stream(), other.witnesses.stream()).toList());
    }

    /** The smallest member that shows the group's main rule: its commonest at the highest level. */
    Failure representative() {
        List<Failure> candidates = new ArrayList<>(members);
        keepIfAny(candidates, fault -> fault.level() == Level.MUST);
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
