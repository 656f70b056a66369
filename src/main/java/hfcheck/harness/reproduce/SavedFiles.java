package hfcheck.harness.reproduce;

import hfcheck.format.Rule;
import hfcheck.harness.cases.GeneratedCases;
import hfcheck.harness.diagnosis.Finding;
import hfcheck.harness.intake.build.BuildSystem;
import hfcheck.harness.io.FileTree;
import hfcheck.harness.io.WholeFile;
import hfcheck.harness.judge.Role;
import hfcheck.harness.program.Origin;
import hfcheck.harness.program.Program;
import hfcheck.harness.program.Slot;
import hfcheck.harness.runner.Sandbox;
import hfcheck.harness.runner.Shell;
import hfcheck.harness.text.Printable;
import hfcheck.harness.text.TypedFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Saves what it takes to see each finding again, in a folder named after its rule.
 *
 * @param folder where the folders go
 * @param shownAs what commands call that place
 * @param corpus where the smallest data of each finding is added, if anywhere
 */
public record SavedFiles(
        Path folder, Path shownAs, @Nullable Path corpus) {
    /** The failing cases, fit for a known-failing list. It also marks a folder as ours to replace. */
    private static final String CASES = "failing-cases.txt";

    /** Build tools pass over a folder whose name starts with a dot. */
    private static final String PROGRAM = ".program";

    private static final String EXCHANGES = "exchanges";
    private static final Pattern SOURCE = Pattern.compile(".*\\.(c|h|cc|cpp|hpp|o|mli?|java|go|rs|hs|ad[bs])");

    private static final int RETRIED_OF_A_FINDING = 2;

    public SavedFiles(Path folder) {
        this(folder, folder, null);
    }

    /** The one program under test has the folder to itself. Of several, each has a folder within it. */
    public SavedFiles of(Slot slot, List<Slot> all) {
        return slot.isUnderTest() && all.stream().filter(Slot::isUnderTest).count() == 1
                ? this
                : within(slot.name(), slot.isUnderTest() ? corpus : null);
    }

    /** For commands that run the instructor's program, which may need a saved copy of its own. */
    SavedFiles withOtherProgram() {
        return within(EXCHANGES, null);
    }

    private SavedFiles within(String name, @Nullable Path otherCorpus) {
        String safe = name.replaceAll("[^\\p{L}\\p{N}_+-]", "_");
        return new SavedFiles(folder.resolve(safe), shownAs.resolve(safe), otherCorpus);
    }

    /** The first cases of each finding of the last run. */
    public List<String> lastFailures() throws IOException {
        List<String> names = new ArrayList<>();
        for (Path saved : savedFolders(folder)) {
            TypedFile.read(saved.resolve(CASES))
                    .lines()
                    .limit(RETRIED_OF_A_FINDING)
                    .forEach(names::add);
        }
        return names;
    }

    /** Returns what to tell the reader of a finding about keeping its data. */
    List<String> keepInCorpus(Finding finding, byte[] smallest) throws IOException {
        List<String> notes = new ArrayList<>();
        finding.cases().stream()
                .map(GeneratedCases::seedOf)
                .flatMap(Optional::stream)
                .findFirst()
                .ifPresent(seed -> notes.add("It was found with the seed " + seed + "."));
        if (corpus != null) {
            CRC32 crc = new CRC32();
            crc.update(smallest);
            String name = finding.rule().id() + "-" + HexFormat.of().toHexDigits((int) crc.getValue());
            Path file = corpus.resolve(finding.role() == Role.DECODER ? "encoded/" + name + ".hf" : name);
            WholeFile.write(file, smallest);
            notes.add("Its data is now in the corpus, as " + Printable.line(file.toString()) + ".");
        }
        return notes;
    }

    /** Removes the findings of an earlier run, and nothing else. */
    public void clear() throws IOException {
        for (Path place : List.of(folder, folder.resolve(EXCHANGES))) {
            for (Path saved : savedFolders(place)) {
                FileTree.delete(saved);
            }
        }
    }

    private static List<Path> savedFolders(Path place) throws IOException {
        try (Stream<Path> children = Files.isDirectory(place) ? Files.list(place) : Stream.empty()) {
            return children.filter(child ->
                            Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS) && Files.exists(child.resolve(CASES)))
                    .sorted()
                    .toList();
        }
    }

    /** Otherwise the files go to somebody else, who will stand in their own project. */
    boolean isWhereTheUserStands() {
        return folder.equals(shownAs);
    }

    String freeName(Rule rule) {
        String name = rule.id();
        for (int number = 2; Files.exists(folder.resolve(name)); number++) {
            name = rule.id() + "-" + number;
        }
        return name;
    }

    /** Replaces what an earlier attempt at the same finding saved. */
    Path write(String name, Finding finding, Map<String, byte[]> files) throws IOException {
        Path place = folder.resolve(name);
        if (Files.exists(place.resolve(CASES))) {
            FileTree.delete(place);
        }
        Files.write(Files.createDirectories(place).resolve(CASES), finding.cases());
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            // A program chooses the names of its side files.
            Path target = place.resolve(file.getKey()).normalize();
            if (target.startsWith(place.normalize())) {
                Files.createDirectories(Objects.requireNonNull(target.getParent()));
                Files.write(target, file.getValue());
            }
        }
        return place;
    }

    String command(String name) {
        String script = shownAs.resolve(name).resolve(TryScript.NAME).toString();
        return "sh " + Shell.quote(script.startsWith("-") ? "./" + script : script);
    }

    /** Tells a script where a program is that ran from a copy, and saves that copy if the user has no other. */
    void leadToTheProgram(TryScript script, Program program, Sandbox sandbox) {
        Origin origin = program.origin();
        Path copy = origin.copy();
        Origin.Build build = origin.build();
        if (copy == null) {
            return;
        } else if (isWhereTheUserStands() && build == null && runsAsItIs(program, copy, origin.sources())) {
            script.findProject(Shell.quote(String.valueOf(origin.sources())));
        } else if (isWhereTheUserStands() && saveProgram(program, copy, sandbox)) {
            script.findProject("$saved/../" + PROGRAM);
        } else {
            script.findProject(isWhereTheUserStands() ? Shell.quote(String.valueOf(origin.sources())) : ".");
            if (build != null) {
                script.buildUnlessAFolderIsNamed(build);
            }
        }
    }

    private static boolean runsAsItIs(Program program, Path copy, @Nullable Path sources) {
        return sources != null
                && program.commands().stream()
                        .map(command -> Path.of(command.program()))
                        .filter(path -> path.startsWith(copy))
                        .allMatch(path -> Files.isExecutable(sources.resolve(copy.relativize(path))));
    }

    private boolean saveProgram(Program program, Path copy, Sandbox sandbox) {
        Path place = folder.resolve(PROGRAM);
        if (Files.exists(place.resolve(CASES))) {
            return true;
        }
        try {
            Files.createFile(Files.createDirectories(place).resolve(CASES));
            sandbox.copyOut(copy, place);
            removeWhatNoRunNeeds(place, program.commands().toString());
            return true;
        } catch (IOException tooLarge) {
            place.resolve(CASES).toFile().delete();
            return false;
        }
    }

    /** The copy often lies inside the project, whose next build must not find every source twice. */
    private static void removeWhatNoRunNeeds(Path place, String commands) throws IOException {
        try (Stream<Path> paths = Files.walk(place)) {
            for (Path path : paths.filter(one -> !one.equals(place)).toList()) {
                String name = String.valueOf(path.getFileName());
                boolean source = (SOURCE.matcher(name).matches() || BuildSystem.readsFile(name))
                        && !commands.contains(name.replaceFirst(".*\\.", "."));
                if ((source || name.equals(PROGRAM) || name.equals(".git")) && Files.exists(path)) {
                    FileTree.delete(path);
                }
            }
        }
    }
}
