package hfcheck.harness.intake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import hfcheck.Needs;
import hfcheck.Slow;
import hfcheck.harness.classroom.Archive;
import hfcheck.harness.classroom.Sources;
import hfcheck.harness.program.Program;
import hfcheck.harness.program.Unavailable;
import hfcheck.harness.program.Unavailable.Stage;
import hfcheck.harness.runner.Shell;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way to be built, and each way not to be. The compiled programs add one to each byte, or take it away. */
class BuildsTest {
    private static final String FAILS = "all:\n\t@echo no luck; false\n";
    private static final String C = """
            #include <stdio.h>
            #include <string.h>
            #include "step.h"
            int main(int n, char **v) {
              if (n != 4) return 2;
              FILE *in = fopen(v[2], "rb"), *out = in ? fopen(v[3], "wb") : 0;
              if (!out) return 2;
              for (int c; (c = getc(in)) != EOF;) putc(step(c, !strcmp(v[1], "-d")), out);
              return 0;
            }
            """;
    static final String JAVA = """
            package app;
            import java.nio.file.*;
            public class Main { // d\u00e9j\u00e0
              public static void main(String[] args) throws Exception {
                byte[] data = Files.readAllBytes(Path.of(args[1]));
                int step = args[0].equals("-d") ? -1 : args[0].equals("-c") ? 1 : 0;
                for (int i = 0; i < data.length; i++) data[i] += step;
                Files.write(Path.of(args[2]), data);
              }
            }
            """;
    static final String README = "./prog -c plain.txt out.bin\n./prog -d out.bin result.txt\n";

    @TempDir
    Path folder;

    static Archive inC(String suffix) {
        Needs.tool(suffix.equals("c") ? "cc" : "c++");
        return new Archive()
                .file("main." + suffix, C)
                .file("step.h", "int step(int c, int back);\n")
                .file("step." + suffix, "int step(int c, int back) { return back ? c - 1 : c + 1; }\n");
    }

    private static Archive made(String makefile) {
        Needs.tool("make");
        return inC("c").file("Makefile", makefile);
    }

    private String encoderOf(Archive files) throws Exception {
        return Project.own(files).provenCalls(folder).get(0);
    }

    private Unavailable failureOf(Archive files) {
        Needs.tool("make");
        return Project.hf(files).failure(folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "prog: main.c | obj\n\tcc -o prog main.c step.c\nobj:\n\tmkdir obj\n",
                "step.o: step.c\n\tcc -c step.c\nprog: step.o\n\tcc -o prog main.c step.o\n",
                "all:\n\tfalse\nprog:\n\tcc -o prog main.c step.c\n",
                "prog: main.c\r\n\tcc -o prog main.c step.c\r\n",
                "all:\n\tcc -o prog main.c step.c\n\tfalse\n",
                "all:\n\tcc -o prog main.c step.c\n\tyes menu\n"
            })
    @Slow
    void aMakefileMakesTheProgram(String makefile) throws Exception {
        assertThat(encoderOf(made(makefile).file("obj/kept", ""))).isEqualTo("./prog -c {in} {out}");
    }

    @Test
    @Slow
    void aTestThatWasBuiltDoesNotPassForTheProgram() throws Exception {
        Archive files = made("all:\n\tcc -o test_step test_step.c\n\tcc -o prog main.c\n")
                .file("test_step.c", "int main() {}");
        assertThat(encoderOf(files)).startsWith("./built/main -c");
    }

    @Test
    void aMakefileIsFoundInAnyLetterCase() throws Exception {
        Needs.tool("make");
        assertThat(encoderOf(inC("c").file("MAKEFILE", "prog:\n\tcc -o prog *.c\n")))
                .startsWith("./prog ");
    }

    @Test
    @Slow
    void cmakeMakesTheProgram() throws Exception {
        Needs.tool("cmake");
        String lists = "cmake_minimum_required(VERSION 3.10)\nproject(p C)\nadd_executable(prog main.c step.c)\n";
        assertThat(encoderOf(inC("c").file("CMakeLists.txt", lists))).startsWith("./cmake-out/prog ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"c", "cpp"})
    void bareSourcesAreCompiledWithoutTheirTestsAndDrafts(String suffix) throws Exception {
        Archive files = inC(suffix)
                .file("test_step." + suffix, "int main() { return 0; }")
                .file("draft." + suffix, "?");
        assertThat(encoderOf(files)).startsWith("./built/main -c");
    }

    /** The rows in C need the older standard only from GCC 14 or 15 on. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cpp | #include <cstddef>~using namespace std; typedef unsigned char byte; byte last;",
                "cpp | void check() throw(int) {}",
                "c | typedef enum { false, true } bool;",
                "c | int twice(); int four() { return twice(2); } int twice(int n) { return 2 * n; }",
                "c | int length() { return strlen(\"\"); }"
            })
    @Slow
    void codeThatWasRightUnderAnOlderStandardIsCompiled(String suffix, String old) throws Exception {
        String step = old.replace('~', '\n') + "\nint step(int c, int back) { return back ? c - 1 : c + 1; }\n";
        assertThat(encoderOf(inC(suffix).file("step." + suffix, step))).startsWith("./built/main -c");
    }

    @Test
    void aHalfThatTakesNoArgumentsIsBuiltBesideOneThatSeemsTo() throws Exception {
        Needs.tool("cc");
        String half = """
                #include <stdio.h>
                int main(void) { /* %s */
                  FILE *in = fopen("%s", "rb"), *out = in ? fopen("%s", "wb") : 0;
                  for (int c; out && (c = getc(in)) != EOF;) putc(c + %d, out);
                  return !out;
                }
                """;
        Archive files = new Archive()
                .file("encode.c", half.formatted("no sscanf", "text.txt", "save.dat", 1))
                .file("decode.c", half.formatted("", "save.dat", "output.txt", -1));
        assertThat(Project.own(files).provenCalls(folder)).containsExactly("./built/encode", "./built/decode");
    }

    @Test
    @Slow
    void aLibraryThatTheMakefileNamesTooEarlyIsLinked() throws Exception {
        Needs.that(Files.exists(Path.of("/usr/include/zlib.h")), "zlib's headers are not installed");
        Archive files = made("prog:\n\tcc -Wl,--as-needed -lz -o prog *.c\n")
                .file(
                        "step.c",
                        "#include <zlib.h>\nint step(int c, int back) { return c + 1 - 2 * back + crc32(0, 0, 0); }");
        assertThat(encoderOf(files)).startsWith("./built/main -c");
    }

    @Test
    @Slow
    void javacStandsInForABuildToolThatCannotRun() throws Exception {
        Archive files = new Archive()
                .file("build.gradle", "this cannot be built")
                .file("README", README)
                .file("src/main/java/app/Main.java", JAVA.getBytes(ISO_8859_1));
        assertThat(encoderOf(files)).isEqualTo("java -cp ./built/Main/ app.Main -c {in} {out}");
    }

    static Stream<Arguments> otherLanguages() {
        String go = """
                package main
                import "os"
                func main() {
                  data, _ := os.ReadFile(os.Args[2])
                  for i := range data { if os.Args[1] == "-d" { data[i]-- } else { data[i]++ } }
                  os.WriteFile(os.Args[3], data, 0644)
                }
                """;
        String ada = """
                with Ada.Command_Line; use Ada.Command_Line;
                with Ada.Sequential_IO;
                procedure Prog is
                  type Byte is mod 256;
                  package IO is new Ada.Sequential_IO (Byte); use IO;
                  Source, Target : File_Type; B : Byte;
                begin
                  Open (Source, In_File, Argument (2)); Create (Target, Out_File, Argument (3));
                  while not End_Of_File (Source) loop
                    Read (Source, B); Write (Target, (if Argument (1) = "-d" then B - 1 else B + 1));
                  end loop;
                  Close (Target);
                end Prog;
                """;
        String haskell = """
                import System.Environment
                main = do
                  [mode, from, to] <- getArgs
                  readFile from >>= writeFile to . map (if mode == "-d" then pred else succ)
                """;
        return Stream.of(
                Arguments.of("go", new Archive().file("main.go", go).file("go.mod", "module prog\ngo 1.16\n")),
                Arguments.of("gnatmake", new Archive().file("src/prog.adb", ada)),
                Arguments.of("ghc", new Archive().file("app/Main.hs", haskell)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("otherLanguages")
    @Slow
    void otherLanguagesAreBuilt(String tool, Archive files) throws Exception {
        Needs.tool(tool);
        assertThat(encoderOf(files.file("README", README))).endsWith(" -c {in} {out}");
    }

    @Test
    void aScriptWithWindowsLineEndsIsRunWithARemark() throws Exception {
        Archive files = made("all:\n\t./gen.sh\n").file("gen.sh", "#!/bin/sh\r\ncc -o prog main.c step.c\r\n");
        try (Program program = Project.own(files).take(folder)) {
            assertThat(program.encodeCommand().orElseThrow()).startsWith("./prog ");
            assertThat(program.origin().notes())
                    .anyMatch(note -> note.toString().startsWith("gen.sh has Windows line ends"));
        }
    }

    @Test
    void aBinaryIsNotJudgedInPlaceOfSourcesThatDoNotCompile() throws Exception {
        Archive files = made("huffman: main.c\n\tcc -o huffman main.c\n")
                .file("huffman", Sources.familyBinary())
                .file("main.c", "int main() { oops }");
        Unavailable failure = failureOf(files);
        assertThat(failure.stage()).isEqualTo(Stage.BUILD);
        assertThat(failure.reason()).contains("oops");
    }

    @Test
    void aBinaryForAnotherSystemSaysNothingOfTheOneThatIsBuilt() throws Exception {
        Archive files = made("prog:\n\tcc -o prog *.c\n").file("prog", new byte[] {-49, -6, -19, -2, 12, 0, 0, 1});

        assertThat(encoderOf(files)).startsWith("./prog -c");
    }

    @Test
    void aBinaryThatCameAloneIsJudged() throws Exception {
        assertThat(Project.hf(new Archive().file("huffman", Sources.familyBinary()))
                        .provenCalls(folder))
                .containsExactly("./huffman -c {in} {out}", "./huffman -d {in} {out}");
    }

    @Test
    void aScriptIsFoundThoughTheReportDoesNotBuild() throws Exception {
        assertThat(encoderOf(Sources.prebuilt("-").file("doc/Makefile", FAILS))).startsWith("./huffman -c");
    }

    @Test
    void aWrapperDoesNotHideAFailedBuild() throws Exception {
        Unavailable failure = failureOf(Sources.prebuilt("-").file("Makefile", FAILS));
        assertThat(failure.stage()).isEqualTo(Stage.BUILD);
        assertThat(failure.reason()).contains("no luck");
    }

    @Test
    void aFailureInASubfolderShowsThoughTheTopMakefileSucceeds() {
        assertThat(failureOf(new Archive().file("Makefile", "all:\n").file("src/makefile", FAILS))
                        .reason())
                .startsWith("'make' in src failed");
    }

    @ParameterizedTest
    @CsvSource({
        "Makefile, 'all:\\n\\tno-such-compiler', TOOL, installed: no-such-compiler",
        "main.c, '#include <no/such.h>\\nint main() {}', TOOL, the header no/such.h",
        "main.c, '#include \"lost.h\"\\nint main() {}', BUILD, lost.h",
        "main.c, '#include <windows.h>\\nint main() {}', BUILD, windows.h",
        "main.ml, 'let _ = Sys.argv, Bitstring.length', TOOL, the OCaml library Bitstring",
        "main.ml, 'let _ = Sys.argv let', BUILD, Syntax error",
        "main.c, '#include <iostream>\\nint main() {}', BUILD, iostream",
        "huffman.py, 'import no_such_module, sys\\nsys.argv', TOOL, the Python module no_such_module"
    })
    @Slow
    void whatThisMachineLacksIsToldFromAnError(String file, String content, Stage stage, String named) {
        Stream.of("cc", "ocamlopt", "python3").forEach(Needs::tool);
        Unavailable failure = failureOf(new Archive().file(file, content.translateEscapes()));
        assertThat(failure.stage()).isEqualTo(stage);
        assertThat(failure.reason()).contains(named);
    }

    @Test
    void aManifestWinsOverAMakefile() throws Exception {
        Archive files = Sources.prebuilt("-")
                .file("Makefile", FAILS)
                .file(
                        "manifest.toml",
                        "build = 'cp huffman mine'\nencode = './mine -c {in} {out}'\ndecode = './mine -d {in} {out}'");
        assertThat(encoderOf(files)).isEqualTo("./mine -c {in} {out}");
    }

    @Test
    void noScriptOrTargetIsRunThatIsNotPlausiblyTheCompressor() throws Exception {
        String trace = "touch " + Shell.quote(folder.resolve("ran").toString());
        // The risky command is spelt out, but never reached.
        String pushes = trace + "; exit; git push -f origin \"$1\"";
        failureOf(new Archive()
                .file("Makefile", "help:\n\t@echo hi\nsave:\n\t" + pushes + "\nclean:\n\t" + trace + "\n")
                .file("huffman.sh", "#!/bin/sh\n" + pushes + "\n")
                .file("tidy.sh", "#!/bin/sh\n" + trace + " \"$1\"\n")
                .file("tests/compress.sh", "#!/bin/sh\n" + trace + " \"$1\"\n"));
        assertThat(folder.resolve("ran")).doesNotExist();
    }
}
