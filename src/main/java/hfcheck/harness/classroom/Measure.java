package hfcheck.harness.classroom;

import hfcheck.harness.runner.Run;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How one half did on the large input. Whole numbers read the same in every locale.
 *
 * @param result {@code ok}, or what went wrong
 * @param milliseconds null if it did not run to its end
 * @param peakKib null then too, and if it ended before its memory could be sampled
 */
public record Measure(
        String result,
        @Nullable Long milliseconds,
        @Nullable Long peakKib) {
    static final Measure NOT_RUN = new Measure("not run", null, null);

    private static final String OK = "ok";

    static Measure of(Run run, boolean right) {
        String result =
                switch (run.ending().kind()) {
                    case EXITED -> right ? OK : "wrong output";
                    case SIGNALLED -> "crash";
                    case OUT_OF_TIME -> "timeout";
                    case OUT_OF_MEMORY -> "out of memory";
                    case TOO_MUCH_OUTPUT -> "endless output";
                };
        return run.ending().exited()
                ? new Measure(result, run.elapsed().toMillis(), run.peakMemory() == 0 ? null : run.peakMemory() >> 10)
                : new Measure(result, null, null);
    }

    public boolean isOk() {
        return result.equals(OK);
    }

    /** "0.42 s, 12 MiB", or nothing. */
    public String figures() {
        if (milliseconds == null) {
            return "";
        }
        return String.format(Locale.ROOT, "%.2f s", milliseconds / 1000.0)
                + (peakKib == null ? "" : ", " + Math.max(1, Math.round(peakKib / 1024.0)) + " MiB");
    }
}
