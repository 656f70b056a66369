package hfcheck.harness.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hfcheck.Slow;
import hfcheck.harness.classroom.Archive;
import hfcheck.harness.program.Program;
import hfcheck.harness.text.Catalogue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Calls that a person states, and the drafts that they start from. */
class StatedCallsTest {
    @TempDir
    Path folder;

    private Manifest read(String draft) throws IOException {
        return Manifest.read(Files.writeString(folder.resolve("draft.toml"), draft), "draft.toml");
    }

    @Test
    void aCommandMayCopyToANameThatTheProjectHasToo() throws Exception {
        Archive files = DiscoveryTest.script("if [ $1 = d ]; then unpack p.bin out.txt; else pack lorem.txt p.bin; fi")
                .file("lorem.txt", "a sample")
                .file("p.bin", "stale")
                .file("manifest.toml", """
                encode = "cp {in} ./lorem.txt && ./huffman c && mv p.bin $(basename {out})"
                decode = "cat {in} >p.bin; ./huffman d && mv out.txt {out}"
                """);
        assertThat(Project.own(files).provenCalls(folder)).hasSize(2);
    }

    @Test
    void aDataFileThatItNamesIsThereAndOneThatItWritesTravels() throws Exception {
        Archive files = DiscoveryTest.script("""
                        grep -q letters $2 || exit 3
                        case $1 in c) pack $4 $5 && wc -c <$4 >$3 ;;
                        d) [ $(wc -c <$4) = $(cat $3) ] && unpack $4 $5 ;; esac""")
                .file("data/table.txt", "letters")
                .file("size.txt", "0")
                .file("manifest.toml", """
                encode = "./huffman c data/table.txt size.txt {in} {out}"
                decode = "./huffman d data/table.txt size.txt {in} {out}"
                """);
        try (Program program = Project.own(files).take(folder)) {
            assertThat(program.encode("abc".getBytes(UTF_8), false).sideFiles()).containsOnlyKeys("size.txt");
        }
        assertThat(Project.own(files).provenCalls(Files.createDirectory(folder.resolve("again"))))
                .hasSize(2);
    }

    @Test
    @Slow
    void aDraftShowsWhatWasSeenAndWorksOnceItsMenuIsCorrected() throws Exception {
        Archive files = DiscoveryTest.script("""
                        : "$1"; printf '1) compress\\n2) decompress\\n"Password"\\033[0m\\n'
                        read key; read word; read a; read b; [ "$word" = sesame ] || exit 1
                        case $key in 1) pack $a $b ;; 2) unpack $a $b ;; esac
                """).file("README", "A compressor.\n$ ./huffman\nSay sesame.");

        String draft = Project.own(files).failure(folder).draft(Catalogue.ENGLISH);

        assertThat(read(draft)).isEqualTo(Manifest.NONE);
        assertThat(draft)
                .contains("# Called as ./huffman, it exits with status 1.", "#   2) decompress", "#   $ ./huffman")
                .doesNotContain("\u001b", "A compressor.");
        String finished = draft.replace("\"? ", "\"").replace(" {in} {out} | ./", " sesame {in} {out} | ./");
        assertThat(Project.own(files.file("manifest.toml", finished))
                        .provenCalls(Files.createDirectory(folder.resolve("again"))))
                .containsExactly(
                        "printf '%s\\n' 1 sesame {in} {out} | ./huffman",
                        "printf '%s\\n' 2 sesame {in} {out} | ./huffman");
    }

    @Test
    @Slow
    void aDraftNamesFilesAsTheSourcesDoAndTheBuildThatMadeItsProgram() {
        Archive files = new Archive()
                .file("Makefile", "all:\n")
                .file("README", "Main parts are listed here.\nSyntax: https://example.org/a")
                .file("site/index.html", "")
                .file("site/menu.js", "var icon = 'open.png';")
                .file("main.c", """
                #include <stdio.h>
                int main(int argc, char **argv) {
                  if (argc > 9) return 2;
                  puts("again\\nagain"); return !fopen("../data/in.txt", "r"); }""");

        assertThat(Project.own(files).failure(folder).draft(Catalogue.ENGLISH))
                .contains("file names: ../data/in.txt\n", "-o built/main", "prints:\n#   again\n\n")
                .contains("use its arguments:\n#   if (argc > 9) return 2;\n\n")
                .doesNotContain("README");
    }

    @Test
    void aDraftForAFailedBuildNamesNoProgramAndNeedsOneLine() throws Exception {
        Archive files = new Archive().file("Makefile", "all:\n\tfalse\n");

        String draft = Project.own(files).failure(folder).draft(Catalogue.ENGLISH);

        assertThat(draft).doesNotContain("huffman", "encode =");
        assertThat(read(draft)).isEqualTo(Manifest.NONE);
        assertThat(read(draft.replace("'? make'", "'make other'")).build()).isEqualTo("make other");
    }

    @Test
    void aDraftOfAnEarlierReleaseReadsAsItDid() throws IOException {
        String draft = """
                # could not find out how to call ./h
                # build = "make"
                encode = "./h -c {in} {out}"
                # encode_stdin = "{in}\\n{out}\\n"
                decode = "? ./h"
                decode_stdin = "2\\n{in}\\n"
                """;
        assertThat(read(draft)).isEqualTo(Manifest.NONE);
        assertThat(read(draft.replace("? ", "")).decodeInput()).isEqualTo("2\n{in}\n");
    }
}
