package hfcheck.harness.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import hfcheck.harness.cases.Case;
import hfcheck.harness.cases.Recipe;
import hfcheck.harness.cases.Suite;
import hfcheck.harness.judge.EncoderJudge;
import hfcheck.harness.judge.Role;
import hfcheck.harness.judge.Runs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Encoders that change their input and then encode it rightly. A mistake is named only if it is the one made. */
class DiagnosisTest {
    private static List<Finding> findings(UnaryOperator<String> change) throws IOException {
        Retest encoder = (role, input) -> {
            byte[] file = Recipe.of(change.apply(new String(input, StandardCharsets.ISO_8859_1)))
                    .bytes();
            return EncoderJudge.judge(input, Runs.exited(0, file, "", "")).faults();
        };
        List<Observation> runs = Suite.load(false, null).cases().stream()
                .filter(one -> one instanceof Case.Input && one.size() < 2000)
                .map(one -> new Observation(
                        one.name(),
                        Role.ENCODER,
                        Traits.ofInput(one.data().get()),
                        encoder.faults(Role.ENCODER, one.data().get()),
                        one.data()))
                .toList();
        return Diagnosis.of(runs, encoder, LineFinder.PRINTED, false).stream()
                .map(Diagnosis.Cause::finding)
                .toList();
    }

    @Test
    void strippingIsNotTakenForLosingTheLastByte() throws IOException {
        assertThat(findings(data -> data.replaceAll("\\A\\s+|\\s+\\z", "")))
                .extracting(Finding::likelyMistake)
                .containsExactly("White space is stripped from both ends of the data.");
    }

    @Test
    void losingTheLastByteIsNamedWhenItIsAlwaysLost() throws IOException {
        assertThat(findings(data -> data.substring(0, Math.max(0, data.length() - 1))))
                .extracting(Finding::likelyMistake)
                .containsExactly("The last byte of the data is lost.");
    }

    @Test
    void anUnknownMistakeIsNotNamed() throws IOException {
        assertThat(findings(data -> data.replaceFirst("b\\z", "")))
                .singleElement()
                .matches(finding -> finding.likelyMistake() == null)
                .matches(finding -> finding.evidence().given().hex().equals("62"));
    }

    @Test
    void twoFaultsUnderOneRuleAreToldApart() throws IOException {
        assertThat(findings(data -> data.replace("\0", "").replaceFirst("(?s)\u001a.*", "")))
                .extracting(Finding::trigger)
                .containsExactlyInAnyOrder("the data holds byte 0", "the data holds byte 26");
    }
}
