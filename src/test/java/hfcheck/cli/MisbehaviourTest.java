package hfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import hfcheck.Needs;
import hfcheck.harness.classroom.Archive;
import hfcheck.harness.classroom.Sources;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever a program does, and whatever its README says, hfcheck ends with a report or a plain message. */
class MisbehaviourTest {
    private static final List<String> DEEDS = List.of(
            ":",
            "exit 1",
            "exit 127",
            "kill -SEGV $$",
            "kill -KILL $$",
            ": >$3",
            ": >$3; exit 1",
            "mkdir $3",
            "ln -s $2 $3",
            "mkfifo $3",
            "rm -f $2",
            "cp $2 $3",
            "head -c 3 $2 >$3",
            "cat $2",
            "printf '\\377\\0\\033[2J'",
            "echo x >>$2",
            "printf '\\207J\\037H' >$3",
            "printf '\\207J\\037H\\0\\377\\377' >$3",
            "echo 'usage: x [<a|{b}] (y/n) \\ \"'",
            "echo x >\"$(printf 'a\\nb\\351')\"",
            "mkdir -p a/b && cp $2 a/b/",
            "seq 70 | xargs touch",
            "exec >&- 2>&-",
            "echo '1) compress {in} 2) decompress'",
            "$family \"$@\"",
            "$family \"$@\"; exit",
            "chmod 0 .",
            "echo 'Traceback (most recent call last):' >&2",
            "[ -s $2 ] || exit 0");
    private static final List<String> WORDS = List.of(
            "./huffman",
            "-c",
            "-d",
            "<in>",
            "[",
            "]",
            "{out}",
            "{x}",
            "|",
            "<",
            ">",
            "'",
            "\"",
            "`",
            "a.txt",
            "=",
            "--o=f.x",
            "[-c|-d]",
            "$(x)",
            "\n",
            "\n./huffman",
            "\0",
            "MODE",
            "()",
            "<>",
            "-",
            "/");

    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, Needs.EVERYTHING ? 40 : 1);
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void noBehaviourCausesAnInternalError(int seed) throws Exception {
        Random random = new Random(seed * 7919L);
        // Its arguments are only ever names within its own folder.
        String script = "case $1 in -c) %s ;; -d) %s ;; *) echo '1) compress'; exit 2 ;; esac"
                .formatted(pick(random, DEEDS, 3, "; "), pick(random, DEEDS, 3, "; "));
        Archive files = Sources.withFamily("[ $# = 3 ] || exit 2\n" + script)
                .file("README", "./huffman -c|-d <input> <output>\n./huffman " + pick(random, WORDS, 30, " "));
        if (random.nextBoolean()) {
            files.file("manifest.toml", "encode = 'sh huffman -c {in} {out}'\ndecode = 'sh huffman -d {in} {out}'");
        }
        Cli result = Cli.run(
                "run",
                files.writeTo(folder.resolve("program")),
                "--runner",
                "local",
                "--timeout",
                "2",
                "--out",
                folder.resolve("out"),
                "--format",
                seed % 2 == 0 ? "hf" : "own",
                "--only",
                "input/empty",
                "--only",
                "input/text/lf",
                "--only",
                seed % 2 == 0 ? "invalid/tree-eof/two-leaves" : "damaged/cut/by-half",
                "--html",
                folder.resolve("report.html"),
                "--junit",
                folder.resolve("report.xml"));
        assertThat(result.err()).as(script).doesNotContain("internal error", "scratch folder");
        assertThat(result.out() + result.err())
                .as(script)
                .containsAnyOf("PASSED", "FAILED", "could not find out", "cannot start")
                .doesNotContain("\u001b");
    }

    private static String pick(Random random, List<String> choices, int most, String between) {
        return random.ints(1 + random.nextInt(most), 0, choices.size())
                .mapToObj(choices::get)
                .collect(Collectors.joining(between));
    }
}
