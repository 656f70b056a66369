package hfcheck.harness.intake.compile;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A compiled language, for sources that come with no build that works here. To support another, add a row.
 *
 * @param sources the names of the files that the compiler is given
 * @param headers the names of those that it finds for itself
 * @param main found in a file where a program starts
 * @param reference found where a file names another; its last group is that file's name, without its suffix
 * @param scripts tried in turn, with {@code {program}}, {@code {main}}, {@code {sources}}, {@code {headers}},
 * {@code {includes}}, {@code {path}} (their folders, with colons between), {@code {libraries}} and
 * {@code {jars}} filled in
 */
record Language(Tool tool, String sources, String headers, Pattern main, Pattern reference, List<String> scripts) {
    private static final String C_MAIN = "(?m)^[\\w \\t]*\\bmain\\s*\\([^;{]*\\)[^;{]*\\{";
    private static final String C_INCLUDE = "#\\s*include\\s*[\"<](?:[^\">\\n]*/)?([^\">/\\n]+)\\.\\w+[\">]";
    private static final String NAMED_FOR_ITS_JOB = "(?i)main|.*((de|en)cod|compress).*";
    private static final String CAPITALISED = "\\b([A-Z]\\w*+)";

    /** Writes a script that gives the main file to OCaml's toplevel. */
    private static final String TOPLEVEL = "main=$PWD/{main}"
            + " && printf '#!/bin/sh\\nOCAMLLIB=\"%s\" exec \"%s\" -w -a -I +unix -I +str -I \"%s\" \"%s\" \"$@\"\\n'"
            + " \"$(ocamlopt -where)\" \"$(command -v ocaml)\" \"$(dirname \"$main\")\" \"$main\" >{program}"
            + " && chmod +x {program}";

    private static final Pattern TAKES_ORDERS = Pattern.compile(
            "(?i)argv|(?<!\\] |\\. |g )\\bargs\\b|Argument|Arg\\.|flag\\.|scanf|cin\\b|System\\.in|stdin|read_line");

    static final List<Language> ALL = List.of(
            row(
                    Tool.OCAML,
                    ".+\\.ml",
                    ".+\\.mli",
                    // The scripts that OASIS writes only build the project.
                    "(?s)\\A(?!.{0,300}OASIS).*?(Sys\\.argv|Arg\\.parse|read_line|read_int|Scanf|\\bstdin\\b|Cmdliner)",
                    "(?:\\b(?=[A-Z])|#use\\s*\"(?:[^\"\\n]*/)?)(\\w++)",
                    "files=$(ocamldep {includes} -sort {headers} {sources}) && printf '%s\\n' \"$files\""
                            // It does not quote the names that it prints.
                            + " | sed -E 's/[^[:alnum:]]/\\\\&/g;s/([.]mli?). /\\1 /g'"
                            + " | xargs ocamlopt -w -a -I +unix -I +str {includes} -o {program} unix.cmxa str.cmxa",
                    TOPLEVEL),
            // -fcommon: compilers before 2020 allowed a variable to be defined in a header.
            row(
                    Tool.C,
                    ".+\\.c",
                    ".+\\.h",
                    C_MAIN,
                    C_INCLUDE,
                    "cc -fcommon {includes} -o {program} {sources} -lm -pthread{libraries}",
                    "cc -std=gnu17 -fpermissive -fcommon {includes} -o {program} {sources} -lm -pthread{libraries}"),
            row(
                    Tool.CXX,
                    ".+\\.(cpp|cc|cxx|C|CPP)",
                    ".+\\.(h|hpp|hh|tpp|inl)",
                    C_MAIN,
                    C_INCLUDE,
                    "c++ -fpermissive {includes} -o {program} {sources} -pthread{libraries}",
                    "c++ -std=gnu++2b -fpermissive {includes} -o {program} {sources} -pthread{libraries}",
                    "c++ -std=gnu++14 -fpermissive {includes} -o {program} {sources} -pthread{libraries}"),
            row(
                    Tool.JAVA,
                    "(?!module-info).+\\.java",
                    "",
                    "\\bvoid\\s+main\\s*\\(",
                    CAPITALISED,
                    "javac -nowarn{jars} -d {program} {sources}",
                    "javac -nowarn -encoding ISO-8859-1{jars} -d {program} {sources}"),
            row(
                    Tool.ADA,
                    ".+\\.adb",
                    "",
                    "(?im)\\A(?:\\s++|--.*+|(?:with|use|pragma)\\b[^;]*+;){0,200}+procedure\\b",
                    "",
                    "ADA_INCLUDE_PATH={path} gnatmake -q -gnatws {main} -o {program}"),
            row(
                    Tool.GO,
                    "(?!.*_test\\.).+\\.go",
                    "",
                    "(?m)^func main\\(\\)",
                    "",
                    "GO111MODULE=off go build -o {program} {sources}"),
            row(
                    Tool.RUST,
                    ".+\\.rs",
                    "",
                    "(?m)^(pub )?fn main\\(\\)",
                    "",
                    "rustc --edition 2021 -O -o {program} {main}"),
            row(
                    Tool.HASKELL,
                    ".+\\.l?hs",
                    "",
                    "(?m)^(> )?main\\s*(::|=)",
                    "",
                    "ghc -v0 -O -i{path} -outputdir {program}.d -o {program} {main}"));

    private static Language row(
            Tool tool, String sources, String headers, String main, String reference, String... scripts) {
        return new Language(
                tool, sources, headers, Pattern.compile(main), Pattern.compile(reference), List.of(scripts));
    }

    static Language of(Tool tool) {
        return ALL.stream().filter(one -> one.tool == tool).findFirst().orElseThrow();
    }

    /** Its first script, which compiles the control, and then a start of what that made. */
    BuildControl control() {
        String compile = scripts.get(0)
                .replaceAll("\\{(main|sources)}", tool.controlFile)
                .replace("{program}", "control")
                .replace("{path}", ".")
                .replaceAll("\\{\\w+}", "");
        return new BuildControl(tool, compile + " && " + (tool == Tool.JAVA ? "java -cp control Main" : "./control"));
    }

    /** The files within reach where a program starts. */
    List<Path> mains(SourceTree tree) {
        List<Path> all = tree.reached(sources).stream()
                .filter(file -> isMain(tree, file))
                .toList();
        // Beside a program that takes orders, one that takes none is its author's scratch pad.
        List<Path> heeding = all.stream()
                .filter(file -> TAKES_ORDERS.matcher(tree.text(file)).find())
                .toList();
        return all.stream()
                .filter(file -> heeding.isEmpty()
                        || heeding.contains(file)
                        || SourceTree.stem(file).matches(NAMED_FOR_ITS_JOB))
                .toList();
    }

    boolean isMain(SourceTree tree, Path file) {
        return main.matcher(tree.text(file)).find();
    }
}
