package hfcheck.harness.diagnosis;

import hfcheck.format.Rule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Separates failures on good data by what sets them off. It shrinks the smallest, sees what is left that no pass
 * has, sets aside every failure which has that too, and starts again on the rest.
 */
final class Splitter {
    private static final int MAX_ROUNDS = 6;

    /** A trigger is believed if failures as scattered as the others would fit it less often than this. */
    private static final double CHANCE = 1e-4;

    private record Part(List<Failure> members, @Nullable Trigger trigger, List<Failure> witnesses) {}

    private final List<Traits> passes;
    private final List<Failure> remaining;
    private final int cases;
    private final List<Part> parts = new ArrayList<>();

    private Splitter(List<Failure> failures, List<Traits> passes) {
        this.passes = passes;
        this.remaining = new ArrayList<>(failures);
        this.cases = failures.size() + passes.size();
        remaining.sort(Comparator.comparing(Failure::size));
    }

    static List<Group> split(List<Failure> failures, List<Traits> passes, Retest retest) {
        if (Trigger.nearlyAlways(failures.size(), passes.size())) {
            return List.of(new Group(failures, null, null, List.of()));
        }
        Splitter splitter = new Splitter(failures, passes);
        for (int round = 0; round < MAX_ROUNDS && !splitter.remaining.isEmpty(); round++) {
            splitter.setAsideNext(retest);
        }
        if (!splitter.remaining.isEmpty()) {
            splitter.parts.add(new Part(splitter.remaining, null, List.of()));
        }
        return splitter.parts.stream().map(splitter::toGroup).toList();
    }

    private void setAsideNext(Retest retest) {
        List<Trigger> known =
                parts.stream().map(Part::trigger).filter(Objects::nonNull).toList();
        Failure witness = Shrinker.shrink(remaining.get(0), retest, known);
        List<Traits> failing =
                remaining.stream().map(Failure::traits).filter(Objects::nonNull).toList();
        Trigger trigger = Optional.ofNullable(witness.traits())
                .flatMap(traits -> Trigger.best(traits, failing, passes))
                .orElse(null);
        Rule rule = witness.fault().rule();
        List<Failure> members = remaining.stream()
                .filter(failure -> trigger != null
                        ? failure.meets(trigger)
                        : failure.fault().rule() == rule)
                .toList();
        remaining.removeAll(members);
        parts.add(new Part(members, trigger, List.of(witness)));
    }

    private Group toGroup(Part part) {
        Rule rule = part.members.get(0).fault().rule();
        List<Failure> scattered = parts.stream()
                .filter(other -> !other.equals(part) && (other.trigger == null || 2 * other.members.size() > cases))
                .flatMap(other -> other.members.stream())
                .toList();
        boolean looksDifferent =
                scattered.stream().noneMatch(failure -> failure.fault().rule() == rule);
        double rate = scattered.size() / (double) (scattered.size() + passes.size());
        boolean believed = looksDifferent || Math.pow(rate, part.members.size()) < CHANCE;
        return new Group(part.members, believed ? part.trigger : null, null, part.witnesses);
    }
}
