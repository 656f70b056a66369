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
    private static final Map<Integer, String> SIGNALS = Map.of(
            4, "SIGILL", 5, "SIGTRAP", 6, "SIGABRT", 7, "SIGBUS", 8, "SIGFPE", 11, "SIGSEGV", 13, "SIGPIPE", 15,
            "SIGTERM");

    public enum Kind {
        EXITED,
        SIGNALLED,
        OUT_OF_TIME,
        OUT_OF_MEMORY,
        TOO_MUCH_OUTPUT
    }

    /** A job that we did not kill and that dies of SIGKILL was picked by the kernel for its memory. */
    public static Ending of(int status) {
        if (status == 128 + 9) {
            return new Ending(Kind.OUT_OF_MEMORY, status);
        }
        return new Ending(SIGNALS.containsKey(status - 128) ? Kind.SIGNALLED : Kind.EXITED, status);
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
        return SIGNALS.get(status - 128);
    }
}
