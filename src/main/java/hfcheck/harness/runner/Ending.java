package hfcheck.harness.runner;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a run ended.
 *
 * @param status the exit status as a shell gives it: 128 plus its number for a signal
 */
public record Ending(Kind kind, int status) {
    /** Only signals that kill faulty programs, since a program may also exit with any status it likes. */
    private static final Map<Integer, String> SIGNALS =
            Map.of(4, "SIGILL", 5, "SIGTRAP", 6, "SIGABRT", 8, "SIGFPE", 11, "SIGSEGV", 13, "SIGPIPE", 15, "SIGTERM");

    public enum Kind {
        EXITED,
        SIGNALLED,
        OUT_OF_TIME,
        OUT_OF_MEMORY,
        TOO_MUCH_OUTPUT
    }

    /** For a status on Linux. */
    public static Ending of(int status) {
        return of(status, OperatingSystem.LINUX);
    }

    /** A job that we did not kill and that dies of SIGKILL was picked by the kernel for its memory. */
    static Ending of(int status, OperatingSystem platform) {
        int signal = status - 128;
        if (signal == 9) {
            return new Ending(Kind.OUT_OF_MEMORY, status);
        }
        return new Ending(
                SIGNALS.containsKey(signal) || signal == platform.busError() ? Kind.SIGNALLED : Kind.EXITED, status);
    }

    public static Ending stopped(Kind kind) {
        return new Ending(kind, -1);
    }

    public boolean exited() {
        return kind == Kind.EXITED;
    }

    public boolean succeeded() {
        return exited() && status == 0;
    }

    public @Nullable String signal() {
        // The bus error is the only one whose number depends on the system.
        return kind == Kind.SIGNALLED ? SIGNALS.getOrDefault(status - 128, "SIGBUS") : null;
    }
}
