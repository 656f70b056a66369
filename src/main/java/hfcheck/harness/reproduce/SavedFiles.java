package hfcheck.harness.reproduce;

import hfcheck.format.Rule;
import hfcheck.harness.diagnosis.Finding;
import hfcheck.harness.io.FileTree;
import hfcheck.harness.program.Origin;
import hfcheck.harness.program.Program;
import hfcheck.harness.runner.Sandbox;
import hfcheck.harness.runner.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Saves what it takes to see each finding again, in a folder named after its rule.
 *
 * @param folder where the folders go
 * @param shownAs what commands call that place
 */
public record SavedFiles(Path folder, Path shownAs) {
    /** The failing cases, fit for a known-failing list. It also marks a folder as ours to replace. */
    private static final String CASES = "failing-cases.txt";

    /** Build tools pass over a folder whose name starts with a dot. */
    private static final String PROGRAM = ".program";

    private static final Pattern SOURCE = Pattern.compile(".*\\.(c|h|cc|cpp|hpp|o|mli?|java|go|rs|hs|ad[bs])"
            + "|[Mm]akefile|CMakeLists\\.txt|dune|dune-project|pom\\.xml");

    public SavedFiles(Path folder) {
        this(folder, folder);
    }

    public SavedFiles within(String name) {
        String safe = name.replaceAll("[^\\p{L}\\p{N}_+-]", "_");
        return new SavedFiles(folder.resolve(safe), shownAs.resolve(safe));
    }

    /** Removes the findings of an earlier run, and nothing else. */
    public void clear() throws IOException {
        if (Files.isDirectory(folder)) {
            try (Stream<Path> children = Files.list(folder)) {
                for (Path child : children.toList()) {
                    if (Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS) && Files.exists(child.resolve(CASES))) {
                        FileTree.delete(child);
                    }
                }
            }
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
                boolean source = SOURCE.matcher(name).matches() && !commands.contains(name.replaceFirst(".*\\.", "."));
                if ((source || name.equals(PROGRAM) || name.equals(".git")) && Files.exists(path)) {
                    FileTree.delete(path);
                }
            }
        }
    }
}
