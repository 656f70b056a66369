package hfcheck.fuzz;

import java.io.IOException;

/** What Jazzer calls, in a JVM of its own, for the target that a system property names. */
public final class JazzerEntry {
    static final String PROPERTY = "fuzz.target";

    private static final Target TARGET = Target.valueOf(System.getProperty(PROPERTY));

    private JazzerEntry() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        TARGET.run(input);
    }
}
