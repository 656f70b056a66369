package hfcheck.harness.diagnosis;

import hfcheck.format.HuffFormatException;
import hfcheck.format.Rule;
import hfcheck.harness.cases.Layout;
import hfcheck.harness.judge.Fault;
import hfcheck.harness.judge.HfFile;
import hfcheck.harness.judge.Role;
import hfcheck.harness.judge.Topic;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;

/** Looks for the smallest data on which a failure recurs, by running the program again. */
final class Shrinker {
    private static final int MAX_RUNS = 200;
    private static final long MAX_BYTES = 48 << 20;

    /** The suite's malformed files are made as small as they can be; only larger ones are worth shrinking. */
    private static final int SMALL_MALFORMED = 64;

    private final Probes probes;
    private final List<Trigger> avoided;
    private final Predicate<Failure> wanted;

    /** Each failure that was the smallest so far. Large ones are kept only if they are much smaller than the last. */
    private final Deque<Failure> trail = new ArrayDeque<>();

    private Failure smallest;

    private Shrinker(Failure failure, Probes probes, List<Trigger> avoided, Predicate<Failure> wanted) {
        this.smallest = failure;
        this.probes = probes.withBudget(MAX_RUNS, MAX_BYTES);
        this.avoided = avoided;
        this.wanted = wanted;
        trail.push(failure);
    }

    /** Data that meets an avoided trigger is not tried: it would fail for another reason, which is already known. */
    static Failure shrink(Failure failure, Probes probes, List<Trigger> avoided, Predicate<Failure> wanted) {
        Shrinker shrinker = new Shrinker(failure, probes, avoided, wanted);
        try {
            shrinker.search(failure);
        } catch (Probes.BudgetSpent spent) {
            // What has been found so far stands.
        }
        return shrinker.smallest.hasBlurredEdge() ? shrinker.wellPastTheEdge() : shrinker.smallest;
    }

    /** Where the stack ends differs from run to run, so data that only just overflows it often does not. */
    private Failure wellPastTheEdge() {
        return trail.stream()
                .filter(failure -> failure.size() >= 2 * smallest.size())
                .findFirst()
                .orElse(trail.getLast());
    }

    private void search(Failure failure) {
        if (failure.fault().topic() == Topic.SPEED || failure.isCostly() || failure.layout() != Layout.USUAL) {
            return;
        }
        byte[] given = failure.given().get();
        Rule fileRule = failure.fault().fileRule();
        if (failure.role() != Role.DECODER) {
            ByteShrinker.shrink(given, this::stillFails);
        } else if (failure.traits() != null) {
            RecipeShrinker.shrink(HfFile.read(given).recipe(), recipe -> stillFails(recipe.bytes()));
        } else if (fileRule != null && given.length > SMALL_MALFORMED) {
            HfFile.Demand demand = HfFile.read(given).demand();
            ByteShrinker.shrink(
                    given, file -> isMalformedAlike(HfFile.read(file), fileRule, demand) && stillFails(file));
        }
    }

    private static boolean isMalformedAlike(HfFile file, Rule rule, HfFile.Demand demand) {
        return file.demand() == demand
                && file.anatomy().fault().map(HuffFormatException::rule).orElse(null) == rule;
    }

    private boolean stillFails(byte[] candidate) {
        Traits traits = smallest.traitsOf(candidate);
        // Near a blurred edge, nothing is gained by a small step.
        long most = smallest.hasBlurredEdge() ? smallest.size() * 9 / 10 : smallest.size();
        if (candidate.length > most
                || (traits != null && avoided.stream().anyMatch(trigger -> trigger.holds(traits)))) {
            return false;
        }
        for (Fault fault : probes.faults(smallest.role(), candidate)) {
            Failure found = smallest.on(candidate, fault);
            if (Failure.sameSymptom(fault, smallest.fault()) && wanted.test(found)) {
                smallest = found;
                if (found.size() < trail.getFirst().size() * 9 / 10) {
                    trail.push(found);
                }
                return true;
            }
        }
        return false;
    }
}
