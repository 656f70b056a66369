package hfcheck.harness.intake.compile;

import hfcheck.harness.runner.Shell;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What must be put right in the copy of a project before it is built. No source is changed. */
final class Leftovers {
    private static final String COMPILED_NAMES =
            "(?s).+\\.(o|obj|class|cm[iox]|cmx?a|hi|ali|gch|exe|d)|CMakeCache\\.txt";

    private Leftovers() {}

    static boolean isCompiled(SourceTree tree, Path file) {
        String start = tree.start(file);
        return SourceTree.name(file).matches(COMPILED_NAMES)
                || start.startsWith("\u007fELF")
                || start.startsWith("\u00cf\u00fa\u00ed\u00fe")
                || (start.startsWith("#!") && start.contains("ocamlrun"));
    }

    /**
     * What was compiled on the author's machine may be stale, and make would take it for new. An object with no source
     * of its name stays, since a course may hand one out.
     */
    static List<String> removals(SourceTree tree) {
        Set<String> sources = Language.ALL.stream()
                .flatMap(language -> tree.named(language.sources()).stream())
                .map(SourceTree::stem)
                .collect(Collectors.toSet());
        Set<String> interfaces = tree.named(".+\\.mli").stream()
                .map(file -> SourceTree.stem(file) + ".cmi")
                .collect(Collectors.toSet());
        Predicate<Path> handedOut = file -> SourceTree.name(file).matches(".+\\.(o|cm[iox])")
                && !sources.contains(SourceTree.stem(file))
                && !interfaces.contains(SourceTree.name(file));
        List<String> commands = new ArrayList<>(List.of("rm -rf _build"));
        tree.named("(?!.*\\.so\\b).*").stream()
                .filter(handedOut.negate())
                .filter(file -> isCompiled(tree, file)
                        || (SourceTree.name(file).endsWith(".jar")
                                && SourceTree.folderOf(file).endsWith("target")))
                .forEach(file -> commands.add("rm -f " + Shell.quote("./" + file)));
        return commands;
    }

    /** The scripts and makefiles that were saved with Windows line ends, which neither the kernel nor make reads. */
    static List<Path> withCrLf(SourceTree tree) {
        return tree.named("[^.]+|.+\\.(sh|bash|py|pl|rb|mk)").stream()
                .filter(file -> tree.start(file).endsWith("\r"))
                .filter(file -> tree.start(file).startsWith("#!")
                        || SourceTree.name(file).matches(".+\\.(sh|mk)|" + BuildSystem.MAKE.marker()))
                .toList();
    }

    static String toUnix(Path file) {
        String name = Shell.quote("./" + file);
        return "tr -d '\\r' <" + name + " >.hfcheck-unix && cat .hfcheck-unix >" + name;
    }

    /** A download or a zip file loses the run bit. */
    static List<String> runBits(SourceTree tree) {
        return tree.named(".*").stream()
                .filter(file -> !tree.isExecutable(file))
                .filter(file ->
                        tree.start(file).startsWith("#!") || tree.start(file).startsWith("\u007fELF"))
                .map(file -> "chmod u+x " + Shell.quote("./" + file))
                .toList();
    }
}
