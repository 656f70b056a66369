package hfcheck.harness.matrix;

import hfcheck.harness.judge.Fault;
import hfcheck.harness.judge.Level;
import hfcheck.harness.judge.Role;
import hfcheck.harness.judge.Topic;
import hfcheck.harness.judge.Words;
import hfcheck.harness.runner.Ending;
import hfcheck.harness.runner.Run;
import hfcheck.harness.text.Printable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells a slow program from one that is stuck, by timing it on parts of the data on which it ran out of time. */
final class Pace {
    /** No work on less than this takes seconds. */
    private static final int SMALLEST = 2048;

    /** From this size on, running out of time is more often slowness than a hang. */
    private static final int LARGE = 16 << 10;

    private static final int[] FRACTIONS = {64, 16, 4, 2};

    /** Shorter times say more about the machine than about the program. */
    private static final double MEASURABLE_SECONDS = 0.03;

    /** Times are noisy, and a wrong "stuck" costs marks, so a forecast of this share of the limit is enough. */
    private static final double NEAR_ENOUGH = 0.3;

    /** A case that is smaller by more than this says little about another. */
    private static final int COMPARABLE = 4;

    record Timing(long size, double seconds) {
        static final Timing NONE = new Timing(0, 0);

        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%.2f s on %s", seconds, Printable.count(size, "byte"));
        }
    }

    private final Role role;
    private final int size;
    private final IntFunction<@Nullable Run> runOnFirst;
    private final List<Timing> timings = new ArrayList<>();
    private double startUp = Double.MAX_VALUE;
    private Timing slowestCase = Timing.NONE;
    private boolean everyPartWasDone = true;
    private @Nullable Boolean slow;

    /** {@code runOnFirst} runs it on that many bytes from the start of the data, or gives null if it cannot. */
    Pace(Role role, int size, IntFunction<@Nullable Run> runOnFirst) {
        this.role = role;
        this.size = size;
        this.runOnFirst = runOnFirst;
    }

    /** The start of some data is much quicker than the whole, so the slowest case that has ended counts too. */
    void compareWith(Timing slowestCase) {
        this.slowestCase = slowestCase;
    }

    /** The slowest case that has ended, once this one has had its run. */
    Timing slowestAfter(Run run) {
        boolean slower = run.ending().exited() && seconds(run.elapsed()) > slowestCase.seconds;
        return slower ? new Timing(size, seconds(run.elapsed())) : slowestCase;
    }

    Role role() {
        return role;
    }

    boolean isOfLargeData() {
        return size >= LARGE;
    }

    /** Advice for a run that ended, but would not have on a machine half as fast. */
    Optional<String> nearMiss(Run run) {
        boolean near =
                isOfLargeData() && run.ending().exited() && 2 * seconds(run.elapsed()) > seconds(run.timeLimit());
        return near
                ? Optional.of(half() + "is slow: it takes " + new Timing(size, seconds(run.elapsed()))
                        + ". That is no fault, but a slower machine may leave out the largest cases.")
                : Optional.empty();
    }

    private String half() {
        return role == Role.ENCODER ? "The encoder " : "The decoder ";
    }

    /** Whether it ran out of time, and its times on less data do not explain that. */
    boolean isStuck(Run run) {
        return run.ending().kind() == Ending.Kind.OUT_OF_TIME && !isSlow(run);
    }

    /** A run's faults, but advice in place of a timeout that its times on less data foretell. */
    List<Fault> excuse(Run run, List<Fault> faults) {
        if (run.ending().kind() != Ending.Kind.OUT_OF_TIME || !isSlow(run)) {
            return faults;
        }
        String summary = half() + words() + Words.ending(run) + ".";
        return List.of(faults.get(0).seenAs(Level.SHOULD, Topic.SPEED, summary));
    }

    private boolean isSlow(Run overrun) {
        if (slow == null) {
            slow = size >= SMALLEST && (timesExplain(overrun) || slowestCaseExplains(overrun));
        }
        return slow;
    }

    private boolean timesExplain(Run overrun) {
        Run brief = runOnFirst.apply(Math.min(32, size / 128));
        if (brief == null || !brief.ending().exited()) {
            return false;
        }
        startUp = seconds(brief.elapsed());
        for (int fraction : FRACTIONS) {
            Run run = Objects.requireNonNullElse(runOnFirst.apply(size / fraction), overrun);
            if (run.ending().kind() == Ending.Kind.OUT_OF_TIME) {
                return foretells(size / fraction, run);
            }
            everyPartWasDone &= run.ending().succeeded() && run.output() != null;
            startUp = Math.min(startUp, seconds(run.elapsed()));
            timings.add(new Timing(size / fraction, seconds(run.elapsed())));
            if (growth().isPresent() && foretells(size, overrun) && work(1) > 10 * MEASURABLE_SECONDS) {
                break;
            }
        }
        return foretells(size, overrun);
    }

    private boolean slowestCaseExplains(Run overrun) {
        timings.clear();
        timings.add(slowestCase);
        return slowestCase.size < size
                && slowestCase.size * COMPARABLE >= size
                && work(1) * size / slowestCase.size >= NEAR_ENOUGH * seconds(overrun.timeLimit());
    }

    private boolean foretells(int bytes, Run overrun) {
        if (timings.isEmpty() || work(1) < MEASURABLE_SECONDS) {
            return false;
        }
        double exponent = Math.max(1, growth().orElse(2));
        double forecast = startUp + work(1) * Math.pow(bytes / (double) latest(1).size, exponent);
        return forecast >= NEAR_ENOUGH * seconds(overrun.timeLimit());
    }

    /** The power of the size that the time follows. */
    private OptionalDouble growth() {
        return timings.size() < 2 || work(2) < MEASURABLE_SECONDS
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.log(work(1) / work(2)) / Math.log(latest(1).size / (double) latest(2).size));
    }

    private String words() {
        String times = timings.stream()
                .skip(Math.max(0, timings.size() - 2))
                .map(Timing::toString)
                .collect(Collectors.joining(" and "));
        // A run that gave up early did less work, so the growth would be false.
        double exponent = everyPartWasDone ? growth().orElse(0) : 0;
        String growth = exponent < 0.6 || (exponent > 1.35 && exponent < 1.6)
                ? ""
                : exponent < 1.5
                        ? ", which is about linear growth"
                        : exponent < 2.6 ? ", which is about quadratic growth" : ", which grows faster than the square";
        return "is slow: it takes " + times + growth + ". On " + Printable.count(size, "byte") + " it ";
    }

    private double work(int fromLast) {
        return latest(fromLast).seconds - startUp;
    }

    private Timing latest(int fromLast) {
        return timings.get(timings.size() - fromLast);
    }

    private static double seconds(Duration time) {
        return time.toNanos() / 1e9;
    }
}
