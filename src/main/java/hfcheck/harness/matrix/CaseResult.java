package hfcheck.harness.matrix;

import hfcheck.format.Rule;
import hfcheck.harness.judge.Role;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How one half of a program did on one case.
 *
 * @param encoder for a decoder that was given another program's output: that program
 * @param rule the rule that was broken, if any
 * @param detail a sentence on anything but a pass
 */
public record CaseResult(
        String name,
        Role role,
        @Nullable String encoder,
        Status status,
        @Nullable Rule rule,
        @Nullable String detail) {

    public enum Status {
        PASSED,
        /** Breaks a "must" rule. */
        FAILED,
        /** Breaks only a "should" rule. */
        ADVICE,
        /** Breaks a rule, and is in the known-failing list. */
        KNOWN,
        /** Left out after the program did not end on a case like it. */
        NOT_RUN,
        /** The decoder was not asked, because the encoder wrote no valid file. */
        BLOCKED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
