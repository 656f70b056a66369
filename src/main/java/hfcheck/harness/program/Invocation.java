package hfcheck.harness.program;

import hfcheck.harness.runner.Shell;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * What a person does to call one half: type a command, and answer its questions.
 *
 * @param answers its standard input, in which {@code {in}} and {@code {out}} stand for file names too
 * @param filter whether its standard input is the data instead
 */
public record Invocation(Command command, String answers, boolean filter) {

    /** It is a filter if nothing else tells it where its input is. */
    public static Invocation of(Command command, String answers) {
        return new Invocation(command, answers, !command.namesInput() && answers.isEmpty());
    }

    public boolean namesInput() {
        return command.namesInput() || answers.contains(Command.IN);
    }

    public boolean namesOutput() {
        return command.namesOutput() || answers.contains(Command.OUT);
    }

    String typed(String in, String out) {
        return answers.replace(Command.IN, in).replace(Command.OUT, out);
    }

    /** What to type in a shell. */
    String toShow(String in, String out) {
        return piped(typed(in, out), Shell::quote) + command.toShow(in, out) + (filter ? " < " + Shell.quote(in) : "");
    }

    private static String piped(String text, UnaryOperator<String> quote) {
        return text.isEmpty() ? "" : text.lines().map(quote).collect(Collectors.joining(" ", "printf '%s\\n' ", " | "));
    }

    /** In the form that {@code --encode} and {@code --decode} take. */
    @Override
    public String toString() {
        return piped(answers, line -> line.matches("\\{(in|out)}") ? line : Shell.quote(line)) + command;
    }
}
