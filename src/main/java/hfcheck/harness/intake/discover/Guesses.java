package hfcheck.harness.intake.discover;

import hfcheck.harness.program.Command;
import hfcheck.harness.program.Prompts;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The sources of guesses: the assignment, the usage text, the README, the strings in the sources, and convention. */
final class Guesses {
    private static final int MAX_WORDS_FROM_SOURCES = 20;
    private static final int LIKELY_WORDS = 8;
    private static final int MAX_MIRRORS = 4;
    private static final Pattern ASKS = Pattern.compile("(?i)enter|entrez|saisi|\\?|(:|\\s>)\\s*\\z");

    /** The calls that the assignment demands of every program. */
    final List<Guess> assigned = new ArrayList<>();

    private final Clues clues;

    Guesses(Clues clues) {
        this.clues = clues;
    }

    /** For the program of this name, which has printed this when started with no arguments or asked for help. */
    List<Guess> of(String name, Set<String> allNames, String printed) {
        Instructions usage = new Instructions(printed, Ground.USAGE);
        List<Guess> words = words(usage);
        List<Guess> likely = words.stream().limit(LIKELY_WORDS).toList();
        boolean deaf = !clues.mayTakeArguments(name);
        List<Guess> guesses = new ArrayList<>(assigned);
        guesses.addAll(usage.calls(name, Set.of(), likely));
        guesses.addAll(clues.instructions.calls(name, allNames, likely));
        guesses.addAll(inTwoSteps(guesses));
        List<String> shapes = Conventions.arguments(clues.argumentPlaces());
        for (String shape : shapes) {
            String said = printed + clues.readme;
            Grounds grounds = unless(Stream.of(shape.split(" "))
                    .allMatch(word -> word.matches("\\{.*|1") || clues.hasOption(word) || said.contains(" " + word)));
            for (Guess word : words) {
                // Without arguments, it may still open files of its own choice.
                guesses.add(word.shaped(shape, "")
                        .ranked(shapes.indexOf(shape))
                        .and(grounds)
                        .and(Ground.READS_NO_ARGUMENTS, deaf && !(word.word() + shape).equals(Guess.WORD)));
            }
        }
        if (clues.mayAskQuestions()) {
            guesses.addAll(dialogues(printed, words, deaf));
        }
        return guesses;
    }

    /** One documented call may write the tree or the table that another is given. */
    private static List<Guess> inTwoSteps(List<Guess> documented) {
        List<Guess> pairs = new ArrayList<>();
        for (Guess first : documented) {
            String step = first.arguments().replace(Guess.WORD, first.word()) + Guess.THEN;
            boolean writesIt = first.has(Guess.SIDE) && !first.has(Command.OUT) && first.says() != Direction.DECODE;
            documented.stream()
                    .filter(second -> writesIt && second.has(Guess.SIDE) && second.has(Command.OUT))
                    .map(second -> second.shaped(step + second.arguments(), "").and(first.grounds()))
                    .forEach(both -> pairs.add(both.and(Ground.TWO_STEPS, true)));
        }
        return pairs;
    }

    /** Calls in the shape of the other half's, with the likeliest of the words that could go with its word. */
    static List<Guess> mirrors(Guess known, Direction half, Collection<Guess> guesses) {
        List<Guess> words = new ArrayList<>(likeliestFirst(guesses.stream()
                        .filter(guess -> guess.isDialogue() == known.isDialogue() && guess.says() != half.opposite())
                        .filter(guess -> guess.source() != Ground.CONVENTION
                                || Conventions.arePaired(guess.word(), half, known.word())))
                .limit(MAX_MIRRORS)
                .toList());
        // A second program may take the same word, and a single one may go by the file's suffix.
        words.add(Guess.of(known.word(), Direction.UNKNOWN, Ground.MIRROR));
        String answers = known.isDialogue() ? known.answers() : "";
        String swapped = known.arguments().replaceFirst("(\\{in}|\\{out}) (\\{in}|\\{out})", "$2 $1");
        List<Guess> mirrors = new ArrayList<>();
        for (Guess word : words) {
            Guess mirror = Guess.of(word.word(), word.says(), Ground.MIRROR).ranked(words.indexOf(word));
            mirrors.add(mirror.shaped(known.arguments(), answers));
            mirrors.add(mirror.shaped(swapped, answers).and(Ground.OTHER_READING, true));
        }
        return mirrors;
    }

    /** One for each word and half. */
    private static Stream<Guess> likeliestFirst(Stream<Guess> guesses) {
        Set<String> seen = new HashSet<>();
        return guesses.sorted(Comparator.comparing(Guess::doubt))
                .filter(guess -> seen.add(guess.says() + guess.word()));
    }

    /** The words that could pick a half. */
    private List<Guess> words(Instructions usage) {
        List<Guess> words = new ArrayList<>(usage.words());
        words.addAll(clues.instructions.words());
        likeliestFirst(clues.literals.stream().flatMap(Guesses::wordsIn))
                .limit(MAX_WORDS_FROM_SOURCES)
                .forEach(words::add);
        for (List<String> pair : Conventions.WORDS) {
            for (Direction half : Direction.HALVES) {
                Guess usual = Guess.of(pair.get(Direction.HALVES.indexOf(half)), half, Ground.CONVENTION);
                // One of the two words may be the "else" of a test for the other.
                words.add(
                        usual.word().isEmpty()
                                ? usual.and(clues.hasSources() ? Grounds.of(Ground.NO_WORD) : unless(false))
                                : usual.ranked(Conventions.WORDS.indexOf(pair))
                                        .and(unless(pair.stream().anyMatch(clues::hasOption))));
            }
        }
        return likeliestFirst(words.stream()).toList();
    }

    private static Stream<Guess> wordsIn(String literal) {
        Direction says =
                literal.matches("-{0,2}\\p{L}[\\p{L}_-]{0,14}") ? Direction.ofWord(literal) : Direction.UNKNOWN;
        Guess word = Guess.of(literal, says, Ground.SOURCES).and(Ground.RESPELT, literal.matches("-*[A-Z].*"));
        Guess dashed = Guess.of((literal.length() > 1 ? "--" : "-") + literal, says, Ground.SOURCES);
        if (says == Direction.UNKNOWN) {
            return literal.matches("-[^hvio\\W\\d]") ? Stream.of(word.and(Ground.ANY_OPTION, true)) : Stream.empty();
        }
        return literal.startsWith("-") ? Stream.of(word) : Stream.of(word.ranked(1), dashed.and(Ground.RESPELT, true));
    }

    private Grounds unless(boolean mentioned) {
        return Grounds.NONE.and(clues.hasSources() ? Ground.NOT_IN_SOURCES : Ground.UNSEEN, !mentioned);
    }

    private List<Guess> dialogues(String printed, List<Guess> words, boolean deaf) {
        Menu shown = new Menu(printed);
        List<Guess> keys = new ArrayList<>(shown.keys());
        boolean asks = deaf || !keys.isEmpty() || ASKS.matcher(printed).find();
        String literals = String.join("\n", clues.literals);
        Menu written = new Menu(literals);
        written.keys().forEach(key -> keys.add(key.and(Ground.NOT_ON_SCREEN, true)));
        keys.add(Guess.of("", Direction.UNKNOWN, Ground.MENU).and(Ground.NOT_ON_SCREEN, true));
        words.stream()
                .filter(word -> word.word().matches("\\w+"))
                .forEach(word -> keys.add(word.and(Ground.NOT_ON_SCREEN, true)));
        String quit = shown.leavingKey()
                .or(written::leavingKey)
                .map(key -> key + "\n")
                .orElse("");
        // When its work is done, it may wait for a key that its sources name, or ask whether there is more.
        String back = written.returningKey().map(key -> key + "\n").orElse("");
        List<String> otherEndings = new ArrayList<>(back.isEmpty() ? List.of() : List.of(quit.repeat(3)));
        shown.lastKey().filter(key -> quit.isEmpty()).ifPresent(key -> otherEndings.add((key + "\n").repeat(3)));
        Prompts.yes(literals + printed).ifPresent(yes -> otherEndings.add(("n\n" + quit).repeat(2)));
        List<Guess> guesses = new ArrayList<>();
        for (Guess key : keys) {
            for (List<String> dialogue : Conventions.DIALOGUES) {
                String typed = key.word().isEmpty() ? dialogue.get(1).replace(Guess.WORD, "") : dialogue.get(1);
                String lines = typed.strip().replaceAll(" +", "\n") + "\n";
                Guess guess =
                        key.ranked(Conventions.DIALOGUES.indexOf(dialogue)).and(Ground.ASKS_NOTHING, !asks);
                guesses.add(guess.shaped(dialogue.get(0), lines + back + quit.repeat(3)));
                for (String ending : otherEndings) {
                    guesses.add(guess.shaped(dialogue.get(0), lines + ending).and(Ground.OTHER_ENDING, true));
                }
            }
        }
        return guesses.stream().filter(Guess::isDialogue).toList();
    }
}
