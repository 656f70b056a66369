package hfcheck.harness.runner;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * An {@link Outcome} with the program's result told apart from its messages.
 *
 * @param output the file that it wrote, or its standard output if it works that way; null if there is neither
 * @param stdout its messages on standard output; empty when that carries the result
 */
@SuppressWarnings("ArrayRecordComponent") // Large, never compared, and not worth a copy.
public record Run(
        Ending ending,
        byte @Nullable [] output,
        boolean outputIsStdout,
        byte[] stdout,
        byte[] stderr,
        Duration elapsed,
        Duration timeLimit,
        long peakMemory) {}
