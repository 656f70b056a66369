package hfcheck.harness.intake.discover;

import hfcheck.harness.program.Command;
import hfcheck.harness.program.Invocation;
import hfcheck.harness.runner.Shell;

/**
 * A way in which a program might be called.
 *
 * @param mode the word or key that picks the half; empty if there is none
 * @param arguments in which {@code {mode}} stands for that word, and {@code {side}} for a second compressed file
 * @param answers its standard input, with the same placeholders
 * @param cost how unlikely it is: forms are tried from 0 upward
 */
record Form(String mode, String arguments, String answers, Direction direction, Basis source, int cost) {
    static final String MODE = "{mode}";
    static final String SIDE = "{side}";

    /** Where the idea came from. */
    enum Basis {
        STATED("the call was stated"),
        README("its README gives this call"),
        USAGE("its usage text gives this call"),
        MENU("these are the answers to its questions"),
        SOURCES("the call was found by trying words from its sources"),
        CUSTOM("the call was found by trying the usual ones");

        final String words;

        Basis(String words) {
            this.words = words;
        }
    }

    boolean isDocumented() {
        return source.compareTo(Basis.USAGE) <= 0;
    }

    boolean has(String placeholder) {
        return arguments.contains(placeholder) || answers.contains(placeholder);
    }

    boolean hasShapeOf(Form other) {
        return arguments.replaceFirst(" 1$", "").equals(other.arguments.replaceFirst(" 1$", ""))
                && (answers.equals(other.answers) || (!isDialogue() && !other.isDialogue()));
    }

    /** Whether it answers more than a question of yes or no. */
    boolean isDialogue() {
        return source == Basis.MENU;
    }

    Form withMode(String other) {
        return new Form(other, arguments, answers, direction, source, cost);
    }

    Form saying(String yes) {
        return new Form(mode, arguments, answers + (yes + "\n").repeat(3), direction, source, cost);
    }

    Invocation invocation(Command program, String sideFile) {
        String quotedMode = mode.isEmpty() ? "" : Shell.quote(mode);
        String line = arguments.replace(SIDE, Shell.quote(sideFile)).replace(MODE, quotedMode);
        return Invocation.of(
                line.isBlank() ? program : program.plus(line),
                answers.replace(SIDE, sideFile).replace(MODE, mode));
    }
}
