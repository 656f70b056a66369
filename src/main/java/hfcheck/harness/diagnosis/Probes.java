package hfcheck.harness.diagnosis;

import hfcheck.harness.judge.Fault;
import hfcheck.harness.judge.Given;
import hfcheck.harness.judge.Task;
import hfcheck.harness.judge.Topic;
import hfcheck.harness.matrix.Judged;
import hfcheck.harness.matrix.Retest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.zip.CRC32C;

/**
 * Runs one task of a program on data of the diagnosis's choosing, within a budget of runs, bytes and processor time.
 * Each piece of data is run once.
 */
final class Probes {
    private static final Duration MAX_WAITING = Duration.ofSeconds(3);
    private static final Duration MAX_TIME = Duration.ofSeconds(30);

    enum Answer {
        FAILS,
        PASSES,
        /** Another fault got in the way. */
        UNTOLD
    }

    /** Ends a search from however deep it is. */
    private static final class BudgetSpent extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final Retest retest;
    private final Task task;
    private final Map<List<Object>, List<Fault>> known = new HashMap<>();
    private final IdentityHashMap<Given, List<List<Fault>>> repeats = new IdentityHashMap<>();
    private int runsLeft;
    private long bytesLeft;
    private Duration waited = Duration.ZERO;
    private Duration spent = Duration.ZERO;

    Probes(Retest retest, Task task) {
        this.retest = retest;
        this.task = task;
    }

    /** The result of a search, or nothing if it needs more than this. Searches do not nest. */
    <T> Optional<T> within(int runs, long bytes, Supplier<Optional<T>> search) {
        runsLeft = runs;
        bytesLeft = bytes;
        waited = Duration.ZERO;
        spent = Duration.ZERO;
        try {
            return search.get();
        } catch (BudgetSpent tooCostly) {
            return Optional.empty();
        }
    }

    List<Fault> faults(Given given) {
        // The data may be too large to keep.
        byte[] data = given.bytes();
        CRC32C sum = new CRC32C();
        sum.update(data);
        return known.computeIfAbsent(
                List.of(data.length, sum.getValue(), Arrays.hashCode(data)), untried -> afresh(given));
    }

    /**
     * The repeat with this number, counted from 0. It is made even if this data has been run on for another purpose.
     */
    List<Fault> repeat(Given given, int number) {
        List<List<Fault>> made = repeats.computeIfAbsent(given, none -> new ArrayList<>());
        while (made.size() <= number) {
            made.add(afresh(given));
        }
        return made.get(number);
    }

    private List<Fault> afresh(Given given) {
        return run(task, given).map(Judged::faults).orElse(List.of());
    }

    Optional<Judged> run(Task any, Given given) {
        bytesLeft -= given.bytes().length;
        if (runsLeft-- <= 0 || bytesLeft < 0 || waited.compareTo(MAX_WAITING) > 0 || spent.compareTo(MAX_TIME) > 0) {
            throw new BudgetSpent();
        }
        Optional<Judged> result = retest.retest(any, given);
        result.ifPresent(judged -> {
            waited = judged.isLate() ? waited.plus(judged.run().elapsed()) : waited;
            spent = spent.plus(judged.run().elapsed());
        });
        return result;
    }

    /** The failure on this data that is like another. */
    Optional<Failure> again(Failure like, Given given) {
        return faults(given).stream().filter(like.fault()::isLike).findFirst().map(fault -> like.on(given, fault));
    }

    static Answer answer(Fault like, List<Fault> faults) {
        if (faults.stream().anyMatch(like::isLike)) {
            return Answer.FAILS;
        }
        boolean hidden = faults.stream()
                .anyMatch(fault -> like.topic() == Topic.DEATH ? fault.topic() == Topic.DEATH : fault.losesData());
        return hidden ? Answer.UNTOLD : Answer.PASSES;
    }
}
