package hfcheck.harness.matrix;

import hfcheck.harness.cases.Recipe;
import hfcheck.harness.judge.Given;
import hfcheck.harness.judge.Level;
import hfcheck.harness.judge.Task;
import hfcheck.harness.judge.Topic;
import hfcheck.harness.judge.Words;
import hfcheck.harness.machine.RunnerFault;
import hfcheck.harness.program.Program;
import hfcheck.harness.text.Message;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides what a run that is out of time means. The runner counts processor time and sleep, so load changes nothing.
 *
 * <ol>
 *   <li>An overrun counts only if a run that ended before still ends.
 *   <li>It is advice if parts of the same data take a fair share of the limit: the program is slow.
 *   <li>Otherwise, if it happens again, the program is stuck.
 * </ol>
 *
 * <p>Only a case's first run gets the whole limit, if its data is no larger than a sample that the program has passed.
 */
final class TimePolicy {
    /** No work on less than this takes seconds, so such a part shows what it costs to start the program. */
    private static final int SMALLEST_PART = 256;

    /** Even if time grows with the cube of the size, half of the data takes this share of what the whole takes. */
    private static final double FAIR_SHARE = 0.1;

    /** How many times a sample's time is still waited for, and the least share of the limit that this may be. */
    private static final int PATIENCE = 20;

    private static final int LEAST_SHARE = 10;

    private record Timing(int size, double seconds) {}

    private final Program program;
    private final BiFunction<Task, Given, Optional<Request>> requests;
    private volatile @Nullable Request control;

    /** By whether it is the encoder's. */
    private final Map<Boolean, Timing> largestSample = new ConcurrentHashMap<>();

    private final Set<Task> neverEnding = ConcurrentHashMap.newKeySet();

    TimePolicy(Program program, BiFunction<Task, Given, Optional<Request>> requests) {
        this.program = program;
        this.requests = requests;
    }

    /** For an experiment, which decides no verdict, and for the repeat of an overrun. */
    Judged once(Request request) {
        Duration whole = limit(request);
        Timing sample = largestSample.get(request.task() == Task.ENCODE);
        if (sample == null || request.size() > sample.size) {
            return request.make(whole);
        }
        double enough = Math.max(PATIENCE * sample.seconds, seconds(whole) / LEAST_SHARE);
        return request.make(Duration.ofMillis((long) (1000 * Math.min(enough, seconds(whole)))));
    }

    /** Within the limit for a small case, however large the data. Empty if that is not enough. */
    Optional<Judged> briefly(Request request) {
        return Optional.of(request.make(program.setup().timeout())).filter(judged -> !judged.isLate());
    }

    /** For a sample. The first that ends is the control of all later overruns. */
    Judged control(Request sample) {
        Judged judged = settle(sample);
        if (judged.isLate() && sample.size() < SMALLEST_PART) {
            neverEnding.add(sample.task());
        } else if (!judged.isLate()) {
            control = control == null ? sample : control;
            largestSample.put(
                    sample.task() == Task.ENCODE,
                    new Timing((int) sample.size(), seconds(judged.run().elapsed())));
        }
        return judged;
    }

    /** Whether it does not even end on one word. */
    boolean neverEnds(Task task) {
        return neverEnding.contains(task);
    }

    Judged settle(Request request) {
        Judged first = request.make(limit(request));
        if (!first.isLate()) {
            return first;
        } else if (!controlEnds()) {
            throw new RunnerFault(Message.of("matrix.machine-stalls"));
        }
        return slowness(request)
                .map(summary -> new Judged(
                        first.run(), List.of(first.faults().get(0).seenAs(Level.SHOULD, Topic.SPEED, summary))))
                .or(() -> Optional.of(once(request)).filter(again -> !again.isLate()))
                .orElse(first);
    }

    private boolean controlEnds() {
        Request sample = control;
        if (sample != null) {
            return Stream.of(sample, sample)
                    .anyMatch(again -> !again.make(limit(again)).isLate());
        }
        return program.sandbox()
                .map(sandbox -> sandbox.script(
                                Path.of("/"), ":", program.setup().buildTimeLimit())
                        .ending()
                        .succeeded())
                .orElse(true);
    }

    private Duration limit(Request request) {
        return program.setup().timeLimit(request.size());
    }

    /** One end of some data is much quicker than the other, so both are tried. */
    private Optional<Message> slowness(Request late) {
        if (late.task().isExchange() || !(late.given() instanceof Given.Good given)) {
            return Optional.empty();
        }
        Recipe whole = given.recipe();
        return Stream.of(false, true)
                .flatMap(fromTheEnd -> slowness(late, given, whole, fromTheEnd).stream())
                .findFirst();
    }

    private Optional<Message> slowness(Request late, Given.Good given, Recipe whole, boolean fromTheEnd) {
        byte[] data = whole.content();
        double enough = FAIR_SHARE * seconds(limit(late));
        List<Timing> timings = new ArrayList<>();
        boolean gaveUp = false;
        for (int halvings = 31 - Integer.numberOfLeadingZeros(data.length / SMALLEST_PART); halvings > 0; halvings--) {
            int size = data.length >> halvings;
            int from = fromTheEnd ? data.length - size : 0;
            Judged part = requests.apply(
                            late.task(), given.of(whole.withContent(Arrays.copyOfRange(data, from, from + size))))
                    .map(request -> request.make(limit(late)))
                    .orElse(null);
            if (part == null || part.isLate()) {
                break;
            }
            gaveUp |= part.losesData();
            timings.add(new Timing(size, seconds(part.run().elapsed())));
            if (timings.get(timings.size() - 1).seconds - timings.get(0).seconds >= enough) {
                return Optional.of(words(late, timings, gaveUp, data.length));
            }
        }
        return Optional.empty();
    }

    /** A run that gave up early did less work, so the growth would be false. */
    private Message words(Request late, List<Timing> timings, boolean gaveUp, int size) {
        Timing last = timings.get(timings.size() - 1);
        Timing earlier = timings.get(Math.max(0, timings.size() - 3));
        double start = timings.get(0).seconds;
        double power = Math.log((last.seconds - start) / (earlier.seconds - start))
                / Math.log(last.size / (double) earlier.size);
        String growth = gaveUp || !Double.isFinite(power) || power < 0.6
                ? "unknown"
                : power < 1.5 ? "linear" : power < 2.6 ? "quadratic" : "steeper";
        return Message.of(
                "matrix.slow." + growth,
                Words.half(late.task().role()),
                earlier.seconds,
                Message.count(earlier.size, "byte"),
                last.seconds,
                Message.count(last.size, "byte"),
                Message.count(size, "byte"),
                Words.seconds(limit(late)));
    }

    private static double seconds(Duration time) {
        return time.toNanos() / 1e9;
    }
}
