package hfcheck.harness.intake;

import hfcheck.harness.program.Command;
import hfcheck.harness.runner.Sandbox;
import hfcheck.harness.runner.Shell;
import hfcheck.harness.text.Printable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Lists what could be the program in a folder that has been built. */
final class Candidates {
    private static final int MAX_TRIED = 5;
    private static final Duration TIME_LIMIT = Duration.ofSeconds(30);
    private static final String NOT_PROGRAMS = "(?i).*(/\\.[^./].*|/_build/(install|log).*|/(configure|mvnw|gradlew)"
            + "|\\.(so|cmxs|o|a|dylib|dll)|/original-.*\\.jar)";

    /** Run before a build, so that its products can be told from what came with the sources. */
    static final String STAMP = ": >.hfcheck-stamp; sleep 0.02 2>/dev/null";

    private Candidates() {}

    /** With {@code builtOnly}, only what is newer than the stamp. */
    static List<Command> in(Sandbox sandbox, Path folder, boolean builtOnly) {
        String age = builtOnly ? " -newer .hfcheck-stamp" : "";
        List<String> files =
                lines(sandbox, folder, "find . -type f \\( -perm -100 -o -name '*.jar' -o -name '*.py' \\)" + age);
        // A class that can be started names a method main, and its type.
        files.addAll(lines(
                sandbox,
                folder,
                "find . -type f -name '*.class'" + age + " -exec grep -lF '([Ljava/lang/String;)V' {} +"));
        return files.stream()
                .filter(file -> file.startsWith("./") && !file.matches(NOT_PROGRAMS))
                .sorted(Comparator.comparing(Candidates::unlikeliness).thenComparing(Comparator.naturalOrder()))
                .limit(MAX_TRIED)
                .map(file -> Command.of(words(sandbox, folder, file)).anchoredIfExplicit(folder))
                .toList();
    }

    private static List<String> words(Sandbox sandbox, Path folder, String file) {
        if (file.endsWith(".jar")) {
            return List.of("java", "-jar", file);
        } else if (file.endsWith(".py")) {
            return List.of("python3", file);
        }
        return file.endsWith(".class") ? javaCommand(sandbox, folder, file) : List.of(file);
    }

    /** A class file holds its own full name, which is the longest end of its path to be found in it. */
    private static List<String> javaCommand(Sandbox sandbox, Path folder, String file) {
        String path = file.substring(0, file.length() - ".class".length());
        String content = new String(
                sandbox.script(folder, "cat " + Shell.quote(file), TIME_LIMIT).stdout(), StandardCharsets.UTF_8);
        int slash = path.indexOf('/');
        while (slash < path.lastIndexOf('/') && !content.contains(path.substring(slash + 1))) {
            slash = path.indexOf('/', slash + 1);
        }
        return List.of(
                "java",
                "-cp",
                path.substring(0, slash + 1),
                path.substring(slash + 1).replace('/', '.'));
    }

    private static int unlikeliness(String file) {
        String path = file.toLowerCase(Locale.ROOT);
        String name = path.substring(path.lastIndexOf('/') + 1);
        return (path.matches(".*(test|bench|clean|install).*") ? 4 : 0)
                + (name.matches(".*(huf|hf|compress|code|main).*") ? 0 : 2)
                + (name.matches(".*\\.(sh|py|class)") ? 1 : 0);
    }

    private static List<String> lines(Sandbox sandbox, Path folder, String script) {
        byte[] printed = sandbox.script(folder, script, TIME_LIMIT).stdout();
        return new ArrayList<>(Printable.decode(printed).lines().toList());
    }
}
