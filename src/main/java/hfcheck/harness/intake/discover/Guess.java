package hfcheck.harness.intake.discover;

import hfcheck.harness.program.Command;
import hfcheck.harness.program.Invocation;
import hfcheck.harness.runner.Shell;
import java.util.stream.Stream;

/**
 * A way in which a program might be called.
 *
 * @param word the option or key that picks the half; empty if there is none
 * @param says which half that word, or the text around it, speaks of
 * @param arguments in which {@code {word}} stands for that word, and {@code {side}} for a second compressed file
 * @param answers its standard input, with the same placeholders
 */
record Guess(String word, Direction says, String arguments, String answers, Grounds grounds) {
    static final String WORD = "{word}";
    static final String SIDE = "{side}";

    /** In the arguments, it starts the program again. */
    static final String THEN = " && ";

    /** The word alone, to be {@linkplain #shaped shaped}. */
    static Guess of(String word, Direction says, Ground source) {
        return new Guess(word, says, WORD, "", Grounds.of(source));
    }

    Guess shaped(String otherArguments, String otherAnswers) {
        return new Guess(word, says, otherArguments, otherAnswers, grounds);
    }

    Guess and(Grounds more) {
        return new Guess(word, says, arguments, answers, grounds.and(more));
    }

    Guess and(Ground ground, boolean holds) {
        return and(Grounds.NONE.and(ground, holds));
    }

    Guess ranked(int place) {
        return and(Grounds.NONE.and(Ground.FURTHER_DOWN, place));
    }

    Ground source() {
        return grounds.all().get(0);
    }

    int doubt() {
        return grounds.doubt();
    }

    /** Whether somebody who knows the program gave it. A menu gives its keys, but not the order of its questions. */
    boolean isDocumented() {
        boolean keyAlone = source() == Ground.MENU && !grounds.has(Ground.NOT_ON_SCREEN) && !has(Command.IN);
        return keyAlone || source() == Ground.STATED || source() == Ground.USAGE || source() == Ground.README;
    }

    boolean has(String placeholder) {
        return arguments.contains(placeholder) || answers.contains(placeholder);
    }

    /** Whether it answers more than a question of yes or no. */
    boolean isDialogue() {
        return answers.contains("{");
    }

    boolean hasShapeOf(Guess other) {
        return arguments.equals(other.arguments)
                && (answers.equals(other.answers) || (!isDialogue() && !other.isDialogue()));
    }

    Invocation invocation(Command program, String sideFile) {
        String line =
                arguments.replace(SIDE, Shell.quote(sideFile)).replace(WORD, word.isEmpty() ? "" : Shell.quote(word));
        Command steps = Stream.of(line.split(THEN))
                .map(step -> step.isBlank() ? program : program.plus(step))
                .reduce(Command::then)
                .orElse(program);
        return Invocation.of(steps, answers.replace(SIDE, sideFile).replace(WORD, word));
    }
}
