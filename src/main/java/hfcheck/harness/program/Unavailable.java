package hfcheck.harness.program;

import hfcheck.harness.text.Printable;

/** A program cannot be run, so nothing can be said of its format. The message says why, and is safe to print. */
public final class Unavailable extends Exception {
    private static final long serialVersionUID = 1L;

    public enum Stage {
        /** Our side could not give it a place to run. */
        SANDBOX,
        /** This machine lacks a compiler or a library that it needs. */
        TOOL,
        BUILD,
        PROGRAM
    }

    private final Stage stage;
    private String draft = "";

    public Unavailable(Stage stage, String message) {
        super(Printable.lines(message).strip());
        this.stage = stage;
    }

    public Stage stage() {
        return stage;
    }

    public String reason() {
        return String.valueOf(getMessage());
    }

    /** Adds a manifest that holds what was learned, for a person to finish. */
    public Unavailable withDraft(String manifest) {
        draft = manifest;
        return this;
    }

    /** Empty if there is none. */
    public String draft() {
        return draft;
    }
}
