package hfcheck.harness.diagnosis;

import hfcheck.harness.cases.Recipe;
import hfcheck.harness.diagnosis.Probes.Answer;
import hfcheck.harness.judge.Role;
import hfcheck.harness.judge.Topic;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the condition under which a fault shows, by experiment. A condition is stated only if every failure met it,
 * new data that meets it fails, and new data that just misses it passes. If a case that met it passed, that is said.
 */
final class Conditions {
    private static final int MAX_RUNS = 80;
    private static final long MAX_BYTES = 320 << 20;

    /** Data that meets this many conditions was not shrunk, and testing them one by one would find none. */
    private static final int MOST_TESTED = 4;

    /** Within this share of a blurred edge, a run may go either way. */
    private static final double BLUR = 0.2;

    private static final String NOT_ALWAYS = ", though not on all such data";

    /** @param witness the smallest failure seen, which may be one of the experiments */
    record Tested(Trigger trigger, Failure witness) {}

    private final Failure witness;
    private final List<Traits> failures;
    private final List<Traits> passes;
    private final List<Trigger> others;
    private final Probes probes;

    private Conditions(
            Failure witness, List<Traits> failures, List<Traits> passes, List<Trigger> others, Probes probes) {
        this.witness = witness;
        this.failures = failures;
        this.passes = passes;
        this.others = others;
        this.probes = probes.withBudget(MAX_RUNS, MAX_BYTES);
    }

    /** {@code others} are the triggers of the program's other faults. */
    static Optional<Tested> find(
            Failure witness, List<Failure> members, List<Traits> passes, List<Trigger> others, Probes probes) {
        Traits traits = witness.traits();
        if (traits == null) {
            return Optional.empty();
        }
        List<Traits> failures = Stream.concat(Stream.of(witness), members.stream())
                .map(Failure::traits)
                .filter(Objects::nonNull)
                .toList();
        Conditions conditions = new Conditions(witness, failures, passes, others, probes);
        List<Trigger> ofContent = new ArrayList<>(Triggers.ofContent(traits));
        ofContent.add(Triggers.UNDER_TWO_VALUES);
        try {
            return conditions
                    .firstThatHolds(ofContent)
                    .or(() -> conditions.firstThatHolds(Triggers.ofShape(traits)))
                    .or(() -> Stream.of(Dimension.values())
                            .map(conditions::threshold)
                            .flatMap(Optional::stream)
                            .findFirst())
                    .or(() -> conditions.firstThatMostlyHolds(Triggers.ofShape(traits)));
        } catch (Probes.BudgetSpent spent) {
            return Optional.empty();
        }
    }

    private Optional<Tested> firstThatHolds(List<Trigger> candidates) {
        return candidates.stream()
                .filter(trigger -> trigger.count(failures) == failures.size() && trigger.count(passes) == 0)
                .limit(MOST_TESTED)
                .filter(this::holdsOnExamples)
                .findFirst()
                .map(trigger -> new Tested(trigger, witness));
    }

    /** A program that spoils its memory gets away with it now and then. */
    private Optional<Tested> firstThatMostlyHolds(List<Trigger> candidates) {
        return candidates.stream()
                .filter(trigger -> trigger.count(failures) == failures.size())
                .filter(trigger ->
                        witness.fault().topic() == Topic.DEATH && 2 * trigger.count(passes) < failures.size())
                .limit(MOST_TESTED)
                .filter(this::holdsOnExamples)
                .findFirst()
                .map(one -> new Tested(
                        new Trigger(one.kind(), one.words() + NOT_ALWAYS, one.test(), one.examples()), witness));
    }

    private boolean holdsOnExamples(Trigger trigger) {
        Set<Answer> confirmed = EnumSet.noneOf(Answer.class);
        for (Recipe example : trigger.examples().get()) {
            byte[] data = witness.dataOf(example);
            Traits traits = Objects.requireNonNull(witness.traitsOf(data));
            boolean meets = trigger.holds(traits);
            if (meets || others.stream().noneMatch(other -> other.holds(traits))) {
                Answer answer = probes.ask(witness, data);
                if (answer == (meets ? Answer.PASSES : Answer.FAILS)) {
                    return false;
                }
                confirmed.add(answer);
            }
        }
        return confirmed.contains(Answer.FAILS) && confirmed.contains(Answer.PASSES);
    }

    private Optional<Tested> threshold(Dimension dimension) {
        // Shrunk data has ties, so the program's tree may be deeper than ours. The cases have none that matter.
        boolean ofTheCases = dimension == Dimension.DEPTH && witness.role() != Role.DECODER;
        long leastFailing = failures.stream()
                .skip(ofTheCases ? 1 : 0)
                .mapToLong(dimension::of)
                .min()
                .orElse(0);
        int low = (int) dimension.most(passes);
        int high = (int) Math.min(leastFailing, dimension.largest(witness.role()));
        if (low >= high
                || !fails(dimension, high, false)
                || (dimension != Dimension.DEPTH && !fails(dimension, high, true))) {
            return Optional.empty();
        }
        boolean blurred = witness.hasBlurredEdge() && high > Dimension.LEAVES.largest(witness.role());
        // Shrinking has often found the very edge.
        for (int next = blurred ? (low + high) / 2 : high - 1;
                high - low > (blurred ? Math.max(1, high / 20) : 1);
                next = (low + high) / 2) {
            if (fails(dimension, next, false)) {
                high = next;
            } else {
                low = next;
            }
        }
        return blurred ? aboutAt(dimension, high) : exactlyAt(dimension, high);
    }

    private Optional<Tested> exactlyAt(Dimension dimension, int edge) {
        int largest = dimension.largest(witness.role());
        int beyond = Math.min(largest, dimension == Dimension.DEPTH ? edge + 1 : edge + edge / 3 + 1);
        Recipe atEdge = dimension.example(edge, false, witness.role());
        byte[] data = witness.dataOf(atEdge);
        if (dimension.of(Objects.requireNonNull(witness.traitsOf(data))) != edge
                || !passes(dimension, edge - 1, false)
                || !passes(dimension, edge - 1, true)
                || !fails(dimension, beyond, false)
                || (dimension == Dimension.DEPTH
                        && probes.ask(witness, witness.dataOf(Dimension.flattened(atEdge, witness.role())))
                                != Answer.PASSES)) {
            return Optional.empty();
        }
        boolean better = data.length < witness.size() || !witness.meets(dimension.atLeast(edge));
        Failure smallest = probes.faults(witness.role(), data).stream()
                .filter(fault -> better && Failure.sameSymptom(fault, witness.fault()))
                .map(fault -> witness.on(data, fault))
                .findFirst()
                .orElse(witness);
        if (fails(dimension, edge, true)) {
            return Optional.of(new Tested(dimension.atLeast(edge), smallest));
        }
        // Whether a long code overflows a register depends on its bits, and on those before it.
        return dimension == Dimension.DEPTH
                ? Optional.of(
                        new Tested(dimension.from(edge, dimension.amount(edge) + " or more" + NOT_ALWAYS), smallest))
                : Optional.empty();
    }

    private Optional<Tested> aboutAt(Dimension dimension, int edge) {
        int rounded = new BigDecimal(edge).round(new MathContext(2)).intValue();
        int below = (int) (rounded * (1 - BLUR));
        int above = (int) (rounded * (1 + BLUR));
        boolean holds = Stream.of(false, true)
                .allMatch(shape -> passes(dimension, below, shape) && fails(dimension, above, shape));
        return holds
                ? Optional.of(
                        new Tested(dimension.from(below, "more than about " + dimension.amount(rounded)), witness))
                : Optional.empty();
    }

    private boolean fails(Dimension dimension, int amount, boolean otherShape) {
        return ask(dimension, amount, otherShape) == Answer.FAILS;
    }

    private boolean passes(Dimension dimension, int amount, boolean otherShape) {
        return ask(dimension, amount, otherShape) == Answer.PASSES;
    }

    private Answer ask(Dimension dimension, int amount, boolean otherShape) {
        return probes.ask(witness, witness.dataOf(dimension.example(amount, otherShape, witness.role())));
    }
}
