package hfcheck.harness.runner;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Follows one started job until it ends, or has taken too much time or memory. */
final class Watch {
    private static final Pattern ENDED = Pattern.compile("ended (\\d{1,3})");
    private static final Pattern WORKER = Pattern.compile("worker (\\d+)");
    private static final Pattern STATUS = Pattern.compile("(?m)^Pid:\\s*(\\d+)\nPPid:\\s*(\\d+)\nVmHWM:\\s*(\\d+)");
    private static final long LONGEST_PAUSE_MILLIS = 200;

    private @Nullable Ending ending;
    private Duration elapsed = Duration.ZERO;
    private long peakMemory;
    private boolean endedCleanly;

    private Watch() {}

    static Watch follow(Driver driver, Duration timeLimit, Duration sampling) {
        long start = System.nanoTime();
        Watch watch = new Watch();
        while (watch.ending == null) {
            if (driver.speaks(watch.pause(sampling))) {
                String line = driver.line();
                watch.hear(line);
                watch.endedCleanly = line.endsWith(" cleanly");
            } else {
                watch.sampleMemory(watch.hear(driver.ask("memory")));
            }
            watch.elapsed = Duration.ofNanos(System.nanoTime() - start);
            if (watch.ending == null && watch.peakMemory > Sandbox.MEMORY_LIMIT) {
                watch.ending = Ending.stopped(Ending.Kind.OUT_OF_MEMORY);
            } else if (watch.ending == null && watch.elapsed.compareTo(timeLimit) > 0) {
                watch.ending = Ending.stopped(Ending.Kind.OUT_OF_TIME);
            }
        }

        return watch;
    }

    /** A sample costs a process, so a job that has run for long is sampled less often. */
    private Duration pause(Duration shortest) {
        return Duration.ofMillis(
                Math.max(shortest.toMillis(), Math.min(elapsed.toMillis() / 30, LONGEST_PAUSE_MILLIS)));
    }

    /** Returns what was said before the job's end. What follows that may be the job's own output. */
    private String hear(String said) {
        Matcher ended = ENDED.matcher(said);
        if (!ended.find()) {
            return said;
        }
        ending = Ending.of(Integer.parseInt(ended.group(1)));
        return said.substring(0, ended.start());
    }

    private void sampleMemory(String said) {
        Matcher named = WORKER.matcher(said);
        if (!named.find()) {
            return;
        }
        String worker = named.group(1);
        Map<String, String> parents = new HashMap<>();
        Map<String, Long> peaks = new HashMap<>();
        for (Matcher status = STATUS.matcher(said); status.find(); ) {
            parents.put(status.group(1), status.group(2));
            peaks.put(status.group(1), 1024 * Long.parseLong(status.group(3)));
        }
        peaks.forEach((process, peak) -> {
            String ancestor = parents.get(process);
            for (int i = 0; i < parents.size() && ancestor != null && !ancestor.equals(worker); i++) {
                ancestor = parents.get(ancestor);
            }
            if (worker.equals(ancestor)) {
                peakMemory = Math.max(peakMemory, peak);
            }
        });
    }

    /** Whether the worker found itself alone after the job, and all that it has said since is still unread. */
    boolean endedCleanly() {
        return endedCleanly;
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
