package hfcheck.harness.intake;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds what says how a folder of sources is built, wherever in it that lies. */
final class Builds {
    private static final int MAX_DEPTH = 8;
    private static final int MAX_TRIED = 3;
    private static final String BYSTANDERS = "(?i)docs?|rapports?|reports?|tests?|examples?|exemples?|latex|slides";
    private static final String NOT_SOURCES = "\\..*|__MACOSX|_build|_opam|target|node_modules";

    /** A script to run in a folder, which is relative to the top of the sources. */
    record Build(Path folder, String script) {
        /** Whether it is likely to make a report or tests, and not the program. */
        boolean isBystander() {
            return anyName(folder, BYSTANDERS);
        }
    }

    private Builds() {}

    static Optional<Path> manifest(Path sources) throws IOException {
        return folders(sources).stream()
                .map(folder -> folder.resolve(Manifest.FILE_NAME))
                .filter(Builds::isPlainFile)
                .findFirst();
    }

    /** The likeliest first. */
    static List<Build> in(Path sources, String mavenOptions) throws IOException {
        List<Build> builds = new ArrayList<>();
        List<Path> folders = folders(sources);
        List<Path> duneRoots = duneRoots(sources, folders);
        for (Path folder : folders) {
            Path relative = sources.relativize(folder);
            if (has(folder, "Makefile", "makefile", "GNUmakefile")) {
                // -B: an object file that came with the sources may be stale, or for another machine.
                builds.add(new Build(relative, "make -B"));
            } else if (has(folder, "MakeFile")) {
                builds.add(new Build(relative, "make -B -f MakeFile"));
            }
            if (duneRoots.contains(folder)) {
                builds.add(new Build(relative, "dune build --root . --profile release"));
            }
            if (has(folder, "pom.xml")) {
                builds.add(new Build(relative, "mvn -B -q" + mavenOptions + " -Dmaven.test.skip package"));
            }
        }
        return builds.stream().limit(MAX_TRIED).toList();
    }

    /** Dune builds all that lies under its root. With no project file, that is the top. */
    private static List<Path> duneRoots(Path sources, List<Path> folders) {
        List<Path> projects =
                folders.stream().filter(folder -> has(folder, "dune-project")).toList();
        return projects.isEmpty() && folders.stream().anyMatch(folder -> has(folder, "dune"))
                ? List.of(sources)
                : projects;
    }

    private static List<Path> folders(Path sources) throws IOException {
        try (Stream<Path> paths = Files.walk(sources, MAX_DEPTH)) {
            return paths.filter(path -> Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS))
                    .filter(path -> !anyName(sources.relativize(path), NOT_SOURCES))
                    .sorted(Comparator.comparing((Path path) -> anyName(sources.relativize(path), BYSTANDERS))
                            .thenComparing(Path::getNameCount)
                            .thenComparing(Comparator.naturalOrder()))
                    .toList();
        }
    }

    private static boolean anyName(Path path, String pattern) {
        for (Path name : path) {
            if (name.toString().matches(pattern)) {
                return true;
            }
        }
        return false;
    }

    private static boolean has(Path folder, String... names) {
        return Stream.of(names).map(folder::resolve).anyMatch(path -> isPlainFile(path) || Files.isSymbolicLink(path));
    }

    private static boolean isPlainFile(Path path) {
        return Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS);
    }
}
