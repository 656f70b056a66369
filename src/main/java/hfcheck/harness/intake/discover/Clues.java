package hfcheck.harness.intake.discover;

import hfcheck.harness.intake.compile.SourceTree;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a project's documents and sources give away about its program. */
final class Clues {
    private static final int MAX_FILES = 200;
    private static final int MAX_README = 4;
    private static final String README =
            "(?i)(read.?me|lisez.?moi|usage|manual|instructions|how.?to).*(?<!\\.pdf)|.+\\.(md|1)";
    private static final String CODE =
            "(?i).+\\.(c|cc|cpp|cxx|h|hpp|ml|java|kt|scala|py|go|rs|hs|adb|m?js|rb|pl|php|lua|sh)|[^.]*huf[^.]*";
    private static final Pattern LITERAL =
            Pattern.compile("\"((?:[^\"\\\\\\n]|\\\\.){1,200}+)\"|'((?:[^'\\\\\\n]|\\\\.){1,200}+)'");
    private static final Pattern READS_ANSWERS =
            Pattern.compile("\\bscanf|\\bcin\\b|\\bgets|getchar|stdin|Stdin|STDIN|System\\.in\\b"
                    + "|input\\s*\\(|read_(line|int)|getLine|Get_Line"
                    + "|\\bGet\\s*\\(|fmt\\.Scan|\\bread\\s+-?\\w|io\\.read");
    private static final Pattern READS_ARGUMENTS = Pattern.compile(
            "(?i)\\barg\\w*\\s*(\\[[^\\]]|\\.)|argv|argc|argparse|getopt|\\bargs?\\b(?<!\\] args)(?<!\\. args)\\s*[,)]"
                    + "|os\\.Args|flag\\.|env::args|clap|getArgs|Argument"
                    + "|click|typer|cobra|\\$[1@]|main\\s*\\(\\s*int");

    private static final Pattern PLACE = Pattern.compile("\\b(?:args\\[|argv\\.?[\\[(](?!0))(\\d)[\\])]");
    private static final Pattern MAIN = Pattern.compile("\\bmain\\s*\\(");

    final SourceTree tree;
    final String readme;
    final Instructions instructions;

    /** The texts in quotes in its sources. */
    final Set<String> literals = new LinkedHashSet<>();

    private final String code;

    Clues(SourceTree tree) {
        this.tree = tree;
        this.readme = tree.named(README).stream()
                .sorted(Comparator.comparing(file -> !SourceTree.name(file).matches("(?i)(read|lisez).*")))
                .limit(MAX_README)
                .map(tree::text)
                .collect(Collectors.joining("\n"));
        this.instructions = new Instructions(readme, Ground.README);
        List<Path> sources = tree.named(CODE).stream()
                .filter(file -> !tree.isBystander(file))
                .toList();
        // Scripts that lie beside a page belong to it, as in generated documentation.
        List<Path> pages = tree.named(".+\\.html").stream()
                .map(SourceTree::folderOf)
                .distinct()
                .toList();
        boolean onlyScripts = sources.stream().allMatch(Clues::isJavaScript);
        this.code = sources.stream()
                .filter(file -> onlyScripts || !isJavaScript(file) || !pages.contains(SourceTree.folderOf(file)))
                .limit(MAX_FILES)
                .map(tree::text)
                .filter(text -> text.indexOf(0) < 0)
                .collect(Collectors.joining("\n"));
        LITERAL.matcher(code.replaceAll("(?m)^\\s*#\\s*include.*", ""))
                .results()
                .forEach(literal -> literals.add(Objects.requireNonNullElse(literal.group(1), literal.group(2))
                        .replace("\\n", "\n")
                        .replace("\\t", "\t")));
    }

    private static boolean isJavaScript(Path file) {
        return SourceTree.name(file).endsWith(".js");
    }

    boolean mentionDecoding() {
        return Direction.mentionsDecoding(readme) || Direction.mentionsDecoding(code);
    }

    boolean hasSources() {
        return !code.isBlank();
    }

    boolean mayAskQuestions() {
        return !hasSources() || READS_ANSWERS.matcher(code).find();
    }

    /** Where a program is named after its main file, that file alone tells. */
    boolean mayTakeArguments(String program) {
        String main = tree.named(Pattern.quote(program) + "\\.(java|c|cpp)").stream()
                .map(tree::text)
                .filter(text -> MAIN.matcher(text).find())
                .collect(Collectors.joining());
        return !hasSources()
                || READS_ARGUMENTS.matcher(main.isEmpty() ? code : main).find();
    }

    /** The places of the arguments that its sources read by number, in order. */
    List<Integer> argumentPlaces() {
        Stream<String> digits = PLACE.matcher(code).results().map(place -> place.group(1));
        return digits.map(Integer::valueOf).distinct().sorted().toList();
    }

    /** Whether a source has this option, whole or as the letter that an option parser is given. */
    boolean hasOption(String option) {
        return !option.isEmpty()
                && (literals.contains(option)
                        || literals.contains(option.replaceFirst("^-+", ""))
                        || code.contains(option + ")"));
    }
}
