package hfcheck.harness.intake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import hfcheck.Needs;
import hfcheck.Slow;
import hfcheck.harness.classroom.Archive;
import hfcheck.harness.classroom.Sources;
import hfcheck.harness.program.Program;
import hfcheck.harness.program.Setup;
import hfcheck.harness.program.Unavailable;
import hfcheck.harness.program.Unavailable.Stage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Whose fault it is when a project does not build, and which toolchain gets to build it. */
class ToolchainsTest {
    static final String PYTHON = """
            import sys
            step = {"-c": 1, "-d": 255}[sys.argv[1]]
            data = open(sys.argv[2], "rb").read()
            open(sys.argv[3], "wb").write(bytes((byte + step) % 256 for byte in data))
            """;

    @TempDir
    Path folder;

    private Path toolchainOf(String command, String script) throws IOException {
        Path file = Files.createDirectories(folder.resolve("my tools/bin")).resolve(command);
        Files.writeString(file, "#!/bin/sh\n" + script + "\n").toFile().setExecutable(true);
        return folder.resolve("my tools");
    }

    private String notesOf(Project project) throws Exception {
        try (Program program = project.take(folder)) {
            assertThat(program.encodeCommand()).isPresent();
            assertThat(program.decodeCommand()).isPresent();
            return program.origin().notes().toString();
        }
    }

    @Test
    void aBrokenCompilerGivesWayToTheNext() throws Exception {
        Needs.tool("make");
        Archive files = BuildsTest.inC("c").file("Makefile", "prog:\n\tcc -o prog *.c\n");

        assertThat(notesOf(Project.own(files).with(toolchainOf("cc", "exit 1"))))
                .contains("built with 'make'")
                .containsPattern("The tools were cc [\\d.]+, make [\\d.]+");
    }

    @Test
    void aTypingMistakeIsTheProjectsThoughOneToolchainIsBroken() throws Exception {
        Archive files = BuildsTest.inC("c").file("step.c", "int step(int c, int back) { return c }");

        Unavailable failure =
                Project.own(files).with(toolchainOf("cc", "exit 1")).failure(folder);

        assertThat(failure.stage()).isEqualTo(Stage.BUILD);
        assertThat(failure.reason()).contains("step.c", "The tools were cc ");
    }

    @Test
    @Slow
    void oneCompilerThatAContainerShowsInTwoPlacesIsOneToolchain() {
        Needs.engine();
        Needs.tool("g++");
        Archive files = new Archive()
                .file("Makefile", "all:\n\tg++ -c main.cpp\n")
                .file("main.cpp", "#include <cstdio>\nint main() { return slip; }");

        Unavailable failure = Project.own(files).in(Setup.Where.CONTAINER).failure(folder);

        assertThat(failure.stage()).isEqualTo(Stage.BUILD);
        assertThat(failure.reason()).contains("slip");
    }

    @ParameterizedTest
    @CsvSource({"cabal, Cabal, huffman.cabal, name: huffman", "lua, Lua, huffman.lua, print(arg[1])"})
    void aToolThatFailsItsControlBlamesNobody(String command, String name, String file, String text) throws Exception {
        Needs.that(!Needs.hasTool(command), "a working " + command + " would take the broken one's place");
        Path broken = toolchainOf(command, "echo cannot load the configuration; exit 1");

        Unavailable failure =
                Project.own(new Archive().file(file, text)).with(broken).failure(folder);

        assertThat(failure.stage()).isEqualTo(Stage.TOOL);
        assertThat(failure.reason()).startsWith(name + " does not work here").endsWith("load the configuration");
    }

    @Test
    @Slow
    void aDuneLanguageThatNoToolchainHasIsNamed() throws Exception {
        Needs.tool("dune");
        Archive files = new Archive()
                .file("dune-project", "(lang dune 3.999)")
                .file("lib/dune", "(library (name codec))")
                .file("lib/bits.ml", "let one = 1")
                .file("bin/dune", "(executable (name main) (libraries codec))")
                .file("bin/main.ml", "let () = ignore Sys.argv.(Codec.Bits.one)");

        Unavailable failure = Project.own(files).failure(folder);

        assertThat(failure.stage()).isEqualTo(Stage.TOOL);
        assertThat(failure.reason()).containsPattern("^it needs dune 3.999 or later, and this machine has \\d");
    }

    private static Archive inOcaml(String line) throws IOException {
        Needs.tool("dune");
        return Sources.ocamlWithDune("")
                .file("bin/dune", "(executable (name huffman) (flags (:standard -linkall)))")
                .file("bin/bits.ml", Files.readString(Path.of("src/test/resources/class/ocaml/bits.ml")) + line);
    }

    @ParameterizedTest
    @EnumSource(names = {"LOCAL", "CONTAINER"})
    @Slow
    void aCondaEnvironmentNeedsNoActivation(Setup.Where where) throws Exception {
        if (where == Setup.Where.CONTAINER) {
            Needs.engine();
        }
        Archive files = inOcaml("\nlet _ = List.take 1 []\n").file("dune-project", "(lang dune 3.11)");

        assertThat(notesOf(Project.hf(files).with(Needs.todaysToolchain()).in(where)))
                .contains("built with 'dune build", "OCaml 5.", "dune 3.");
    }

    @Test
    @Slow
    void whatANewCompilerHasDroppedIsBuiltByAnOldOne() throws Exception {
        Archive files = inOcaml("\nlet _ = Stream.of_string\n");

        assertThat(notesOf(Project.hf(files).with(Needs.todaysToolchain()))).contains("OCaml 4.");
    }

    @Test
    @Slow
    void aScriptForTheToplevelMayNeedAnotherVersion() {
        Needs.tool("ocamlopt");
        Archive files = new Archive().file("huffman.ml", "#directory \".\";;\nlet _ = Sys.argv, Iarray.length");

        assertThat(Project.hf(files).failure(folder).reason()).startsWith("it needs OCaml 5.4 or later");
    }

    @ParameterizedTest
    @CsvSource({"List.take, TOOL, it needs OCaml 5.3 or later", "List.tkae, BUILD, List.tkae"})
    @Slow
    void aNewerLibraryIsToldFromATypingMistake(String name, Stage stage, String said) throws Exception {
        Unavailable failure = Project.hf(inOcaml("\nlet _ = " + name + "\n")).failure(folder);

        assertThat(failure.stage()).isEqualTo(stage);
        assertThat(failure.reason()).contains(said);
    }

    @Test
    @Slow
    void anEarlyDraftIsNotJudgedInPlaceOfWhatThisMachineIsTooOldFor() throws Exception {
        Needs.tool("python3");
        Archive files = new Archive()
                .file("part1/huffman.py", PYTHON)
                .file("final/huffman.py", "from heapq import heapify_max\n" + PYTHON);

        assertThat(Project.own(files).failure(folder).reason()).startsWith("it needs Python 3.14 or later");
    }

    @ParameterizedTest
    @CsvSource({"''", "'encode = \"python3 huffman.py -c {in} {out}\"\\ndecode = \"python3 huffman.py -d {in} {out}\"'"
    })
    @Slow
    void aScriptIsRunByTheInterpreterThatCanReadIt(String manifest) throws Exception {
        Archive files = new Archive().file("huffman.py", "class Heap[T]: pass\n" + PYTHON);
        if (!manifest.isEmpty()) {
            files.file("manifest.toml", manifest.translateEscapes());
        }

        assertThat(Project.own(files).with(Needs.todaysToolchain()).provenCalls(folder))
                .allMatch(call -> call.startsWith("python3 "));
    }

    @ParameterizedTest
    @CsvSource({"'class Node:\\n  left: Node', TOOL, it needs Python 3.14 or later", "'def f(:', BUILD, SyntaxError"})
    @Slow
    void aScriptThatCannotStartIsToldFromOneThatIsTooNew(String line, Stage stage, String said) {
        Needs.tool("python3");
        Archive files = new Archive().file("huffman.py", line.translateEscapes() + "\n" + PYTHON);

        Unavailable failure = Project.own(files).failure(folder);

        assertThat(failure.stage()).isEqualTo(stage);
        assertThat(failure.reason()).contains(said);
    }

    @ParameterizedTest
    @CsvSource({"'void main(String[] words) {}'", "'class Main { public void main(String[] words) {} }'"})
    @Slow
    void aMainOfJava25IsNotJudgedOnAnOlderJava(String source) {
        Unavailable failure =
                Project.own(new Archive().file("Main.java", source)).failure(folder);

        if (Runtime.version().feature() < 25) {
            assertThat(failure.reason()).startsWith("it needs Java 25 or later");
        } else {
            assertThat(failure.reason()).contains("java -cp ./built/Main/ Main");
        }
    }

    @Test
    void aFrameworksOwnBuildFilesAreNotHeldAgainstTheProject() {
        Needs.tool("make");
        Archive files = new Archive()
                .file("pubspec.yaml", "name: huffman")
                .file("lib/main.dart", "void main() {}")
                .file("linux/Makefile", "all:\n\tfalse\n");

        Unavailable failure = Project.own(files).failure(folder);

        assertThat(failure.stage()).isEqualTo(Stage.TOOL);
        assertThat(failure.reason()).startsWith("it is written for Flutter");
    }

    @Test
    void firmwareIsNotBlamedForFailingWithThisMachinesCompiler() {
        Needs.tool("cc");
        Archive files = new Archive()
                .file("board.ioc", "Mcu.Family=STM32F4")
                .file("Core/Src/main.c", "int main(void) { return USART2->DR; }\n");

        Unavailable failure = Project.own(files).failure(folder);

        assertThat(failure.stage()).isEqualTo(Stage.TOOL);
        assertThat(failure.reason()).startsWith("it is written for STM32Cube");
    }

    @Test
    void aLogIsReadableThoughItQuotesLatin1() {
        Needs.tool("cc");
        Archive files =
                new Archive().file("main.c", "int main() { return oops; } // d\u00e9j\u00e0\n".getBytes(ISO_8859_1));

        assertThat(Project.own(files).failure(folder).reason()).containsPattern("['\u2018]oops['\u2019]");
    }
}
