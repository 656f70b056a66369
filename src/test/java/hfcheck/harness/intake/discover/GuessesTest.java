package hfcheck.harness.intake.discover;

import static org.assertj.core.api.Assertions.assertThat;

import hfcheck.harness.intake.compile.Candidate;
import hfcheck.harness.intake.compile.SourceTree;
import hfcheck.harness.program.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The table of grounds, seen through the order in which calls would be tried. Nothing is run. */
class GuessesTest {
    private static final String MAIN = "int main(int argc, char **argv) { %s }";

    @TempDir
    Path folder;

    private Guesses guessesFor(String code, String readme) throws IOException {
        Files.writeString(folder.resolve("main.c"), code);
        Files.writeString(folder.resolve("README"), readme);
        return new Guesses(new Clues(SourceTree.of(folder)));
    }

    private static List<String> order(Guesses guesses, String printed, Direction half) {
        return order(guesses.of("h", Set.of("h"), printed), half);
    }

    private static List<String> order(List<Guess> guesses, Direction half) {
        Contender program =
                new Contender(new Candidate(List.of("h"), "h", null), Command.parse("h"), Direction.UNKNOWN);
        program.guesses.addAll(guesses);
        guesses.forEach(guess -> program.offer(Attempt.of(program, guess, half, null)));
        List<String> calls = new ArrayList<>();
        while (program.hasWorkLeft()) {
            calls.add(program.next().invocation().toString());
        }
        return calls.stream().distinct().toList();
    }

    @Test
    void theAssignmentComesFirstThenDocumentsThenSourcesThenConvention() throws IOException {
        Guesses guesses = guessesFor(MAIN.formatted("\"--pack\""), "To compress:\n./h fold a.txt b.z");
        guesses.assigned.add(Guess.of("", Direction.ENCODE, Ground.ASSIGNMENT).shaped("k {in}", ""));

        assertThat(order(guesses, "usage: h -z FILE", Direction.ENCODE))
                .startsWith("h k {in}", "h -z {in}", "h fold {in} {out}")
                .containsSubsequence("h fold {in} {out}", "h --pack {in}", "h --pack {out} {in}", "h -c {in}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            h [-p | -r] source destination ; ENCODE ; h -p {in} {out}
            h [-p | -r] source destination ; DECODE ; h -r {in} {out}
            h -c OUT IN                    ; ENCODE ; h -c {out} {in}
            h [-v] (-c|-d) <file> [-o out] ; DECODE ; h -d {in} -o {out}
            h c <file> <threads>           ; ENCODE ; h c {in} 1
            h -e --input=FILE <tree>       ; ENCODE ; h -e --input={in} codes.txt
            """)
    void aUsageLineIsAmongTheFirstGuesses(String usage, Direction half, String call) throws IOException {
        assertThat(order(guessesFor(MAIN.formatted(""), ""), "usage: " + usage, half)
                        .subList(0, 3))
                .contains(call);
    }

    @Test
    void aCallWithFewerUnexplainedWordsComesFirst() throws IOException {
        assertThat(order(guessesFor("", "./h in.txt gives out.z\n./h in.txt out.z"), "", Direction.ENCODE))
                .startsWith("h {in} {out}", "h {in} gives {out}");
    }

    @Test
    void anyOptionInTheSourcesComesBeforeAUsualOneThatIsNotThere() throws IOException {
        assertThat(order(guessesFor(MAIN.formatted("\"-k\""), ""), "", Direction.ENCODE))
                .containsSubsequence("h -k {in} {out}", "h -c {in}");
    }

    @Test
    void aProgramThatReadsManyArgumentsGetsThemAll() throws IOException {
        Guesses guesses = guessesFor(MAIN.formatted("\"-pack\" argv[0] argv[1] argv[3] argv[5] argv[6]"), "");

        assertThat(order(guesses, "", Direction.ENCODE).subList(0, 4)).contains("h -pack 1 {in} 1 {out} 1");
    }

    @Test
    void aProgramThatReadsNoArgumentsIsAnsweredFirst() throws IOException {
        Guesses guesses = guessesFor("void main() { scanf(s); }", "");

        assertThat(order(guesses, "7) Compresser\n8) Décompresser", Direction.DECODE))
                .startsWith("printf '%s\\n' 8 {in} {out} | h", "printf '%s\\n' 8 {in} | h");
    }

    @ParameterizedTest
    @CsvSource({"0 - Encerrar~1 - Comprimir~2 - Descomprimir~3 - Ajuda, 0", "1) Comprimir~2) Ajuda~3) Fechar, 3"})
    void aMenuIsLeftInAnyLanguage(String menu, String key) throws IOException {
        assertThat(order(guessesFor("void main() { scanf(s); }", ""), menu.replace('~', '\n'), Direction.ENCODE))
                .contains("printf '%s\\n' 1 {in} " + (key + " ").repeat(3) + "| h");
    }

    @Test
    void aStrayAccentDoesNotHideAKey() throws IOException {
        Guesses guesses = guessesFor("void main() { scanf(s); }", "");

        assertThat(order(guesses, "7: compréssion\n8: décompréssion", Direction.ENCODE))
                .startsWith("printf '%s\\n' 7 {in} {out} | h");
    }

    @Test
    void theOtherHalfIsFirstTriedInTheSameShape() throws IOException {
        List<Guess> all = guessesFor(MAIN.formatted("\"-c\" \"-x\""), "").of("h", Set.of(), "");
        Guess encoder = Guess.of("-c", Direction.ENCODE, Ground.SOURCES).shaped("{out} {in} {word}", "");
        List<Guess> guesses = new ArrayList<>(all);
        guesses.addAll(Guesses.mirrors(encoder, Direction.DECODE, all));

        assertThat(order(guesses, Direction.DECODE))
                .containsSubsequence("h {out} {in} -x", "h {in} {out} -x", "h -x {in}");
    }

    @Test
    void strongerEvidenceWinsButNotForAnotherAlgorithm() {
        Proof right = proof(ProofKind.ROUND_TRIP, Grounds.of(Ground.UNRELATED_NAME), Grounds.NONE);
        Proof failing = proof(ProofKind.ROUND_TRIP, Grounds.NONE, Grounds.of(Ground.FAILED));
        Proof partial = proof(ProofKind.ROUND_TRIP_IN_PART, Grounds.NONE, Grounds.NONE);
        Proof adaptive = proof(ProofKind.ROUND_TRIP, Grounds.of(Ground.OTHER_ALGORITHM), Grounds.NONE);
        Proof wellNamed = proof(ProofKind.ROUND_TRIP, Grounds.NONE, Grounds.NONE);

        assertThat(List.of(adaptive, partial, failing, right, wellNamed).stream()
                        .sorted(Proof.BEST_FIRST))
                .containsExactly(wellNamed, right, failing, partial, adaptive);
    }

    private static Proof proof(ProofKind evidence, Grounds standing, Grounds flaws) {
        return new Proof(null, null, evidence, standing, flaws);
    }
}
