package hfcheck.harness.runner;

import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;

/**
 * One command to run in a fresh folder that holds its input.
 *
 * @param command a simple shell command
 * @param filter whether the input is also the command's standard input
 * @param inputName a path within the folder
 * @param plausibleOutput more bytes than a right program would write to any one file
 */
@SuppressWarnings("ArrayRecordComponent") // Large, never compared, and not worth a copy.
public record Job(
        String command,
        boolean filter,
        String inputName,
        byte[] input,
        Duration timeLimit,
        long plausibleOutput,
        Purpose purpose,
        Extras extras) {

    public enum Purpose {
        /** Its result counts, so it runs again alone if it runs out of time beside other jobs. */
        JUDGED,
        /** It runs alone, and its memory is watched closely. */
        MEASURED,
        /** A guess at how a program is called. It is never run again. */
        TRIAL
    }

    /**
     * What a job has besides its input.
     *
     * @param files by their paths within the folder; a path that ends in a slash is an empty folder
     * @param typed the standard input of a job that is no filter
     * @param watchesInput whether the job may write its result over its input
     */
    public record Extras(Map<String, byte[]> files, String typed, boolean watchesInput) {
        public static final Extras NONE = new Extras(Map.of(), "", false);
    }

    public Job(
            String command,
            boolean filter,
            String inputName,
            byte[] input,
            Duration timeLimit,
            long plausibleOutput,
            boolean measured) {
        this(
                command,
                filter,
                inputName,
                input,
                timeLimit,
                plausibleOutput,
                measured ? Purpose.MEASURED : Purpose.JUDGED,
                Extras.NONE);
    }

    public Job with(String otherCommand, Duration otherLimit, Purpose otherPurpose) {
        return new Job(otherCommand, filter, inputName, input, otherLimit, plausibleOutput, otherPurpose, extras);
    }

    /** Leaves room for a program that writes a character for each bit. */
    long outputLimit() {
        return Math.min(16 * plausibleOutput, plausibleOutput + (256 << 20));
    }

    /** All that is put in the folder. */
    Map<String, byte[]> given() {
        Map<String, byte[]> given = new TreeMap<>(extras.files);
        given.put(inputName, input);
        return given;
    }
}
