package hfcheck.harness.intake;

import static hfcheck.harness.intake.ToolchainsTest.PYTHON;
import static org.assertj.core.api.Assertions.assertThat;

import hfcheck.Needs;
import hfcheck.Slow;
import hfcheck.harness.classroom.Archive;
import hfcheck.harness.program.Program;
import hfcheck.harness.program.Unavailable;
import hfcheck.harness.program.Unavailable.Stage;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which part of a project is taken for its program. */
class ProjectPartsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void needsTools() {
        Stream.of("python3", "cc").forEach(Needs::tool);
    }

    private String encoderOf(Archive files) throws Exception {
        return Project.own(files.file("README", BuildsTest.README))
                .provenCalls(folder)
                .get(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"benchley-doe", "example", "old", "docs/tests"})
    void aNameDoesNotPutAFolderOutOfReach(String name) throws Exception {
        assertThat(encoderOf(new Archive().file(name + "/huffman.py", PYTHON))).contains(name + "/huffman.py");
    }

    @Test
    void aNamePutsAFolderLast() throws Exception {
        assertThat(encoderOf(new Archive().file("old/huffman.py", PYTHON).file("v2/src/huffman.py", PYTHON)))
                .contains("v2/src");
    }

    @Test
    @Slow
    void aLateFolderHasItsTurnWhenTheOthersHoldNoCompressor() throws Exception {
        Archive files = new Archive().file("hello.c", "int main() {}").file("example/huffman.py", PYTHON);

        assertThat(encoderOf(files)).contains("example/huffman.py");
    }

    @Test
    void anOldCopyIsNotJudgedInPlaceOfSourcesThatDoNotCompile() {
        Archive files = new Archive().file("main.c", "int main() { oops }").file("old/huffman.py", PYTHON);

        assertThat(Project.own(files).failure(folder).stage()).isEqualTo(Stage.BUILD);
    }

    @Test
    @Slow
    void aJavaPackageMayBeCalledExample() throws Exception {
        String source = BuildsTest.JAVA.replace("package app", "package org.example");

        assertThat(encoderOf(new Archive().file("src/main/java/org/example/Main.java", source)))
                .startsWith("java -cp ./built/Main/ org.example.Main ");
    }

    @ParameterizedTest
    @CsvSource({
        "huffman/cli.py, from huffman.codec import one, -m huffman.cli",
        "huffman/__main__.py, from .codec import one, -m huffman.__main__",
        "src/huffman/front/cli.py, from ..codec import one, -m huffman.front.cli"
    })
    void aPythonPackageNeedsNoScript(String file, String line, String started) throws Exception {
        String top = file.substring(0, file.indexOf("huffman/")) + "huffman/";
        Archive files = new Archive()
                .file(top + "__init__.py", "")
                .file(top + "codec.py", "one = 1 # compressed")
                .file(file, line + "\n" + PYTHON);

        assertThat(Project.own(files).provenCalls(folder).get(0)).contains(started);
    }

    @Test
    void aFunctionThatThePackageDeclaresAsItsCommandIsStarted() throws Exception {
        Archive files = new Archive()
                .file("pyproject.toml", "[project.scripts]\nhuff = \"huffman.cli:start\"\n")
                .file("src/huffman/__init__.py", "")
                .file("src/huffman/cli.py", "def start(): # compress\n" + PYTHON.indent(2));

        assertThat(encoderOf(files)).contains("from huffman.cli import start");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tools/hfcheck/", ""})
    void ourOwnReleaseIsPassedOver(String place) throws Exception {
        Archive release = new Archive()
                .file("hfcheck-1.0.0/bin/hfcheck", "#!/bin/sh\n")
                .file("hfcheck-1.0.0/reference-binaries/one/manifest.toml", "encode = './absent'");
        Archive files = new Archive()
                .file("work/mine.py", "# compress\n" + PYTHON)
                .file("hfcheck-1.0.0.tar.gz", release.tarGz())
                .file("checker.zip", release.zip())
                .file(place + "bin/hfcheck", "#!/bin/sh\n")
                .file(place + "bin/huff", "#!/usr/bin/env python3\n" + PYTHON)
                .file(place + "reference-binaries/one/manifest.toml", "encode = './absent'");

        assertThat(encoderOf(files)).startsWith("python3 ./work/mine.py");
    }

    @Test
    @Slow
    void aDraftThatDoesNotCompileDoesNotSpeakForTheProgramThatBuilt() {
        Archive files = new Archive()
                .file("part1/first.c", "int main() { oops }")
                .file("final/huffman.c", "int main() { return 3; }");

        Unavailable failure = Project.own(files).failure(folder);

        assertThat(failure.stage()).isEqualTo(Stage.PROGRAM);
        assertThat(failure.reason()).containsSubsequence("./built/huffman", "Another part", "oops");
    }

    @Test
    void aSmallHelperThatBuiltDoesNotHideATypingMistake() {
        Archive files =
                BuildsTest.inC("c").file("step.c", "oops").file("tools/table.c", "int main(int n, char **argv) {}");

        assertThat(Project.own(files).failure(folder).stage()).isEqualTo(Stage.BUILD);
    }

    /** After its program it starts that, or fails on a test, or does without a draft that does not compile. */
    @ParameterizedTest
    @CsvSource({"./huffman, notes.txt", "cc -o check tests/old.c, tests/old.c", "true, draft.c"})
    @Slow
    void aMakefileThatMadeItsProgramDidBuild(String lastStep, String mistyped) {
        Archive files = new Archive()
                .file("Makefile", "all:\n\tcc -o huffman main.c\n\t" + lastStep + "\n")
                .file("main.c", "int puts(const char *);\nint main(void) { return puts(\"Error: no file\") > 0; }")
                .file(mistyped, "int main(void) { oops }");
        assertThat(Project.own(files).failure(folder).stage()).isEqualTo(Stage.PROGRAM);
    }

    @Test
    @Slow
    void aLateFailureDoesNotCountAgainstALoneHalf() throws Exception {
        Archive files = new Archive()
                .file("Makefile", "all:\n\tcp source huffman; chmod +x huffman\n\tfalse\n")
                .file("source", "[ $#$1 = 3-c ] && tr a-z b-za <$2 >$3")
                .file("README", "./huffman -c <input> <output>");
        try (Program program = Project.own(files).take(folder)) {
            assertThat(program.encodeCommand()).contains("./huffman -c {in} {out}");
        }
    }

    @Test
    @Slow
    void twoBuildsOfOneHalfDoNotHideThatTheOtherDoesNotLink() {
        Archive files = new Archive()
                .file("Makefile", "all:\n\tcc -o first encode.c\n\tcc -o other decode.c\n")
                .file("makefile.txt", "all:\n\tcc -o second encode.c\n\tcc -o other decode.c\n")
                .file("encode.c", "int main(void) { return 1; }")
                .file("decode.c", "int absent(void);\nint main(void) { return absent(); }");

        assertThat(Project.own(files).failure(folder).stage()).isEqualTo(Stage.BUILD);
    }

    @Test
    void aGeneratedSetupScriptIsNoProgramAndItsNeedsAreOurs() {
        Archive files = new Archive()
                .file("Makefile", "all:\n\t@echo 'Cannot find file topfind.'; false\n")
                .file("huffman.ml", "let encode text = text")
                .file("setup.ml", "(* OASIS_START *) let () = ignore Sys.argv");
        Unavailable failure = Project.own(files).failure(folder);

        assertThat(failure.stage()).isEqualTo(Stage.TOOL);
        assertThat(failure.reason()).contains("not installed: ocamlfind");
    }

    @Test
    void aLibraryIsSaidToHaveNoMainProgram() {
        assertThat(Project.own(new Archive().file("huffman.ml", "let encode text = text"))
                        .failure(folder)
                        .reason())
                .startsWith("there are sources (huffman.ml), but no main program");
    }

    @ParameterizedTest
    @ValueSource(strings = {"html", "doc"})
    void aScriptForABrowserIsNeverRun(String name) {
        Archive files = new Archive()
                .file("README", "")
                .file(name + "/jquery.js", "function input() { return encodeURIComponent(argv); }");

        assertThat(Project.own(files).failure(folder).reason()).contains("no main program");
    }
}
