package hfcheck.harness.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import hfcheck.harness.cases.Bits;
import hfcheck.harness.cases.Data;
import hfcheck.harness.cases.Recipe;
import hfcheck.harness.judge.DecoderJudge;
import hfcheck.harness.judge.EncoderJudge;
import hfcheck.harness.judge.Habits;
import hfcheck.harness.judge.HfFile;
import hfcheck.harness.judge.Role;
import hfcheck.harness.judge.Runs;
import hfcheck.harness.runner.Run;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Made-up programs whose condition is known. */
class ConditionsTest {
    private static Finding only(Role role, Retest program, List<byte[]> cases) {
        List<Observation> runs = cases.stream()
                .map(data -> new Observation(
                        "size/" + data.length,
                        role,
                        role == Role.ENCODER ? Traits.ofInput(data) : Traits.ofFile(HfFile.read(data)),
                        program.faults(role, data),
                        () -> data))
                .toList();
        List<Diagnosis.Cause> causes = Diagnosis.of(runs, program, LineFinder.PRINTED, false);
        assertThat(causes).hasSize(1);
        return causes.get(0).finding();
    }

    private static Retest encoder(Function<byte[], Run> program) {
        return (role, input) -> EncoderJudge.judge(input, program.apply(input)).faults();
    }

    private static Run encodes(byte[] input) {
        return Runs.exited(0, Recipe.of(input).bytes(), "", "");
    }

    @Test
    void aSpoiltByteFarIntoTheOutputIsPutDownToTheSize() {
        Retest decoder = (role, given) -> {
            HfFile file = HfFile.read(given);
            byte[] output = file.content().length < 500_000 ? file.content() : Bits.flip(file.content(), 8 * 499_999);
            return DecoderJudge.judge(file, Runs.exited(0, output, "", ""), new Habits());
        };
        List<byte[]> files = Stream.of(Data.text("abc"), Data.skewed(300_000, 90, 1), Data.withLongCodes(28, 0))
                .map(content -> Recipe.of(content).bytes())
                .toList();

        assertThat(only(Role.DECODER, decoder, files).trigger()).isEqualTo("the data has 500,000 bytes or more");
    }

    @Test
    void aLongCodeIsTheConditionThoughTheProgramBreaksTiesItsOwnWay() {
        // Like a tree that is one level deeper than ours once the data is short of a byte.
        int least = Data.withLongCodes(12, 0).length - 30;
        Retest program = encoder(input -> {
            int depth = Traits.ofInput(input).depth();
            return encodes(depth >= 12 || (depth == 11 && input.length >= least) ? Data.text("a") : input);
        });
        List<byte[]> cases = List.of(Data.skewed(9000, 9, 1), Data.withLongCodes(11, 0), Data.withLongCodes(12, 0));
        assertThat(only(Role.ENCODER, program, cases).trigger()).startsWith("a code has 12 bits or more");
    }

    @Test
    void aConditionThatFitsTheCasesButNotTheProgramIsNotStated() {
        Retest program = encoder(input -> encodes(Arrays.equals(input, Data.text("#")) ? new byte[0] : input));

        assertThat(only(Role.ENCODER, program, List.of(Data.text("#"), Data.text("abc"), Data.text("a")))
                        .trigger())
                .isNull();
    }

    @Test
    void aStackOverflowIsShownWellPastItsEdge() {
        Random layout = new Random(1);
        Retest program = encoder(input -> input.length > 20_000 + layout.nextInt(500)
                ? Runs.exited(2, null, "", "Fatal error: exception Stack_overflow")
                : encodes(input));

        Finding finding = only(Role.ENCODER, program, List.of(Data.skewed(900, 9, 1), Data.skewed(300_000, 9, 1)));

        assertThat(finding.evidence().given().length()).isBetween(40_000L, 150_000L);
        assertThat(finding.trigger()).matches("the data has more than about 2[01],000 bytes");
    }

    @Test
    void aFaultThatChangesFromRunToRunGetsNoCondition() {
        Random memory = new Random(1);
        Retest program = encoder(input ->
                encodes(input.length < 3 ? input : Data.join(input, Data.repeat(memory.nextInt(256), 1))));

        Finding finding = only(Role.ENCODER, program, List.of(Data.text("a"), Data.text("abc"), Data.text("abcd")));

        assertThat(finding.trigger()).isNull();
        assertThat(finding.notes()).singleElement().asString().contains("changes from run to run");
    }

    @Test
    void byte255AsEofIsNamedWhicheverLeafItsCodeLeadsTo() {
        assertThat(EncoderMistakes.matching(Runs.hex("61ff62"), Runs.hex("874a1f4800cc461bfeffb98000")))
                .containsExactly("Byte 255 is written as the end-of-file leaf.");
    }
}
