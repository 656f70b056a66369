package hfcheck.harness.judge;

import hfcheck.format.Rule;
import hfcheck.harness.runner.Run;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A run and what it was given, from which the judges draw their evidence. */
final class EvidenceSource {
    /** Above this size, a program that is still running is more likely slow than stuck. */
    private static final int LARGE = 16 << 10;

    private final Role role;
    private final byte[] given;
    private final Run run;

    EvidenceSource(Role role, byte[] given, Run run) {
        this.role = role;
        this.given = given;
        this.run = run;
    }

    /** The rule that a run breaks by not exiting. */
    static Rule ruleForStopping(Run run) {
        return switch (run.ending().kind()) {
            case OUT_OF_TIME -> Rule.TIMEOUT;
            case TOO_MUCH_OUTPUT -> Rule.OUTPUT_LIMIT;
            default -> Rule.CRASH;
        };
    }

    /** The fault of a run on good data, of this size when plain, that did not exit. */
    Fault stopped(int size, byte @Nullable [] wanted) {
        Rule rule = ruleForStopping(run);
        boolean slow = rule == Rule.TIMEOUT && size >= LARGE;
        String summary = subject() + Words.ending(run) + "."
                + (slow ? " The data is large, so it may only be slow: --timeout allows more time." : "");
        return Fault.must(rule, slow ? Topic.SPEED : Topic.CODING, summary, evidence(wanted, null));
    }

    /** The fault of an encoder that exits with no output. */
    Fault wroteNothing(byte @Nullable [] wanted) {
        String summary = "The encoder " + Words.ending(run) + " and writes nothing.";
        return Fault.must(Rule.CONTENT, Topic.CODING, summary, evidence(wanted, null));
    }

    Fault succeededWithFailureStatus() {
        String summary = subject() + "does its work but " + Words.ending(run) + ", which tells a script it failed.";
        return Fault.should(Rule.EXIT_STATUS, summary, evidence(null, null));
    }

    /** Of a round trip, the run in question is the decoder's. */
    private String subject() {
        return role == Role.ENCODER ? "The encoder " : "The decoder ";
    }

    Evidence evidence(byte @Nullable [] wanted, @Nullable Spot spot) {
        byte[] got = run.output();
        long differsAt = got == null || wanted == null ? 0 : Math.max(0, Arrays.mismatch(got, wanted));
        long inFile = spot == null ? differsAt : spot.byteOffset();
        long inOutput = role == Role.ENCODER ? inFile : differsAt;
        return new Evidence(
                Sample.around(given, role == Role.DECODER && spot != null ? inFile : 0),
                got == null ? null : Sample.around(got, inOutput),
                wanted == null ? null : Sample.around(wanted, inOutput),
                differsAt,
                spot,
                Words.ending(run),
                Words.message(run));
    }
}
