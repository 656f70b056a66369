package hfcheck.harness.runner;

import java.time.Duration;

/**
 * One command to run in a fresh folder that holds one file.
 *
 * @param command a simple shell command
 * @param filter whether the file is also the command's standard input
 * @param plausibleOutput more bytes than a right program would write to any one file
 * @param measured whether to watch memory closely, at some cost in time
 */
@SuppressWarnings("ArrayRecordComponent") // Large, never compared, and not worth a copy.
public record Job(
        String command,
        boolean filter,
        String inputName,
        byte[] input,
        Duration timeLimit,
        long plausibleOutput,
        boolean measured) {

    /** Leaves room for a program that traces every bit it writes. */
    long outputLimit() {
        return Math.min(16 * plausibleOutput, plausibleOutput + (256 << 20));
    }
}
