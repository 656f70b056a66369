package hfcheck.harness.matrix;

import hfcheck.harness.cases.Case;
import hfcheck.harness.cases.GeneratedCases;
import hfcheck.harness.cases.Suite;
import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Which cases a run goes through, and how. Only the cases change what is found.
 *
 * @param generated more cases, taken after the suite's for as long as {@code duration} lasts
 * @param cores how many runs may be made at once
 * @param failFast whether to stop at the first fault that fails the run
 * @param tryFirst names of cases to look at before the others, such as those that failed last time
 */
public record Plan(
        Suite suite, Iterable<Case> generated, Duration duration, int cores, boolean failFast, List<String> tryFirst) {

    /** The whole suite, one run at a time. */
    public static Plan of(Suite suite) {
        return new Plan(suite, List.of(), Duration.ZERO, 1, false, List.of());
    }

    public Plan on(int otherCores) {
        return new Plan(suite, generated, duration, otherCores, failFast, tryFirst);
    }

    /** The first generated cases are good ones, from which a decoder's habits are learned. Saved files follow them. */
    public static Plan fuzzing(GeneratedCases generated, Suite saved, Predicate<Case> wanted, Duration time) {
        Stream<Case> start =
                Stream.concat(generated.stream().limit(GeneratedCases.GOOD_AT_FIRST), saved.cases().stream());
        Iterable<Case> rest = () -> generated.stream()
                .skip(GeneratedCases.GOOD_AT_FIRST)
                .filter(wanted)
                .iterator();
        return new Plan(new Suite(saved.ownFormat(), start.filter(wanted).toList()), rest, time, 1, false, List.of());
    }

    public Plan startingWith(List<String> names, boolean stopAtFirstFault) {
        return new Plan(suite, generated, duration, cores, stopAtFirstFault, names);
    }
}
