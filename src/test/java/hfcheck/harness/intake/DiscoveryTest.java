package hfcheck.harness.intake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hfcheck.Slow;
import hfcheck.harness.classroom.Archive;
import hfcheck.harness.classroom.Sources;
import hfcheck.harness.program.Program;
import hfcheck.harness.program.Unavailable;
import hfcheck.harness.runner.Run;
import hfcheck.harness.text.Catalogue;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way to be called, and each thing that must not be taken for a compressor. */
class DiscoveryTest {
    /** Two shell functions that write and read a private format. */
    private static final String CODEC = """
            #!/bin/sh
            pack() { [ -f "$1" ] && tr 'a-z \\n' 'b-za\\1\\2' <"$1" >"$2"; }
            unpack() { [ -f "$1" ] && tr 'b-za\\1\\2' 'a-z \\n' <"$1" >"$2"; }
            """;

    @TempDir
    Path folder;

    static Archive script(String body) {
        return new Archive().file("huffman", CODEC + body + "\n");
    }

    private static Archive choosing(String encode, String decode) {
        return script("case $#$1 in\n" + encode + " ;;\n" + decode + " ;;\n*) exit 2 ;;\nesac");
    }

    private List<String> callsOf(Archive files) throws Exception {
        return Project.own(files).provenCalls(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            README    | ~Use:\\n  $ ./huffman fold a.txt a.z\\n  $ ./huffman flatten a.z b.txt~
            LISEZMOI  | ~Aller : `./huffman fold <source> <cible>`\\r\\nRetour : `./huffman flatten <a.z> <b.txt>`~
            readme.md | ~```\\nhuffman {fold|flatten} INPUT OUTPUT\\n```~
            """)
    void theReadmeGivesTheCall(String name, String text) throws Exception {
        Archive files = choosing("3fold) pack $2 $3", "3flatten) unpack $2 $3")
                .file(name, text.translateEscapes().getBytes(ISO_8859_1));
        assertThat(callsOf(files)).containsExactly("./huffman fold {in} {out}", "./huffman flatten {in} {out}");
    }

    @Test
    void theUsageTextGivesTheCallWithItsOutputFirst() throws Exception {
        Archive files = choosing(
                "3-k) pack $3 $2", "3-r) unpack $3 $2 ;;\n0) echo 'Utilisation : huffman -k|-r <sortie> <entrée>'");
        assertThat(callsOf(files)).containsExactly("./huffman -k {out} {in}", "./huffman -r {out} {in}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            [-p | -r] source destination ; -p ; $2 $3 ; -p {in} {out} ; -r
            -c OUT IN                    ; -c ; $3 $2 ; -c {out} {in} ; -d
            """)
    void bothHalvesOfAnHfProgramAreFound(String usage, String word, String files, String encode, String decode)
            throws Exception {
        Archive project = Sources.withFamily("""
                case $#$1 in 3%s) exec $family -c %s ;; 3%s) exec $family -d $2 $3 ;; esac
                echo "usage: $0 %s"; exit 2""".formatted(word, files, decode, usage));
        assertThat(Project.hf(project).provenCalls(folder))
                .containsExactly("./huffman " + encode, "./huffman " + decode + " {in} {out}");
    }

    @Test
    void aWrapperBesideTwoProgramsDoesNotTakeTheSearch() throws Exception {
        Archive files = new Archive()
                .file("huffman", "#!/bin/sh\n# compress\necho \"usage: huffman [-c|-d] [-t] FILE FOLDER $1\"")
                .file("compresseur", CODEC + "pack $1 $2")
                .file("decompresseur", CODEC + "unpack $1 $2");
        assertThat(callsOf(files)).containsExactly("./compresseur {in} {out}", "./decompresseur {in} {out}");
    }

    @Test
    void aNumberThatOnlyTheEncoderTakesIsGiven() throws Exception {
        Archive files = choosing("3c) [ $3 = 1 ] && pack $2 $2.z", "2d) unpack $2 restored")
                .file("README", "./huffman c <file> <n>\n./huffman d <file>");
        assertThat(callsOf(files)).containsExactly("./huffman c {in} 1", "./huffman d {in}");
    }

    @Test
    @Slow
    void theOnlyFileThatAFilterIsToldMayBeItsSideFile() throws Exception {
        Archive files = script("""
                [ $# = 3 ] && [ $2 = -t ] || exit 2
                case $1 in
                  -e) echo key >$3 && tr 'a-z \\n' 'b-za\\1\\2' ;;
                  -d) grep -qx key $3 && tr 'b-za\\1\\2' 'a-z \\n' ;;
                esac""").file("README", "./huffman (-e|-d) -t <file>");
        assertThat(callsOf(files)).containsExactly("./huffman -e -t codes.txt", "./huffman -d -t codes.txt");
    }

    @Test
    @Slow
    void anEncoderMayNeedAnEarlierCallToWriteItsTree() throws Exception {
        Archive files = new Archive()
                .file("encode", CODEC + "case $# in 2) wc $1 >$2 ;; 3) [ -s $2 ] && pack $1 $3 ;; *) exit 2 ;; esac")
                .file("decode", CODEC + "[ $# = 3 ] && [ -s $1 ] && unpack $2 $3")
                .file("README", "./encode <input> <tree> [output]\n./decode <tree> <input> <output>");
        assertThat(callsOf(files))
                .containsExactly(
                        "./encode {in} codes.txt && ./encode {in} codes.txt {out}", "./decode codes.txt {in} {out}");
    }

    @ParameterizedTest
    @CsvSource({"entrée.txt, sortie.bin", "plain.txt, résultats/%s.bin"})
    @Slow
    void theSourcesNameItsFilesAndFolders(String in, String out) throws Exception {
        String packed = "o=\"" + out + "\"; o=$(printf $o z); ";
        assertThat(callsOf(choosing("1-c) " + packed + "pack \"" + in + "\" $o", "1-d) " + packed + "unpack $o again")))
                .containsExactly("./huffman -c", "./huffman -d");
    }

    @Test
    @Slow
    void aDecoderThatAMenuOffersIsJudgedThoughItGarbles() throws Exception {
        Archive files = script("""
                : "$1"; printf '1) Compress\\n2) Decompress\\n'; read key
                case $key in
                  1) pack "plain.txt" "packed.bin" ;; 2) [ -f packed.bin ] && od packed.bin >again.txt ;;
                esac""");
        try (Program program = Project.own(files).take(folder)) {
            assertThat(program.decodeCommand()).contains("printf '%s\\n' 2 | ./huffman");
        }
    }

    @Test
    @Slow
    void aDocumentedEncoderThatDiesOnItsInputIsJudged() throws Exception {
        Archive files = choosing("3-c) [ -f $2 ] && kill -SEGV $$", "3-d) unpack $2 $3")
                .file("README", "./huffman -c|-d <input> <output>\nThe second decompresses.");
        try (Program program = Project.own(files).take(folder)) {
            assertThat(program.encodeCommand()).contains("./huffman -c {in} {out}");
        }
    }

    @Test
    @Slow
    void aWordOfProseIsNotGivenToAFaultyDecoder() throws Exception {
        Archive files = new Archive()
                .file("encode", CODEC + "pack $1 $2")
                .file("decode", CODEC + "[ -s $1 ] && if [ $# = 2 ]; then : >$2; else wc $1 >$2; fi")
                .file("README", "./encode <input> <output>\n./decode <input> for <output>\n./decode <input> <output>");
        try (Program program = Project.own(files).take(folder)) {
            assertThat(program.decodeCommand()).contains("./decode {in} {out}");
        }
    }

    @Test
    void aHalfThatWasNotStatedIsNotGuessed() throws Exception {
        Archive files =
                Sources.prebuilt("enc-repeats-last-byte").file("manifest.toml", "encode = './huffman -c {in} {out}'");
        try (Program program = Project.hf(files).take(folder)) {
            assertThat(program.decodeCommand()).isEmpty();
        }
    }

    @Test
    void aDecoderThatSortsFirstIsNotTakenForTheEncoder() throws Exception {
        Archive files = new Archive()
                .file("dehuf", CODEC + "head -c 9 $1 | grep -q ^Seven && echo 'not compressed' >$2 || unpack $1 $2")
                .file("huf", CODEC + "pack $1 $2");
        assertThat(callsOf(files)).containsExactly("./huf {in} {out}", "./dehuf {in} {out}");
    }

    @Test
    void ofTwoCopiesOfAProgramOneGivesBothHalves() throws Exception {
        String both = CODEC + "case $#$1 in 3-c) pack $2 $3 ;; 3-d) unpack $2 $3 ;; *) exit 2 ;; esac";
        List<String> calls = callsOf(new Archive().file("huffman", both).file("out/huffman", both));
        assertThat(calls.get(1)).isEqualTo(calls.get(0).replace("-c", "-d"));
    }

    @Test
    void ofTwoPairsThePlainOneIsChosenAndTheOtherIsNamed() throws Exception {
        Archive files = new Archive();
        for (String kind : List.of("adaptive-", "huffman-")) {
            files.file(kind + "compress", CODEC + "pack $1 $2").file(kind + "decompress", CODEC + "unpack $1 $2");
        }
        try (Program program = Project.own(files).take(folder)) {
            assertThat(program.encodeCommand()).contains("./huffman-compress {in} {out}");
            assertThat(program.decodeCommand()).contains("./huffman-decompress {in} {out}");
            assertThat(program.origin().notes().stream().map(Object::toString))
                    .anyMatch(note -> note.contains("restored a sample"))
                    .anyMatch(note -> note.startsWith("Other programs") && note.contains("./adaptive-compress"));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"mkdir -p a/b; o=a/b/r", "o=.hidden", "o=$(printf 'd\\351j\\340')", "o='my result'", "o=$2"})
    @Slow
    void theResultIsFoundWhereverItIsWritten(String naming) throws Exception {
        String then = " $2 tmp && " + naming + " && mv tmp \"$o\"";
        assertThat(callsOf(choosing("2-c) pack" + then, "2-d) unpack" + then)))
                .containsExactly("./huffman -c {in}", "./huffman -d {in}");
    }

    @ParameterizedTest
    @CsvSource({"y, Go on? (y/n)", "o, Continuer ? [O/n]"})
    void aQuestionThatOnlySmallInputsRaiseIsAnswered(String yes, String question) throws Exception {
        String asks =
                "[ $(wc -c <$2) -gt 50 ] || { echo '" + question + "'; read a; [ \"$a\" = " + yes + " ] || exit 0; }; ";
        assertThat(callsOf(choosing("3-c) " + asks + "pack $2 $3", "3-d) unpack $2 $3"))
                        .get(0))
                .startsWith("printf '%s\\n' " + yes);
    }

    @Test
    void aMenuIsAnsweredAndLeft() throws Exception {
        Archive files = script("""
                : "$1"
                menu='4. Compresser un fichier\\n5. Décompresser\\n9. Quitter\\n'
                while printf "$menu"; read key; [ "$key" != 9 ]; do
                  case $key in 4) read a; read b; pack "$a" "$b" ;; 5) read a; read b; unpack "$a" "$b" ;; esac
                done""");
        assertThat(callsOf(files).get(1)).startsWith("printf '%s\\n' 5 {in} {out} 9");
    }

    @Test
    @Slow
    void aMenuThatWaitsForAKeyGetsIt() throws Exception {
        Archive files = script("""
                pause() { until [ "$k" = R ]; do echo "Type R to go back to the menu"; read k || exit 1; done; }
                while printf '1) Compress\\n2) Decompress\\n3) Quit\\n'; read key; [ "$key" != 3 ]; do
                  case $key in
                    1) pause; pack "plain.txt" "packed.bin" ;; 2) pause; unpack "packed.bin" "again.txt" ;; *) exit 2 ;;
                  esac
                done""");
        assertThat(callsOf(files)).allMatch(call -> call.contains(" R 3 "));
    }

    @Test
    @Slow
    void aProgramGetsItsOwnDataFilesAndFolders() throws Exception {
        String needs = "[ -s \"data/table.txt\" ] && ";
        Archive files = choosing(
                        "2-c) " + needs + "pack $2 \"../out/r.bin\"", "2-d) " + needs + "unpack $2 \"../out/r.txt\"")
                .file("data/table.txt", "letters");
        assertThat(callsOf(files)).containsExactly("./huffman -c {in}", "./huffman -d {in}");
    }

    @Test
    void sideFilesTravelAndCountButALogDoesNeither() throws Exception {
        Archive files = choosing(
                "3-c) pack $2 $3 && wc -c <$2 >length && seq 99 >trace.txt", "3-d) [ -s length ] && unpack $2 $3");
        try (Program program = Project.own(files).take(folder)) {
            Run run = program.encode("abc".getBytes(UTF_8), false);
            assertThat(run.sideFiles()).containsOnlyKeys("length");
            assertThat(run.size()).isEqualTo(3 + "3\n".length());
            assertThat(program.decode(run.output(), run.sideFiles(), 3, false).output())
                    .asString()
                    .isEqualTo("abc");
        }
    }

    @Test
    void megabytesOfDebugTextAreNotEndlessOutput() throws Exception {
        assertThat(callsOf(choosing("3-c) seq 700000; pack $2 $3", "3-d) seq 700000 >&2; unpack $2 $3")))
                .hasSize(2);
    }

    @Test
    void aManifestGivesTextForStandardInput() throws Exception {
        Archive files = script(": $1; read word; read a; read b; [ $word = sesame ] && $1 $a $b")
                .file("manifest.toml", """
                encode = "./huffman pack"
                encode_stdin = "sesame\\n{in}\\n{out}"
                decode = "./huffman unpack"
                decode_stdin = "sesame\\n{in}\\n{out}\\n"
                """);
        assertThat(callsOf(files).get(0)).isEqualTo("printf '%s\\n' sesame {in} {out} | ./huffman pack");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ": $1; echo 'a: 0'; echo 'b: 10'",
                ": $1; kill -SEGV $$",
                "echo 'cannot read' $1 >$2",
                "seq 900 >$2",
                "pack $1 $2 && unpack $2 again.txt",
                "cp $1 $2"
            })
    @Slow
    void aDemonstrationIsNeverJudged(String body) {
        Unavailable failure = Project.own(script("exec 2>/dev/null; [ $# -lt 3 ] || exit 2; " + body)
                        .file("README", "./huffman in.txt out.bin"))
                .failure(folder);
        assertThat(failure.stage()).isEqualTo(Unavailable.Stage.PROGRAM);
        assertThat(failure.draft(Catalogue.ENGLISH)).contains("decode = '? ");
    }

    @Test
    @Slow
    void aConverterThatFeedsTheEncoderIsNotTakenForIt() {
        Archive files = new Archive()
                .file("to_bits", "#!/bin/sh\n# for the compressor\n[ -f \"$1\" ] && od -v -b $1 >$1.bits")
                .file("compress", "#!/bin/sh\n: $1; exit 1")
                .file("decompress", "#!/bin/sh\n[ -f \"$1\" ] && wc $1 >$1.out")
                .file("README", "./to_bits a.txt\n./compress a.txt.bits\n./decompress a.txt.bits.z");
        assertThat(Project.own(files).failure(folder).draft(Catalogue.ENGLISH))
                .contains("encode = '? ./compress {in}'", "decode = '? ./decompress {in}'");
    }

    @Test
    @Slow
    void aDocumentedDecoderThatAlwaysCrashesIsJudged() throws Exception {
        Archive files =
                choosing("3-c) pack $2 $3", "3-d) kill -SEGV $$").file("README", "./huffman -c|-d <input> <output>");
        try (Program program = Project.own(files).take(folder)) {
            assertThat(program.decodeCommand()).contains("./huffman -d {in} {out}");
        }
    }

    @Test
    @Slow
    void aDecoderThatOnlyComplainsMayHaveBeenCalledWrongly() {
        Archive files = choosing("3-c) pack $2 $3", "3-d) echo 'give the key too'; exit 1")
                .file("README", "./huffman -c|-d <input> <output>\nThe second decompresses.");
        assertThat(Project.own(files).failure(folder).draft(Catalogue.ENGLISH))
                .contains("encode = './huffman -c {in} {out}'");
    }

    @Test
    @Slow
    void bothFaultyHalvesOfAnHfProgramAreJudged() throws Exception {
        Archive files = Sources.withFamily(
                "[ \"$1\" != -d ] || kill -SEGV $$\nQUIRKS=enc-magic-little-endian exec $family \"$@\"");
        try (Program program = Project.hf(files).take(folder)) {
            assertThat(program.encodeCommand()).contains("./huffman -c {in} {out}");
            assertThat(program.decodeCommand()).contains("./huffman -d {in} {out}");
        }
    }
}
