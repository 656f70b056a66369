package hfcheck.harness.runner;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Follows one started job until it ends, or has taken too much time or memory. A job that reaches its time limit beside
 * others runs on until it is clear that it would have reached it alone, or that this will not become clear.
 */
final class JobMonitor {
    private static final Pattern ENDED = Pattern.compile("ended (\\d{1,3})");
    private static final long LONGEST_PAUSE_MILLIS = 200;

    /** The time for a job's command to reach the worker on a busy machine. */
    private static final Duration START_MARGIN = Duration.ofMillis(250);

    /** A job is not kept running if less than one part in this many of its time is surely its own. */
    private static final int LONGEST_OVERRUN = 6;

    private final Driver driver;
    private final Sandbox sandbox;
    private final Duration timeLimit;
    private final Duration sampling;
    private final BooleanSupplier hadCompany;

    private @Nullable Ending ending;
    private Duration elapsed = Duration.ZERO;
    private List<String> processes = List.of();
    private long peakMemory;
    private boolean endedCleanly;
    private boolean loadMayBeTheCause;

    JobMonitor(Sandbox sandbox, Duration timeLimit, Duration sampling, BooleanSupplier hadCompany) {
        this.driver = sandbox.driver();
        this.sandbox = sandbox;
        this.timeLimit = timeLimit;
        this.sampling = sampling;
        this.hadCompany = hadCompany;
    }

    void follow() {
        long start = System.nanoTime();
        while (ending == null && elapsed.compareTo(timeLimit) <= 0) {
            listen(start);
        }
        if (ending == null) {
            loadMayBeTheCause = hadCompany.getAsBoolean() && !provesTooSlow(start);
            ending = Ending.stopped(Ending.Kind.OUT_OF_TIME);
        }
    }

    private boolean provesTooSlow(long start) {
        while (ending == null) {
            Duration own = TimeAlone.atLeast(elapsed, hear(driver.ask(TimeAlone.command(processes))));
            if (own.compareTo(timeLimit.plus(START_MARGIN)) > 0) {
                return true;
            } else if (ending != null || own.multipliedBy(LONGEST_OVERRUN).compareTo(elapsed) < 0) {
                return false;
            }
            listen(start);
        }
        return false;
    }

    /** Waits for the job's end for a moment, and looks at its processes if that does not come. */
    private void listen(long start) {
        if (driver.speaks(pause())) {
            String line = driver.line();
            hear(line);
            endedCleanly = line.endsWith(" cleanly");
        } else {
            JobProcesses seen = JobProcesses.parse(hear(driver.ask("processes")));
            processes = seen.ids();
            peakMemory = Math.max(peakMemory, seen.peakMemory());
        }
        elapsed = Duration.ofNanos(System.nanoTime() - start);
        if (ending == null && peakMemory > sandbox.memoryLimit) {
            ending = Ending.stopped(Ending.Kind.OUT_OF_MEMORY);
        }
    }

    /** A sample costs a process, so a job that has run for long is sampled less often. */
    private Duration pause() {
        return Duration.ofMillis(
                Math.max(sampling.toMillis(), Math.min(elapsed.toMillis() / 30, LONGEST_PAUSE_MILLIS)));
    }

    /** Returns what was said before the job's end. What follows that may be the job's own output. */
    private String hear(String said) {
        Matcher ended = ENDED.matcher(said);
        if (!ended.find()) {
            return said;
        }
        ending = Ending.of(Integer.parseInt(ended.group(1)), sandbox.platform);
        return said.substring(0, ended.start());
    }

    /** Whether the worker found itself alone after the job, and all that it has said since is still unread. */
    boolean endedCleanly() {
        return endedCleanly;
    }

    /** Whether the job ran out of time, and might not have if it had been alone. */
    boolean loadMayBeTheCause() {
        return loadMayBeTheCause;
    }

    /** How many times its time limit the job ran, and at least 1. */
    double overrun() {
        return Math.max(1, elapsed.toNanos() / (double) timeLimit.toNanos());
    }

    Ending ending() {
        return Objects.requireNonNull(ending);
    }

    Duration elapsed() {
        return elapsed;
    }

    long peakMemory() {
        return peakMemory;
    }
}
