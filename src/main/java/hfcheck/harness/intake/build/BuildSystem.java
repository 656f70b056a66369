package hfcheck.harness.intake.build;

import hfcheck.harness.program.Origin;
import hfcheck.harness.runner.Shell;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A tool that builds a project from a file of instructions. To support another, add a row.
 *
 * @param marker the names of that file
 * @param script run in the folder that holds it; {@code {name}} is its name, and {@code {file}} tells that to make
 * @param nests whether one build covers the marked folders below it
 */
record BuildSystem(String marker, String script, boolean nests) {
    static final BuildSystem MAKE = new BuildSystem("(?i)(gnu)?makefile(\\.txt)?", "make{file}", false);

    static final List<BuildSystem> ALL = List.of(
            MAKE,
            new BuildSystem("dune-project", "dune build --root . --profile release", true),
            new BuildSystem(
                    "CMakeLists\\.txt", "cmake -S . -B cmake-out -DBUILD_TESTING=OFF && make -s -k -C cmake-out", true),
            new BuildSystem("pom\\.xml", "mvn -B -q{maven} -Dmaven.test.skip package", true),
            new BuildSystem("build\\.gradle(\\.kts)?", "gradle --offline --no-daemon -q classes", true),
            // An older Go cannot even read the version that a newer one writes, though it builds most programs.
            new BuildSystem(
                    "go\\.mod",
                    "sed -E 's/^(go 1[.][0-9]+).*/\\1/;/^toolchain/d' go.mod >go-here.mod"
                            + " && GOPROXY=off go build -mod=mod -modfile=go-here.mod -o go-out/ ./...",
                    true),
            new BuildSystem("Cargo\\.toml", "cargo build -q --release --offline", true),
            new BuildSystem(".+\\.cabal", "cabal build --offline -v1", true),
            new BuildSystem("(?i)(build|compile|make)\\.sh", "bash {name}", false));

    /** The builds that a project asks for, each with its system, the likeliest first. */
    static Map<Origin.Build, BuildSystem> in(SourceTree tree, String mavenOptions) {
        Map<Origin.Build, BuildSystem> builds = new LinkedHashMap<>();
        for (Path file :
                tree.named(ALL.stream().map(one -> "(?:" + one.marker + ")").collect(Collectors.joining("|")))) {
            BuildSystem system = ALL.stream()
                    .filter(one -> SourceTree.name(file).matches(one.marker))
                    .findFirst()
                    .orElseThrow();
            boolean covered = builds.entrySet().stream()
                    .anyMatch(other -> other.getValue().equals(system)
                            && system.nests
                            && SourceTree.isWithin(file, other.getKey().folder()));
            if (!covered && !SourceTree.isBystander(file) && system.mayRun(tree.text(file))) {
                builds.put(new Origin.Build(SourceTree.folderOf(file), system.script(file, mavenOptions)), system);
            }
        }
        if (tree.named("dune-project").isEmpty() && !tree.named("dune").isEmpty()) {
            // With no project file, dune builds all that lies under the top.
            builds.put(new Origin.Build(Path.of(""), ALL.get(1).script), ALL.get(1));
        }
        // A script beside a real build is mostly a shortcut to it, or part of a CI job.
        if (!builds.values().stream().allMatch(BuildSystem::isScript)) {
            builds.values().removeIf(BuildSystem::isScript);
        }
        return builds;
    }

    /** Without its file, the compiler cannot tell what the imports of a Go or Rust project mean. */
    boolean isIndispensable() {
        return marker.startsWith("go") || marker.startsWith("Cargo");
    }

    private boolean isScript() {
        return script.startsWith("bash");
    }

    /** A makefile that CMake wrote holds the paths of its author's machine. */
    private boolean mayRun(String instructions) {
        return !instructions.startsWith("# CMAKE generated") && !(isScript() && Scripts.isRisky(instructions));
    }

    private String script(Path file, String mavenOptions) {
        String name = SourceTree.name(file);
        return script.replace("{maven}", mavenOptions)
                .replace("{file}", name.matches("[Mm]akefile|GNUmakefile") ? "" : " -f {name}")
                .replace("{name}", Shell.quote(name));
    }
}
