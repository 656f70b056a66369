package hfcheck.harness.intake.discover;

import hfcheck.harness.program.Command;
import hfcheck.harness.program.Prompts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Draws up the forms to try on a program: those that it documents, those that its sources suggest, and the usual. */
final class Forms {
    private static final int FROM_SOURCES = 8;
    private static final int USUAL = 16;
    private static final int USUAL_BUT_NOT_IN_SOURCES = 30;
    private static final int NOT_READ = 50;
    private static final int MAX_MODES = 16;

    private final Clues clues;
    private final Instructions readme;
    private final Menu written;

    Forms(Clues clues) {
        this.clues = clues;
        this.readme = new Instructions(clues.readme(), Form.Basis.README);
        this.written = new Menu(String.join("\n", clues.literals()));
    }

    /** {@code printed} is what the program has said, when started with no arguments or asked for help. */
    List<Form> of(String name, Set<String> otherNames, String printed) {
        Instructions usage = new Instructions(printed, Form.Basis.USAGE);
        List<Form> modes = modes(usage);
        List<Form> likelyModes = modes.stream().limit(8).toList();
        int extra = clues.mayTakeArguments(name) ? 0 : NOT_READ;
        List<Form> forms = new ArrayList<>(usage.calls(name, Set.of(), likelyModes));
        readme.calls(name, otherNames, likelyModes)
                .forEach(form -> forms.add(costlier(form, form.has(Command.IN) ? extra / 5 : 0)));
        String said = printed + "\n" + clues.readme();
        Map<String, Integer> inputs = options(Conventions.INPUT_OPTIONS, "(?i)-{1,2}(in|src|source|file|path).*", said);
        Map<String, Integer> outputs = options(Conventions.OUTPUT_OPTIONS, "(?i)-{1,2}(out|dest|dst|target).*", said);
        for (Form mode : modes) {
            for (Form form : Conventions.withArguments(mode, inputs, outputs)) {
                // Without arguments, it may still open files of its own choice.
                boolean bare = mode.mode().isEmpty() && form.arguments().equals(Form.MODE);
                forms.add(costlier(form, bare ? 0 : extra));
            }
        }
        if (clues.mayAskQuestions()) {
            forms.addAll(dialogues(name, printed, modes));
        }
        return forms;
    }

    /** The words that could pick a half, the likeliest first. */
    private List<Form> modes(Instructions usage) {
        List<Form> modes = new ArrayList<>(usage.modes());
        modes.addAll(readme.modes());
        clues.literals().stream()
                .filter(word ->
                        word.matches("-{0,2}\\p{L}[\\p{L}_-]{0,14}") && Direction.ofMode(word) != Direction.UNKNOWN)
                .sorted(Comparator.comparing((String word) -> !word.startsWith("-"))
                        .thenComparing(String::length))
                .flatMap(word -> word.startsWith("-")
                        ? Stream.of(word)
                        : Stream.of(word, (word.length() > 1 ? "--" : "-") + word))
                .limit(MAX_MODES)
                .forEach(word -> modes.add(new Form(
                        word,
                        "",
                        "",
                        Direction.ofMode(word),
                        Form.Basis.SOURCES,
                        FROM_SOURCES
                                + (clues.literals().contains(word) ? 0 : 1)
                                + (word.matches("-*[A-Z].*") ? 2 : 0))));
        for (int i = 0; i < Conventions.MODES.size(); i++) {
            for (Direction direction : List.of(Direction.ENCODE, Direction.DECODE)) {
                String word = Conventions.MODES.get(i).get(direction == Direction.ENCODE ? 0 : 1);
                // One of the two words may be the "else" of a test for the other.
                boolean inSources =
                        Conventions.MODES.get(i).stream().anyMatch(one -> !one.isEmpty() && clues.hasOption(one));
                int cost = word.isEmpty() && clues.hasSources()
                        ? FROM_SOURCES - 1
                        : i + (inSources ? FROM_SOURCES + 3 : clues.hasSources() ? USUAL_BUT_NOT_IN_SOURCES : USUAL);
                modes.add(new Form(word, "", "", direction, Form.Basis.CUSTOM, cost));
            }
        }
        Set<List<Object>> seen = new HashSet<>();
        return modes.stream()
                .sorted(Comparator.comparing(Form::cost))
                .filter(mode -> seen.add(List.of(mode.mode(), mode.direction())))
                .toList();
    }

    /** The options that could name a file, each with its cost. */
    private Map<String, Integer> options(List<String> usual, String pattern, String said) {
        Map<String, Integer> costs = new LinkedHashMap<>();
        for (String option : usual) {
            boolean mentioned = clues.hasOption(option)
                    || Pattern.compile("(?<![\\w-])" + option + "\\b")
                            .matcher(said)
                            .find();
            // A second option that is mentioned is mostly another spelling of the first.
            costs.put(
                    option,
                    mentioned
                            ? (costs.containsValue(0) ? 9 : 0)
                            : (clues.hasSources() ? 25 : 3) + 3 * usual.indexOf(option));
        }
        clues.literals().stream()
                .filter(word -> word.matches(pattern) && word.matches("[\\w-]{2,20}"))
                .limit(3)
                .forEach(option -> costs.putIfAbsent(option, 1));
        return costs;
    }

    private List<Form> dialogues(String name, String printed, List<Form> modes) {
        Menu shown = new Menu(printed);
        List<Form> keys = new ArrayList<>(shown.keys(3));
        boolean asks = !keys.isEmpty()
                || !clues.mayTakeArguments(name)
                || printed.matches("(?si).*(enter|entrez|saisi|\\?|(:|\\s>)\\s*$).*");
        int start = asks ? 0 : 25;
        keys.addAll(written.keys(start + 8));
        keys.add(new Form("", "", "", Direction.UNKNOWN, Form.Basis.MENU, start + 7));
        if (asks || clues.hasSources()) {
            modes.stream()
                    .filter(mode -> mode.mode().matches("\\w+")
                            && (mode.cost() < USUAL || mode.mode().matches("[12cde]")))
                    .forEach(mode -> keys.add(new Form(
                            mode.mode(),
                            "",
                            "",
                            mode.direction(),
                            Form.Basis.MENU,
                            start + Math.min(mode.cost() + 4, 20))));
        }
        String quit = shown.leavingKey()
                .or(written::leavingKey)
                .map(key -> key + "\n")
                .orElse("");
        boolean asksToGoOn =
                Prompts.yes(String.join("\n", clues.literals()) + printed).isPresent();
        List<Form> forms = new ArrayList<>();
        for (Form key : keys) {
            forms.addAll(Conventions.withAnswers(key, quit.repeat(3)));
            if (asksToGoOn) {
                forms.addAll(Conventions.withAnswers(costlier(key, 2), ("n\n" + quit).repeat(2)));
            }
        }
        return forms;
    }

    private static Form costlier(Form form, int more) {
        return new Form(
                form.mode(), form.arguments(), form.answers(), form.direction(), form.source(), form.cost() + more);
    }
}
