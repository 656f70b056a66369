package hfcheck.harness.matrix;

import hfcheck.harness.runner.Ending;
import hfcheck.harness.runner.Run;
import hfcheck.harness.text.Printable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Tells a slow program from one that is stuck, by timing it on parts of the data on which it ran out of time. */
final class Pace {
    /** No work on less than this takes seconds. */
    private static final int SMALLEST = 2048;

    private static final int[] FRACTIONS = {64, 16, 4, 2};

    /** Shorter times say more about the machine than about the program. */
    private static final double MEASURABLE_SECONDS = 0.03;

    /** Times are noisy, and a wrong "stuck" costs marks, so a forecast of this share of the limit is enough. */
    private static final double NEAR_ENOUGH = 0.3;

    private record Timing(int size, double seconds) {}

    private final List<Timing> timings = new ArrayList<>();
    private double startUp = Double.MAX_VALUE;

    private Pace() {}

    /**
     * Says how slow the program is, or nothing if its times do not explain the overrun.
     *
     * @param runOnFirst runs it on that many bytes from the start of the data
     */
    static Optional<String> explain(int size, Run overrun, IntFunction<Run> runOnFirst) {
        if (size < SMALLEST) {
            return Optional.empty();
        }
        Pace pace = new Pace();
        Run brief = runOnFirst.apply(Math.min(32, size / 128));
        if (!brief.ending().exited()) {
            return Optional.empty();
        }
        pace.startUp = seconds(brief.elapsed());
        for (int fraction : FRACTIONS) {
            Run run = runOnFirst.apply(size / fraction);
            if (run.ending().kind() == Ending.Kind.OUT_OF_TIME) {
                return pace.foretells(size / fraction, run) ? Optional.of(pace.words(size)) : Optional.empty();
            }
            pace.startUp = Math.min(pace.startUp, seconds(run.elapsed()));
            pace.timings.add(new Timing(size / fraction, seconds(run.elapsed())));
            if (pace.growth().isPresent() && pace.foretells(size, overrun) && pace.work(1) > 10 * MEASURABLE_SECONDS) {
                break;
            }
        }
        return pace.foretells(size, overrun) ? Optional.of(pace.words(size)) : Optional.empty();
    }

    private boolean foretells(int size, Run overrun) {
        if (timings.isEmpty() || work(1) < MEASURABLE_SECONDS) {
            return false;
        }
        double exponent = Math.max(1, growth().orElse(2));
        double forecast = startUp + work(1) * Math.pow(size / (double) latest(1).size, exponent);
        return forecast >= NEAR_ENOUGH * seconds(overrun.timeLimit());
    }

    /** The power of the size that the time follows. */
    private OptionalDouble growth() {
        return timings.size() < 2 || work(2) < MEASURABLE_SECONDS
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.log(work(1) / work(2)) / Math.log(latest(1).size / (double) latest(2).size));
    }

    private String words(int size) {
        String times = timings.stream()
                .skip(Math.max(0, timings.size() - 2))
                .map(one -> String.format(Locale.ROOT, "%.2f s on %s", one.seconds, Printable.count(one.size, "byte")))
                .collect(Collectors.joining(" and "));
        double exponent = growth().orElse(0);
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
