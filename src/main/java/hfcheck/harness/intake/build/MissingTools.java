package hfcheck.harness.intake.build;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells, from what a build or a program printed, that it lacks something which this machine should have. */
public final class MissingTools {
    /** The first group of {@code sign} names what is missing. */
    private record Row(Pattern sign, String advice) {
        Row(String sign, String advice) {
            this(Pattern.compile(sign), advice);
        }
    }

    private static final String NAME = "([\\w+][\\w.+-]{0,60})";
    private static final List<Row> ROWS = List.of(
            new Row("(?m)(?:^|: )" + NAME + ": (?:command )?not found", "%s"),
            new Row("(?m)^make[\\[\\d\\]]*: " + NAME + ": (?:No such file|Command not found)", "%s"),
            new Row("env: \\W?" + NAME + "\\W?: No such file", "%s"),
            new Row(
                    "fatal error: ([\\w/.+-]+\\.h(?:pp|h)?|[\\w/]+): No such file",
                    "the library that has the header %s"),
            new Row("cannot find -l" + NAME, "the library %s"),
            new Row("error while loading shared libraries: " + NAME, "the library %s"),
            new Row("(?:Package `|Library \")" + NAME + "['\"] not found", "the OCaml library %s"),
            new Row("no matching package named `" + NAME, "the Rust crate %s, in Cargo's cache"),
            new Row("failed to download `" + NAME, "the Rust crate %s, in Cargo's cache"),
            new Row("([\\w./@-]{1,99}): module lookup disabled", "the Go module %s, in Go's cache"),
            new Row("cannot find package \"(\\w+\\.\\w+/[\\w./-]{1,99})\"", "the Go module %s, in Go's cache"),
            new Row(
                    "(?:Could(?: not|n't) resolve host|error: downloading)()",
                    "what it downloads, since a build has no network%s"),
            new Row("module requires Go " + NAME, "Go %s"),
            new Row("invalid go version '" + NAME, "Go %s"),
            new Row("(?:Could NOT find |provided by\\s+\")" + NAME, "the library %s"),
            new Row("CMake " + NAME + " or higher is required", "CMake %s"),
            new Row(
                    "error: package ((?:javafx|javax|org|com|lombok|picocli)[\\w.]{0,60}) does not exist",
                    "the Java library %s"),
            new Row("Plugin [\\w.]+:" + NAME + ":\\S+ or one of its dependencies", "the Maven plugin %s"),
            new Row("Could not (?:find|load) module \\W" + NAME, "the Haskell module %s"),
            new Row("No module named '" + NAME, "the Python module %s"),
            new Row("Missing parentheses in call to 'print'()", "Python 2 (name it in a manifest)%s"),
            new Row("Cannot find module '" + NAME + "'", "the Node.js module %s"));

    /** Nothing that can be installed provides these. */
    private static final Pattern OF_WINDOWS =
            Pattern.compile("(?i)(windows|conio|io|direct|tchar|stdafx|pch|process)\\.h|del|cls|copy|pause|.*\\.exe");

    private static final Map<String, String> UNSUPPORTED = Map.of(
            "cs",
            "C#",
            "kt",
            "Kotlin",
            "scala",
            "Scala",
            "swift",
            "Swift",
            "ts",
            "TypeScript",
            "zig",
            "Zig",
            "pas",
            "Pascal",
            "rkt",
            "Racket",
            "exs?",
            "Elixir",
            "jl",
            "Julia");

    private MissingTools() {}

    /** The language of a project that no row of ours builds. That is no fault of the project's. */
    public static Optional<String> language(SourceTree tree) {
        return UNSUPPORTED.entrySet().stream()
                .filter(language -> !tree.named(".+\\." + language.getKey()).isEmpty())
                .map(Map.Entry::getValue)
                .sorted()
                .findFirst();
    }

    /** What to install. A name that belongs to the project itself is its own fault, and not ours. */
    public static Optional<String> in(String printed, SourceTree tree) {
        for (Row row : ROWS) {
            for (Matcher sign = row.sign.matcher(printed); sign.find(); ) {
                String name = sign.group(1);
                String file = name.substring(name.lastIndexOf('/') + 1);
                boolean own = (!name.isEmpty()
                                && !tree.named("(?i)" + Pattern.quote(file) + "(\\.(c|cpp|ml|java|py|hs|js|sh))?")
                                        .isEmpty())
                        || printed.contains("#include \"" + name + "\"");
                if (!own && !OF_WINDOWS.matcher(file).matches()) {
                    return Optional.of(row.advice.formatted(name));
                }
            }
        }
        return Optional.empty();
    }
}
