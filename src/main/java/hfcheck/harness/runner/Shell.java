package hfcheck.harness.runner;

import java.util.regex.Pattern;

/** Quoting for {@code sh}. */
public final class Shell {
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N}_./:@%+,-][\\p{L}\\p{N}_./:@%+,=-]*");

    private Shell() {}

    /** The word as a shell must be given it to take it literally. */
    public static String quote(String word) {
        return PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    /** A simple command that runs any script. */
    public static String script(String script) {
        return "sh -c " + quote(script);
    }

    /** A simple command that runs another, and passes on only the last bytes of each stream that it prints on. */
    public static String keepingEnds(String command, int bytes) {
        String tail = "tail -c " + bytes;
        // The shell's own word on a crash must not pass for the program's.
        String reporting = "{ (exec " + command + ") 2>&5 3>&- 4>&- 5>&-; echo $? >&4; } 2>/dev/null";
        return script("exec 3>&1; exit $({ { " + reporting + " | " + tail + " >&3; } 5>&1 | " + tail + " >&2; } 4>&1)");
    }

    /** As {@link #quote}, on one line, for the driver. */
    static String argument(Object word) {
        return quote(word.toString()).replace("\n", "'\"$newline\"'");
    }
}
