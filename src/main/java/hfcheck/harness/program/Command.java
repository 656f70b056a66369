package hfcheck.harness.program;

import hfcheck.harness.runner.Shell;
import hfcheck.harness.text.BadInput;
import hfcheck.harness.text.Message;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A shell command in which {@code {in}} and {@code {out}} stand for file names.
 *
 * <p>It runs in a fresh folder, so the relative paths in it are {@linkplain #anchored anchored} first.
 */
public final class Command {
    public static final String IN = "{in}";
    public static final String OUT = "{out}";
    private static final String CLASS_PATH_OPTION = "-cp|-classpath|--class-path";
    private static final Pattern TOKEN = Pattern.compile(
            "\\s*+(?:([0-9]?[<>|&;()]++)|((?:'[^']*+'|\"(?:\\\\.|[^\"\\\\])*+\"|\\\\.|[^\\s'\"\\\\<>|&;()])++))");
    private static final Pattern QUOTING = Pattern.compile("'([^']*)'|\"((?:\\\\.|[^\"\\\\])*+)\"|\\\\(.)");
    private static final Pattern PIECE = Pattern.compile(QUOTING.pattern() + "|\\{(?:in|out)}");
    private static final Pattern EXPLICIT_PATH = Pattern.compile("(?<=^|[:=])\\./");
    private static final Pattern PLACEHOLDER = Pattern.compile("(?<!\\$)\\{[A-Za-z_ ]+}");

    /**
     * @param spelling as a shell is to be given it
     * @param value without its quotes
     * @param glued whether no space stands before it
     */
    private record Word(String spelling, String value, boolean operator, boolean glued) {
        static Word literal(String value) {
            return new Word(Shell.quote(value), value, false, false);
        }
    }

    private final String text;
    private final List<Word> shown;
    private final List<Word> anchored;
    private final String variables;

    private Command(String text, List<Word> shown, List<Word> anchored, String variables) {
        this.variables = variables;
        this.text = text;
        this.shown = shown;
        this.anchored = anchored;
    }

    public static Command parse(String text) {
        String trimmed = text.strip();
        List<Word> words = words(trimmed);
        if (words.isEmpty()) {
            throw new BadInput(Message.of("program.command.empty"));
        }
        for (Matcher braces = PLACEHOLDER.matcher(trimmed); braces.find(); ) {
            if (!braces.group().equals(IN) && !braces.group().equals(OUT)) {
                throw new BadInput(Message.of("program.command.unknown-name", braces.group(), trimmed));
            }
        }
        return new Command(trimmed, words, words, "");
    }

    /** A command of exactly these words. */
    public static Command of(List<String> values) {
        List<Word> words = values.stream().map(Word::literal).toList();
        return new Command(spell(words), words, words, "");
    }

    private static List<Word> words(String text) {
        List<Word> words = new ArrayList<>();
        Matcher token = TOKEN.matcher(text);
        for (int at = 0; at < text.length(); at = token.end()) {
            if (!token.region(at, text.length()).lookingAt()) {
                throw new BadInput(Message.of("program.command.open-quote", text));
            }
            String word = token.group(2);
            boolean glued = at > 0 && !Character.isWhitespace(text.charAt(at));
            words.add(
                    word == null
                            ? new Word(token.group(1), token.group(1), true, glued)
                            : new Word(word, unquote(word), false, glued));
        }
        return words;
    }

    private static String unquote(String word) {
        return QUOTING.matcher(word)
                .replaceAll(part -> Matcher.quoteReplacement(
                        part.group(1) != null
                                ? part.group(1)
                                : part.group(2) != null
                                        ? part.group(2).replaceAll("\\\\([\"\\\\$`])", "$1")
                                        : part.group(3)));
    }

    /** The same command, run with variables such as {@code PATH=/x/bin:"$PATH"}, which are never shown. */
    public Command under(String otherVariables) {
        return new Command(text, shown, anchored, otherVariables);
    }

    /** A line that sets those variables for the rest of a script. */
    String preamble() {
        return variables.isEmpty() ? "" : "export " + variables + "\n";
    }

    /** The same command, run with another word at this place. That word is never shown. */
    Command withWord(int place, String value) {
        List<Word> words = new ArrayList<>(anchored);
        words.set(place, Word.literal(value));
        return new Command(text, shown, words, variables);
    }

    /** This command with more after it. */
    public Command plus(String arguments) {
        List<Word> more = words(arguments.strip());
        List<Word> longer = new ArrayList<>(shown);
        List<Word> longerAnchored = new ArrayList<>(anchored);
        longer.addAll(more);
        longerAnchored.addAll(more);
        return new Command(spell(longer), longer, longerAnchored, variables);
    }

    /** This command and, if it succeeds, another. */
    public Command then(Command next) {
        Command first = plus("&&");
        List<Word> both =
                Stream.concat(first.shown.stream(), next.shown.stream()).toList();
        return new Command(
                spell(both),
                both,
                Stream.concat(first.anchored.stream(), next.anchored.stream()).toList(),
                variables);
    }

    /** Makes absolute each word that looks like a path and names something in the folder. */
    public Command anchored(Path folder, Predicate<Path> exists) {
        List<Word> words = new ArrayList<>();
        for (int i = 0; i < shown.size(); i++) {
            Word word = shown.get(i);
            if (i > 0 && shown.get(i - 1).value.matches(CLASS_PATH_OPTION) && !word.spelling.contains("$")) {
                words.add(anchoredList(word.value, folder, exists));
                continue;
            }
            Path path = word.spelling.startsWith("~/")
                    ? Path.of(System.getProperty("user.home"), word.value.substring(2))
                    : folder.resolve(word.value);
            // A bare word such as the c of "huffman c FILE" is no path, even if a file has that name.
            boolean pathLike = word.value.matches(".*[./].*")
                    || (i > 0 && shown.get(i - 1).value.matches("-jar|sh|bash|python3?|perl"))
                    || (i == 0 && !Executables.isOnPath(word.value));
            boolean isArgument = word.operator || word.value.matches("-.*|.*\\{.*|");
            words.add(
                    pathLike && !isArgument && exists.test(path)
                            ? Word.literal(path.normalize().toString())
                            : word);
        }
        return new Command(text, shown, words, variables);
    }

    private static Word anchoredList(String classPath, Path folder, Predicate<Path> exists) {
        return Word.literal(Stream.of(classPath.split(":", -1))
                .map(entry -> exists.test(withoutWildcard(folder.resolve(entry)))
                        ? folder.resolve(entry).normalize().toString()
                        : entry)
                .collect(Collectors.joining(":")));
    }

    /** To Java, {@code lib/*} is every jar in {@code lib}. */
    private static Path withoutWildcard(Path entry) {
        return entry.endsWith("*") ? entry.resolve("..").normalize() : entry;
    }

    /** Makes absolute just the paths that start with {@code ./}, also within a list or a variable. */
    public Command anchoredIfExplicit(Path folder) {
        return new Command(
                text,
                shown,
                shown.stream()
                        .map(word -> EXPLICIT_PATH.matcher(word.value).find()
                                ? Word.literal(EXPLICIT_PATH
                                        .matcher(word.value)
                                        .replaceAll(Matcher.quoteReplacement(folder + "/")))
                                : word)
                        .toList(),
                variables);
    }

    /** Its arguments that were anchored, by the paths within the working folder that they were written as. */
    Map<String, Path> anchoredArguments() {
        Map<String, Path> arguments = new TreeMap<>();
        for (int i = 1; i < shown.size(); i++) {
            if (!anchored.get(i).equals(shown.get(i)) && !pathOf(shown.get(i)).matches("(?s)(/|~|\\.\\./).*")) {
                arguments.put(pathOf(shown.get(i)), Path.of(anchored.get(i).value));
            }
        }
        return arguments;
    }

    /** This command with those arguments as they were written. */
    Command unanchored(Set<String> arguments) {
        List<Word> words = new ArrayList<>(anchored);
        for (int i = 1; i < shown.size(); i++) {
            words.set(i, (arguments.contains(pathOf(shown.get(i))) ? shown : anchored).get(i));
        }
        return new Command(text, shown, words, variables);
    }

    private static String pathOf(Word word) {
        return Path.of(word.value).normalize().toString();
    }

    /** The rest of this command, from the word with that index. */
    Command from(int first) {
        List<Word> rest = shown.subList(first, shown.size());
        return new Command(spell(rest), rest, anchored.subList(first, anchored.size()), variables);
    }

    /** Its words as they were typed, without their quotes. */
    public List<String> values() {
        return shown.stream().map(Word::value).toList();
    }

    /** The first word, which is the program unless the command uses more of the shell. */
    public String program() {
        return anchored.get(0).value;
    }

    /** The words, and the entries of class paths, that are absolute paths. */
    public List<Path> paths() {
        return anchored.stream()
                .flatMap(word -> Stream.concat(Stream.of(word.value), Stream.of(word.value.split(":"))))
                .filter(value -> value.startsWith("/"))
                .distinct()
                .map(value -> withoutWildcard(Path.of(value)))
                .toList();
    }

    public boolean namesInput() {
        return text.contains(IN);
    }

    public boolean namesOutput() {
        return text.contains(OUT);
    }

    /** A simple command, to run in the folder that holds the files. */
    public String toRun(String in, String out) {
        String line = spell(anchored, in, out);
        boolean simple = anchored.stream().noneMatch(Word::operator)
                && !anchored.get(0).spelling.matches("(?s)\\w+=.*");
        return (variables.isEmpty() ? "" : "env " + variables + " ") + (simple ? line : Shell.script(line));
    }

    /** The command as its user would type it. */
    public String toShow(String in, String out) {
        return spell(shown, in, out);
    }

    /** Only the names are quoted, so the rest of a word keeps its meaning, as in {@code {in}*}. */
    private static String spell(List<Word> words, String in, String out) {
        return PIECE.matcher(spell(words)).replaceAll(piece -> {
            UnaryOperator<String> quote = piece.group(1) != null
                    ? name -> name.replace("'", "'\\''")
                    : piece.group(2) != null ? name -> name.replaceAll("[\"\\\\$`]", "\\\\$0") : Shell::quote;
            return Matcher.quoteReplacement(
                    piece.group().replace(IN, quote.apply(in)).replace(OUT, quote.apply(out)));
        });
    }

    private static String spell(List<Word> words) {
        return words.stream()
                .map(word -> (word.glued ? "" : " ") + word.spelling)
                .collect(Collectors.joining())
                .stripLeading();
    }

    @Override
    public String toString() {
        return text;
    }

    /** Its first words. */
    public Command upTo(int end) {
        List<Word> start = shown.subList(0, end);
        return new Command(spell(start), start, anchored.subList(0, end), variables);
    }
}
