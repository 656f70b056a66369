package hfcheck.harness.diagnosis;

import hfcheck.format.HuffFormatException;
import hfcheck.format.Rule;
import hfcheck.harness.judge.Fault;
import hfcheck.harness.judge.HfFile;
import hfcheck.harness.judge.Role;
import hfcheck.harness.judge.Topic;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Looks for the smallest data on which a failure recurs, by running the program again.
 *
 * <p>The budget counts runs and bytes, so the result does not depend on the machine. Only a program so slow that the
 * budget would take over a minute is cut off by the clock.
 */
final class Shrinker {
    private static final int MAX_RUNS = 300;
    private static final long MAX_BYTES = 48 << 20;
    private static final int MAX_TIMEOUTS = 2;
    private static final Duration MAX_TIME = Duration.ofSeconds(60);

    /** The suite's malformed files are made as small as they can be; only larger ones are worth shrinking. */
    private static final int SMALL_MALFORMED = 64;

    private final Retest retest;
    private final List<Trigger> avoided;
    private final Map<ByteBuffer, Boolean> tried = new HashMap<>();
    private final long deadline = System.nanoTime() + MAX_TIME.toNanos();
    private Failure smallest;
    private long bytes;
    private int timeouts;

    private Shrinker(Failure failure, Retest retest, List<Trigger> avoided) {
        this.smallest = failure;
        this.retest = retest;
        this.avoided = avoided;
    }

    /** Data that meets an avoided trigger is not tried: it would fail for another reason, which is already known. */
    static Failure shrink(Failure failure, Retest retest, List<Trigger> avoided) {
        Shrinker shrinker = new Shrinker(failure, retest, avoided);
        try {
            shrinker.search(failure);
        } catch (BudgetSpent spent) {
            // What has been found so far stands.
        }
        return shrinker.smallest;
    }

    private void search(Failure failure) {
        if (failure.fault().topic() == Topic.SPEED) {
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
        Boolean known = tried.get(ByteBuffer.wrap(candidate));
        if (known != null) {
            return known;
        }
        bytes += candidate.length;
        if (tried.size() >= MAX_RUNS || bytes > MAX_BYTES || timeouts >= MAX_TIMEOUTS || System.nanoTime() > deadline) {
            throw new BudgetSpent();
        }
        boolean fails = run(candidate);
        tried.put(ByteBuffer.wrap(candidate), fails);
        return fails;
    }

    private boolean run(byte[] candidate) {
        Traits traits = smallest.traitsOf(candidate);
        if (candidate.length > smallest.size()
                || (traits != null && avoided.stream().anyMatch(trigger -> trigger.holds(traits)))) {
            return false;
        }
        Fault original = smallest.fault();
        for (Fault fault : retest.faults(smallest.role(), candidate)) {
            timeouts += fault.rule() == Rule.TIMEOUT ? 1 : 0;
            if (fault.rule() == original.rule()
                    && fault.level() == original.level()
                    && fault.topic() == original.topic()) {
                smallest = new Failure(smallest.caseName(), smallest.role(), fault, traits, () -> candidate);
                return true;
            }
        }
        return false;
    }

    /** Ends the search from however deep it is. */
    private static final class BudgetSpent extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }
}
