package hfcheck.harness.diagnosis;

import hfcheck.harness.judge.Given;
import hfcheck.harness.judge.HfFile;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Looks for the smallest data on which a failure recurs. Smaller means fewer bytes given; a step is kept only if the
 * new failure is like the old, and breaks the same rule.
 */
final class Shrinker {
    static final int MAX_RUNS = 200;
    private static final long MAX_BYTES = 48 << 20;
    private static final int FEWEST_STEPS = 16;

    /** The suite's malformed files are made as small as they can be; only larger ones are worth shrinking. */
    private static final int SMALL_MALFORMED = 64;

    private final Probes probes;
    private final List<Trigger> avoided;
    private final Predicate<Failure> wanted;

    /** The failures that were the smallest so far, each well smaller than the last. */
    private final Deque<Failure> trail = new ArrayDeque<>();

    private Failure smallest;

    private Shrinker(Failure failure, Probes probes, List<Trigger> avoided, Predicate<Failure> wanted) {
        this.smallest = failure;
        this.probes = probes;
        this.avoided = avoided;
        this.wanted = wanted;
        trail.push(failure);
    }

    /** Data that meets an avoided trigger is not tried: it would fail for another reason, which is already known. */
    static Failure shrink(Failure failure, Probes probes, List<Trigger> avoided, Predicate<Failure> wanted) {
        Shrinker shrinker = new Shrinker(failure, probes, avoided, wanted);
        probes.within(failure.isCostly() ? 0 : MAX_RUNS, MAX_BYTES, () -> {
            shrinker.search(failure.given());
            return Optional.empty();
        });
        // Where the stack ends differs from run to run, so data that only just overflows it often does not.
        return shrinker.smallest.hasBlurredEdge()
                ? shrinker.trail.stream()
                        .filter(one -> one.size() >= 2 * shrinker.smallest.size())
                        .findFirst()
                        .orElse(failure)
                : shrinker.smallest;
    }

    private void search(Given given) {
        if (given instanceof Given.Input) {
            ByteShrinker.shrink(given.bytes(), input -> stillFails(Given.Input.of(input)));
        } else if (given instanceof Given.ValidFile file) {
            RecipeShrinker.shrink(file.recipe(), recipe -> stillFails(file.of(recipe)));
        } else if (given instanceof Given.BadFile bad && smallest.size() > SMALL_MALFORMED) {
            ByteShrinker.shrink(given.bytes(), bytes -> {
                HfFile file = HfFile.read(bytes);
                return file.demand() == bad.demand()
                        && file.anatomy().fault().orElseThrow().rule() == bad.broken()
                        && stillFails(Given.BadFile.of(file, () -> bytes));
            });
        }
    }

    private boolean stillFails(Given candidate) {
        if (candidate.bytes().length > mostWorthTrying()
                || avoided.stream().anyMatch(smallest.on(candidate, smallest.fault())::meets)) {
            return false;
        }
        Optional<Failure> found = probes.again(smallest, candidate)
                .filter(one -> one.fault().rule() == smallest.fault().rule() && wanted.test(one));
        smallest = found.orElse(smallest);
        if (smallest.size() < trail.getFirst().size() * 9 / 10) {
            trail.push(smallest);
        }
        return found.isPresent();
    }

    /** Nothing is gained by a small step near a blurred edge, or where the budget would pay for only a few. */
    private long mostWorthTrying() {
        long size = smallest.size();
        return size > MAX_BYTES / FEWEST_STEPS ? size / 4 : smallest.hasBlurredEdge() ? size * 9 / 10 : size;
    }
}
