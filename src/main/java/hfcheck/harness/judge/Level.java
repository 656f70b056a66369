package hfcheck.harness.judge;

import java.util.Locale;

/** Whether the assignment demands a thing, or it is only advice. */
public enum Level {
    MUST,
    SHOULD;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
