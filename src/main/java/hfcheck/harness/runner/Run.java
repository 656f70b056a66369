package hfcheck.harness.runner;

import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A {@link JobResult} with the program's result told apart from its messages.
 *
 * @param output the file that it wrote, or its standard output if it works that way; null if there is neither
 * @param stdout its messages on standard output; empty when that carries the result
 * @param sideFiles what an encoder wrote beside its output, and its decoder needs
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
        long peakMemory,
        Map<String, byte[]> sideFiles) {

    /** The bytes of its output and its side files together. */
    public long size() {
        return (output == null ? 0 : output.length)
                + sideFiles.values().stream().mapToLong(file -> file.length).sum();
    }
}
