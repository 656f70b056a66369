package hfcheck.harness.intake;

import static org.assertj.core.api.Assertions.assertThat;

import hfcheck.Needs;
import hfcheck.Slow;
import hfcheck.harness.classroom.Archive;
import hfcheck.harness.program.Unavailable;
import hfcheck.harness.program.Unavailable.Stage;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which projects in OCaml come. */
class OcamlBuildsTest {
    @TempDir
    Path folder;

    @Test
    void bareOcamlIsCompiledInOrder() throws Exception {
        Needs.tool("ocamlopt");
        Archive files = new Archive().files("my sources/", Path.of("src/test/resources/class/ocaml"));
        assertThat(Project.hf(files).provenCalls(folder).get(0)).startsWith("./built/huffman ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"#use \"step.ml\";;", "type t = A;; type t = B;; let step = (+);;"})
    @Slow
    void ocamlThatOnlyTheToplevelTakesIsRunByIt(String opening) throws Exception {
        Needs.tool("ocamlopt");
        Archive files =
                new Archive().file("my sources/step.ml", "let step = (+);;").file("my sources/prog.ml", opening + """

                let i = open_in_bin Sys.argv.(2) and o = open_out_bin Sys.argv.(3) in
                for _ = 1 to in_channel_length i do
                  output_byte o (step (input_byte i) (if Sys.argv.(1) = "-d" then -1 else 1))
                done;;
                """);
        assertThat(Project.own(files.file("README", BuildsTest.README))
                        .provenCalls(folder)
                        .get(0))
                .startsWith("./built/prog -c");
    }

    @Test
    @Slow
    void duneNeedsNoProjectFile() throws Exception {
        Needs.tool("dune");
        Archive files = new Archive()
                .files("bin/", Path.of("src/test/resources/class/ocaml"))
                .file("README", "A compressor.\n")
                .file("bin/dune", "(executable (name huffman))\n");
        assertThat(Project.hf(files).provenCalls(folder).get(0)).startsWith("./_build/default/bin/huffman.exe ");
    }

    @Test
    @Slow
    void anObjectThatTheCourseHandedOutMayNeedAnOlderCompiler() {
        Stream.of("make", "ocamlc").forEach(Needs::tool);
        Unavailable failure = Project.hf(new Archive()
                        .file("Makefile", "all:\n\tocamlc -o prog codes.ml main.cmo\n")
                        .file("codes.ml", "let encode text = text")
                        .file("main.cmo", "Caml1999O007 and more"))
                .failure(folder);

        assertThat(failure.stage()).isEqualTo(Stage.TOOL);
        assertThat(failure.reason()).contains("the compiler that made the object files");
    }
}
