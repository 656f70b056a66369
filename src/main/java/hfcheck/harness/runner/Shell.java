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

    /** As {@link #quote}, on one line, for the driver. */
    static String argument(Object word) {
        return quote(word.toString()).replace("\n", "'\"$newline\"'");
    }
}
