package hfcheck.harness.runner;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Quoting for {@code sh}. */
public final class Shell {
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N}_./:@%+,-][\\p{L}\\p{N}_./:@%+,=-]*");

    /** Where sh is bash, it would keep quiet about a crash, which would then pass for an exit. */
    private static final String SPEAK_OF_SIGNALS = "command set +o posix 2>&-; ";

    private Shell() {}

    /** The word as a shell must be given it to take it literally. */
    public static String quote(String word) {
        return PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    /** A simple command that runs any script. */
    public static String script(String script) {
        return "sh -c " + quote(SPEAK_OF_SIGNALS + script);
    }

    /**
     * A simple command that runs another, and passes on only the last bytes of its standard error, or of both streams.
     */
    public static String keepingEnds(String command, int bytes, boolean ofBoth) {
        String tail = "tail -c " + bytes;
        // The shell's word on a crash goes with the messages, or the status would pass for an exit.
        String reporting = "{ (exec " + command + ") 3>&- 4>&- 5>&-; echo $? >&4; } 2>&5";
        return script("exec 3>&1; exit $({ { " + reporting + (ofBoth ? " | " + tail : "") + " >&3; } 5>&1 | " + tail
                + " >&2; } 4>&1)");
    }

    /** A command that prints these bytes, and starts no process. */
    public static String printing(byte[] bytes) {
        StringBuilder format = new StringBuilder("printf '");
        for (byte one : bytes) {
            if (one >= 'a' && one <= 'z') {
                format.append((char) one);
            } else {
                // A digit is never written as itself, so it cannot be taken for part of the number before it.
                format.append('\\').append(Integer.toOctalString(one & 0xff));
            }
        }
        return format.append('\'').toString();
    }

    /** Each word as {@link #quote} gives it, on one line, for the driver. */
    static String arguments(Object... words) {
        return Stream.of(words)
                .map(word -> quote(word.toString()).replace("\n", "'\"$newline\"'"))
                .collect(Collectors.joining(" "));
    }
}
