package hfcheck.harness.runner;

import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * How long a running job would have taken so far with the machine to itself, at the least. Linux counts how long each
 * thread has run and has waited for a core. Time asleep and time on a core are the job's own; the waiting is not.
 */
final class TimeAlone {
    /** A thread runs this much slower, at worst, when others share its core, its caches and its clock speed. */
    private static final double BUSY_SLOWDOWN = 2.5;

    /** For waits that are not counted, such as for the disk. */
    private static final double SLEEP_MARGIN = 1.25;

    /** The waiting of a thread that has ended is lost. It is taken to have been this many times its work. */
    private static final int LOST_WAIT = 20;

    private static final long NANOS_PER_TICK = 10_000_000;

    private static final Pattern SCHEDULED = Pattern.compile("(?m)/schedstat:(\\d{1,18}) (\\d{1,18}) ");
    private static final Pattern AWAKE = Pattern.compile("(?m)/task/\\d+/stat:.*\\) [RD] [^)\n]*$");

    /** The ticks of a process, then those of its ended children, each in user mode and in the kernel. */
    private static final Pattern TICKS =
            Pattern.compile("(?m)^/proc/\\d+/stat:.*\\)(?: \\S+){11} (\\d{1,9}) (\\d{1,9}) (\\d{1,9}) (\\d{1,9}) ");

    private TimeAlone() {}

    /** The driver's command that reads what {@link #atLeast} needs. */
    static String command(List<String> processes) {
        return processes.stream()
                .map(id -> " /proc/@/stat /proc/@/task/*/stat /proc/@/task/*/schedstat".replace("@", id))
                .collect(Collectors.joining("", "threads", ""));
    }

    /** Zero where the system does not count. */
    static Duration atLeast(Duration elapsed, String answer) {
        long running = 0;
        long waiting = 0;
        long busiest = 0;
        for (Matcher thread = SCHEDULED.matcher(answer); thread.find(); ) {
            long ran = Long.parseLong(thread.group(1));
            running += ran;
            waiting += Long.parseLong(thread.group(2));
            busiest = Math.max(busiest, ran);
        }
        long all = 0;
        for (Matcher process = TICKS.matcher(answer); process.find(); ) {
            for (int field = 1; field <= 4; field++) {
                all += NANOS_PER_TICK * Long.parseLong(process.group(field));
            }
        }
        // A wait is added to the count only when it ends.
        boolean countedInFull = running > 0 && !AWAKE.matcher(answer).find();
        long asleep =
                countedInFull ? elapsed.toNanos() - running - waiting - LOST_WAIT * Math.max(0, all - running) : 0;
        return Duration.ofNanos((long) Math.max(asleep / SLEEP_MARGIN, busiest / BUSY_SLOWDOWN));
    }
}
