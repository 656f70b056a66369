package hfcheck.harness.intake.compile;

import static java.util.Map.entry;

import hfcheck.harness.text.Message;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells, from what a build or a program printed, that it lacks something which this machine should have. */
public final class MissingTools {
    /** The first group of {@code sign} names what is missing. */
    private record Symptom(Pattern sign, String key) {
        Symptom(String sign, String key) {
            this(Pattern.compile(sign), key);
        }
    }

    private static final String NAME = "([\\w+][\\w.+-]{0,60})";
    private static final List<Symptom> ROWS = List.of(
            new Symptom("(?m)(?:^|: )" + NAME + ": (?:command )?not found", "missing.command"),
            new Symptom("(?m)^make[\\[\\d\\]]*: " + NAME + ": (?:No such file|Command not found)", "missing.command"),
            new Symptom("env: \\W?" + NAME + "\\W?: No such file", "missing.command"),
            new Symptom("fatal error: ([\\w/.+-]+\\.h(?:pp|h)?|[\\w/]+): No such file", "missing.header"),
            new Symptom("cannot find -l" + NAME, "missing.library"),
            new Symptom("error while loading shared libraries: " + NAME, "missing.library"),
            new Symptom("(?:Package `|Library \")" + NAME + "['\"] not found", "missing.ocaml-library"),
            new Symptom(
                    "Unbound module \\W?(Graphics|Num|Big_int|Z|Core\\w*|Base|Stdio|Bat(?:teries|[A-Z]\\w+)"
                            + "|Ext[A-Z]\\w+|Containers|CC[A-Z]\\w+|Cmdliner|Bitstring"
                            + "|Lwt\\w*|OUnit2?|Alcotest|QCheck2?)\\b",
                    "missing.ocaml-library"),
            new Symptom(
                    "(?:Cannot find file|Unbound module|Field) \\W?(?:topfind|Topdirs|ocamlfind)()",
                    "missing.ocamlfind"),
            new Symptom(
                    "(?:\\.o: file not recognized|\\.cm[iox]\\W*\\sis not a (?:bytecode|compil)"
                            + "|\\.cmi\\W*\\sseems to be)()",
                    "missing.old-compiler"),
            new Symptom("no matching package named `" + NAME, "missing.crate"),
            new Symptom("failed to download `" + NAME, "missing.crate"),
            new Symptom("([\\w.-]{1,99}/[\\w./@-]{1,99}): module lookup disabled", "missing.go-module"),
            new Symptom("go: downloading ([\\w./-]{1,99})", "missing.go-module"),
            new Symptom("cannot find package \"(\\w+\\.\\w+/[\\w./-]{1,99})\"", "missing.go-module"),
            new Symptom("(?:Could(?: not|n't) resolve host|error: downloading)()", "missing.download"),
            new Symptom("(?:Could NOT find |provided by\\s+\")" + NAME, "missing.library"),
            new Symptom(
                    "error: package ((?:javafx|javax|org|com|lombok|picocli)[\\w.]{0,60}) does not exist",
                    "missing.java-library"),
            new Symptom("Plugin [\\w.]+:" + NAME + ":\\S+ or one of its dependencies", "missing.maven-plugin"),
            new Symptom("Could not (?:find|load) module \\W" + NAME, "missing.haskell-module"),
            new Symptom("No module named '" + NAME, "missing.python-module"),
            new Symptom("Missing parentheses in call to 'print'()", "missing.python-2"),
            new Symptom("Cannot find module '" + NAME + "'", "missing.node-module"));

    /** Nothing that can be installed provides these: they belong to Windows, or to C++ in a file of C. */
    private static final Pattern NOT_TO_BE_HAD =
            Pattern.compile("(?i)(windows|conio|io|direct|tchar|stdafx|pch|process)\\.h|del|cls|copy|pause|.*\\.exe"
                    + "|(io|f|s)stream|string|vector|queue|map|cstd(io|lib)|stdc\\+\\+\\.h");

    /** The languages that no row of ours builds, by the suffix of their files. */
    private static final Map<String, String> LANGUAGES = Map.ofEntries(
            entry("cs", "C#"),
            entry("dart", "Dart"),
            entry("exs?", "Elixir"),
            entry("jl", "Julia"),
            entry("kt", "Kotlin"),
            entry("m", "MATLAB"),
            entry("pas", "Pascal"),
            entry("rkt", "Racket"),
            entry("scala", "Scala"),
            entry("swift", "Swift"),
            entry("ts", "TypeScript"),
            entry("zig", "Zig"));

    /** The frameworks that write build files for their own use, by the file that marks their projects. */
    private static final Map<String, String> FRAMEWORKS = Map.of(
            "pubspec\\.yaml", "Flutter",
            "AndroidManifest\\.xml", "Android",
            ".+\\.csproj", ".NET",
            "platformio\\.ini|.+\\.ino", "Arduino",
            ".+\\.ioc", "STM32Cube",
            "binding\\.gyp", "node-gyp");

    private MissingTools() {}

    /** Says so if the project is made with a framework, without which none of its builds can work. */
    static Optional<Message> framework(SourceTree tree) {
        return firstIn(tree, "", FRAMEWORKS).map(name -> Message.of("compile.framework", name));
    }

    /** Says so if no row of ours builds the project. That is no fault of the project's. */
    public static Optional<Message> unsupported(SourceTree tree) {
        return framework(tree)
                .or(() -> firstIn(tree, ".+\\.", LANGUAGES).map(name -> Message.of("compile.language", name)));
    }

    private static Optional<String> firstIn(SourceTree tree, String prefix, Map<String, String> namesByFile) {
        return namesByFile.entrySet().stream()
                .filter(row -> !tree.reached(prefix + row.getKey()).isEmpty())
                .map(Map.Entry::getValue)
                .sorted()
                .findFirst();
    }

    /** What to install. A name that belongs to the project itself is its own fault, and not ours. */
    public static Optional<Message> in(String printed, SourceTree tree) {
        for (Symptom row : ROWS) {
            for (Matcher sign = row.sign.matcher(printed); sign.find(); ) {
                String name = sign.group(1);
                String file = name.substring(name.lastIndexOf('/') + 1);
                boolean own = (!name.isEmpty()
                                && !tree.named("(?i)" + Pattern.quote(file) + "(\\.(c|cpp|ml|java|py|hs|js|sh))?")
                                        .isEmpty())
                        || printed.contains("#include \"" + name + "\"");
                if (!own && !NOT_TO_BE_HAD.matcher(file).matches()) {
                    return Optional.of(Message.of(row.key, name));
                }
            }
        }
        return Optional.empty();
    }
}
