package hfcheck.harness.gate;

import java.util.Locale;

/** What a run concludes about one implementation. */
public enum Verdict {
    /** No "must" finding. There may be advice. */
    CONFORMING,
    NONCONFORMING,
    /** It could not be run, so nothing is known about it. */
    UNAVAILABLE;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
