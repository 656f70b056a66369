package hfcheck.harness.runner;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Follows one started job to its end, and stops it if it takes too much time or memory. */
final class Watch {
    private static final Pattern ENDED = Pattern.compile("ended (\\d{1,3})");
    private static final Pattern STATUS = Pattern.compile("(?m)^Pid:\\s*(\\d+)\nPPid:\\s*(\\d+)\nVmHWM:\\s*(\\d+)");
    private static final long LONGEST_PAUSE_MILLIS = 200;

    private final Driver driver;
    private final String job;
    private @Nullable Ending ending;
    private Duration elapsed = Duration.ZERO;
    private long peakMemory;

    private Watch(Driver driver, String job) {
        this.driver = driver;
        this.job = job;
    }

    /** Returns once nothing that the job started is left running. */
    static Watch follow(Driver driver, Duration timeLimit, Duration sampling) {
        long start = System.nanoTime();
        String started = driver.line();
        if (!started.matches("started \\d+")) {
            throw new RunnerFault("a job could not be started");
        }
        Watch watch = new Watch(driver, started.substring("started ".length()));
        while (watch.ending == null) {
            watch.hear(driver.speaks(watch.pause(sampling)) ? driver.line() : watch.sampleMemory());
            watch.elapsed = Duration.ofNanos(System.nanoTime() - start);
            if (watch.ending == null && watch.peakMemory > Sandbox.MEMORY_LIMIT) {
                watch.ending = Ending.stopped(Ending.Kind.OUT_OF_MEMORY);
            } else if (watch.ending == null && watch.elapsed.compareTo(timeLimit) > 0) {
                watch.ending = Ending.stopped(Ending.Kind.OUT_OF_TIME);
            }
        }
        // The wait keeps a late "ended" from being taken for the next job's.
        driver.ask("sweep " + watch.job + "; wait");
        return watch;
    }

    /** A sample costs a process, so a job that has run for long is sampled less often. */
    private Duration pause(Duration shortest) {
        return Duration.ofMillis(
                Math.max(shortest.toMillis(), Math.min(elapsed.toMillis() / 30, LONGEST_PAUSE_MILLIS)));
    }

    private void hear(String said) {
        Matcher ended = ENDED.matcher(said);
        if (ended.find()) {
            ending = Ending.of(Integer.parseInt(ended.group(1)));
        }
    }

    /** Returns all that the driver said meanwhile, which may include the job's end. */
    private String sampleMemory() {
        String said = driver.ask("memory");
        Map<String, String> parents = new HashMap<>();
        Map<String, Long> peaks = new HashMap<>();
        for (Matcher status = STATUS.matcher(said); status.find(); ) {
            parents.put(status.group(1), status.group(2));
            peaks.put(status.group(1), 1024 * Long.parseLong(status.group(3)));
        }
        peaks.forEach((process, peak) -> {
            String ancestor = process;
            for (int i = 0; i < parents.size() && ancestor != null && !ancestor.equals(job); i++) {
                ancestor = parents.get(ancestor);
            }
            if (job.equals(ancestor)) {
                peakMemory = Math.max(peakMemory, peak);
            }
        });
        return said;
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
