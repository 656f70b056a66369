package hfcheck.harness.runner;

import hfcheck.harness.text.BadInput;
import hfcheck.harness.text.Printable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;

/** Puts what stopped the harness itself into words, with no stack trace. */
public final class Trouble {
    private Trouble() {}

    public static String describe(Throwable fault) {
        if (fault instanceof OutOfMemoryError) {
            return "out of memory; use fewer --jobs, or give Java more with JAVA_OPTS=-Xmx4g";
        } else if (fault instanceof UncheckedIOException wrapped && wrapped.getCause() != null) {
            return describe(wrapped.getCause());
        } else if (fault instanceof IOException io) {
            return Printable.lines(BadInput.describe(io));
        }
        boolean expected =
                fault instanceof RunnerFault || fault instanceof BadInput || fault instanceof InvalidPathException;
        StackTraceElement[] trace = fault.getStackTrace();
        return Printable.lines(
                expected
                        ? String.valueOf(fault.getMessage())
                        : "internal error: " + fault + (trace.length > 0 ? " at " + trace[0] : ""));
    }
}
