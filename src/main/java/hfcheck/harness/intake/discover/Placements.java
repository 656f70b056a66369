package hfcheck.harness.intake.discover;

import hfcheck.harness.assignment.Assignment;
import hfcheck.harness.intake.compile.SourceTree;
import hfcheck.harness.program.Placement;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The ways to lay out a job's folder for a program that has ideas of its own about names and folders. */
final class Placements {
    private static final int MAX_OF_A_KIND = 8;
    private static final int MAX_FILES = 500;
    private static final int MAX_DATA_BYTES = 2 << 20;
    private static final Pattern PATH =
            Pattern.compile("(?U)(?:\\.\\.?/){0,3}(?:\\w[\\w.-]{0,40}/){0,3}(?:\\w[\\w.-]{0,40})?");
    private static final Pattern SUFFIX = Pattern.compile("(?<![/.])\\.([a-zA-Z]\\w{0,11})(?![\\w./(])");
    private static final Pattern NOT_COMPRESSED =
            Pattern.compile("(?i)txt|text|c|h|cc|[ch]pp|o|py|ml|java|class|jar|exe|md|sh|go"
                    + "|rs|hs|js|pdf|png|jpe?g|gif|bmp|svg|dot|log|csv|html?|com"
                    + "|org|io|net|git|g|e|properties|out|json|xml|mp[34]|docx?");

    /** A placement, the data to try it with, and why it is unusual. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Choice(Placement placement, byte[] data, Grounds grounds) {}

    /** The files that its sources name, within the job's folder. */
    private final List<String> namedFiles;

    /** Whether the assignment says what compressed files are called. */
    private final boolean sharedNames;

    private final String folder;
    private final List<String> packedNames;
    private final boolean addsSuffix;
    private final List<String> folders;
    private final Map<String, byte[]> usual = new TreeMap<>();
    private final Map<String, byte[]> withData = new TreeMap<>();

    /** {@code executables} is the content of programs that came without their sources. */
    Placements(Clues clues, String executables, Assignment assignment) {
        this.sharedNames = assignment.sharesFormat();
        List<String> named = clues.literals.stream()
                // Of "out/%s.bin", the folder is known.
                .map(literal -> literal.replaceFirst("(?<=/)[^/ ]*[%{][^ ]*$", ""))
                .filter(literal -> PATH.matcher(literal).matches()
                        && literal.matches("(?U).*\\w(/|\\.\\w).*")
                        && !literal.matches("[\\d.]+")
                        && !literal.matches(".*\\w.*\\.\\..*"))
                .toList();
        int climbs = named.stream()
                .mapToInt(path -> path.split("\\.\\./", -1).length - 1)
                .max()
                .orElse(0);
        this.folder = "work/".repeat(climbs);
        List<String> paths = named.stream()
                .map(path -> Path.of(folder + path).normalize() + (path.endsWith("/") ? "/" : ""))
                .distinct()
                .toList();
        this.namedFiles = paths.stream().filter(path -> !path.endsWith("/")).toList();
        this.addsSuffix = clues.literals.stream().anyMatch(literal -> literal.matches("(%s|\\{\\w*})?\\.txt"));
        this.packedNames = sharedNames ? List.of(Placement.COMPRESSED_NAME) : packedNames(clues);
        // A folder may be joined to a file's name by a library, so that it has no slash of its own.
        Stream<String> joined = clues.tree.named(".*").stream()
                .map(file -> SourceTree.name(SourceTree.folderOf(file)))
                .filter(name -> name.matches("(?U)\\w+") && clues.literals.contains(name))
                .map(name -> folder + name + "/");
        this.folders = Stream.of(Stream.of(folder), paths.stream().map(path -> path.replaceFirst("[^/]*$", "")), joined)
                .flatMap(some -> some)
                .distinct()
                .limit(2 * MAX_OF_A_KIND)
                .toList();
        folders.stream().filter(path -> !path.isEmpty()).forEach(path -> usual.put(path, new byte[0]));
        withData.putAll(usual);
        clues.tree.named("(?U)(?!.*\\.(c|h|cpp|py|ml|java|o|hf)$)\\w[\\w.-]{2,}").stream()
                .limit(MAX_FILES)
                .forEach(file -> addIfNamed(file, clues, executables));
    }

    /** The files that its sources name, as seen from its working folder. */
    List<String> namedFiles() {
        return namedFiles.stream().map(this::asSeen).toList();
    }

    private String asSeen(String path) {
        return Path.of("/" + folder).relativize(Path.of("/" + path)).toString();
    }

    /** A suffix that stands alone in the sources is likelier than one in an example. */
    private static List<String> packedNames(Clues clues) {
        Stream<String> alone = clues.literals.stream().filter(literal -> literal.matches("(%s|\\{\\w*})?\\.\\w+"));
        Stream<String> mentioned = Stream.of(alone, Stream.of(clues.readme), clues.literals.stream())
                .flatMap(texts -> texts)
                .flatMap(text -> SUFFIX.matcher(text).results().map(suffix -> suffix.group(1)))
                .filter(NOT_COMPRESSED.asMatchPredicate().negate());
        return Stream.concat(mentioned.distinct().limit(2), Stream.of("hf", "txt"))
                .distinct()
                .map(suffix -> "packed." + suffix)
                .toList();
    }

    /** A file of the project goes wherever the program may look for it. */
    private void addIfNamed(Path file, Clues clues, String executables) {
        String name = SourceTree.name(file);
        List<String> places = new ArrayList<>(namedFiles);
        places.removeIf(path -> !("/" + path).endsWith("/" + name));
        if (PATH.matcher(file.toString()).matches()
                && (!places.isEmpty() || clues.literals.contains(name) || executables.contains(file + "\0"))) {
            places.add(folder + file);
        }
        for (String place : places) {
            int room = MAX_DATA_BYTES
                    - withData.values().stream().mapToInt(data -> data.length).sum();
            clues.tree
                    .content(file)
                    .filter(content -> content.length <= room && withData.size() < 5 * MAX_OF_A_KIND && fits(place))
                    .ifPresent(content -> withData.putIfAbsent(place, content));
        }
    }

    /** Files that every run is to find in its working folder. */
    void give(Map<String, byte[]> files) {
        files.forEach((name, content) -> usual.put(folder + name, content));
        withData.putAll(usual);
    }

    /** No path may be both a file and a folder. */
    private boolean fits(String file) {
        return withData.keySet().stream()
                .noneMatch(other -> other.startsWith(file + "/") || file.startsWith(other + "/"));
    }

    /** The ways to give a program its input, the usual one first. */
    List<Choice> of(Attempt attempt) {
        boolean namesInput = attempt.invocation().namesInput();
        Encoding from = attempt.from();
        List<Choice> choices = attempt.half() == Direction.ENCODE
                ? toEncode(namesInput)
                : from == null
                        ? toDecode(
                                folder + Placement.COMPRESSED_NAME, Samples.LONG_AS_HF, Placement.TO_ENCODE, namesInput)
                        : toDecode(from.path(), from.file(), from.trial().call().placement(), namesInput);
        if (withData.size() > usual.size()) {
            Choice first = choices.get(0);
            choices.add(new Choice(first.placement.with(withData), first.data, Grounds.of(Ground.DATA_FILES)));
        }
        return choices;
    }

    /** For a run that is given nothing. */
    Choice bare() {
        return new Choice(Placement.TO_ENCODE.with(usual), new byte[0], Grounds.NONE);
    }

    /** An encoder that is told no name may open one of its own, so the input is put under each that it mentions. */
    private List<Choice> toEncode(boolean namesInput) {
        String in = Placement.PLAIN_NAME;
        String out = packedNames.get(0);
        List<String> stored = places(in, namesInput);
        List<Choice> choices = new ArrayList<>(List.of(choice(stored, in, out, Samples.LONG)));
        if (addsSuffix) {
            choices.add(choice(stored, "data", "packed", Samples.LONG, Ground.NAME_WITHOUT_SUFFIX));
        }
        choices.add(choice(stored, "./" + in, "./" + out, Samples.LONG, Ground.OTHER_NAME));
        // A program may stumble over a dot in the name.
        choices.add(choice(places("sample", namesInput), "sample", out, Samples.LONG, Ground.OTHER_NAME));
        packedNames.forEach(other -> choices.add(choice(stored, in, other, Samples.LONG, Ground.OTHER_NAME)));
        choices.add(choice(stored, in, out, Samples.SHORT, Ground.SHORT_SAMPLE));
        return choices;
    }

    /** For a file that lies at {@code path}, where an encoder that was told {@code told} wrote it. */
    private List<Choice> toDecode(String path, byte[] file, Placement told, boolean namesInput) {
        String name = path.substring(path.lastIndexOf('/') + 1);
        String prefix = told.in().startsWith("./") ? "./" : "";
        String out =
                prefix + (sharedNames ? Placement.PLAIN_NAME : told.in().equals("data") ? "restored" : "restored.txt");
        List<String> stored = Stream.concat(Stream.of(path), places(name, namesInput || !sharedNames).stream())
                .distinct()
                .toList();

        List<Choice> choices = new ArrayList<>(List.of(
                choice(stored, prefix + name, out, file), choice(stored, asSeen(path), out, file, Ground.OTHER_PATH)));
        if (!sharedNames) {
            choices.add(choice(stored, told.out(), out, file, Ground.OTHER_PATH));
            choices.add(
                    choice(stored, name.replaceFirst("(?<=.)\\.[^.]*$", ""), out, file, Ground.NAME_WITHOUT_SUFFIX));
            choices.add(choice(stored, told.in(), out, file, Ground.OTHER_NAME));
            packedNames.forEach(in -> choices.add(choice(places(in, namesInput), in, out, file, Ground.OTHER_NAME)));
        }
        return choices;
    }

    private Choice choice(List<String> stored, String in, String out, byte[] data, Ground... grounds) {
        return new Choice(new Placement(folder, stored, in, out, usual), data, Grounds.of(grounds));
    }

    /** In the working folder, and in each that the program might put before the name. */
    private List<String> places(String name, boolean namesInput) {
        List<String> places = Stream.concat(
                        folders.stream().limit(MAX_OF_A_KIND).map(prefix -> prefix + name),
                        namedFiles.stream().limit(namesInput ? 0 : MAX_OF_A_KIND))
                .distinct()
                .filter(this::fits)
                .toList();
        return places.isEmpty() ? List.of(folder + "input-" + name) : places;
    }
}
