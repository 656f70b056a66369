package hfcheck.harness.classroom;

import java.util.Locale;

/** The outcome for one submission. */
public enum Outcome {
    CONFORMING("good", "Both halves were judged, and neither breaks a rule that the assignment demands."),
    FINDINGS("bad", "It breaks at least one rule that the assignment demands."),
    INCOMPLETE("warn", "Only one half was found. That half breaks no rule that the assignment demands."),
    DID_NOT_BUILD("warn", "Its build failed, so nothing is known about its format."),
    NO_PROGRAM_FOUND("warn", "Nothing in it could be run as a compressor, so nothing is known about its format."),
    UNREADABLE_ARCHIVE("warn", "It could not be unpacked, or was refused. Nothing in it was run."),
    NOT_JUDGED(
            "none absent",
            "The checker lacks a tool that it needs, or failed itself. This says nothing about the submission.");

    private final String tone;
    private final String meaning;

    Outcome(String tone, String meaning) {
        this.tone = tone;
        this.meaning = meaning;
    }

    /** Its CSS classes. */
    public String tone() {
        return tone;
    }

    public String meaning() {
        return meaning;
    }

    /** Whether the suite was run. */
    public boolean wasRun() {
        return this == CONFORMING || this == FINDINGS || this == INCOMPLETE;
    }

    public String words() {
        return toString().replace('-', ' ');
    }

    /** "3 did not build". */
    public String tally(long submissions) {
        return submissions + (this == FINDINGS ? " with " : " ") + words();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
