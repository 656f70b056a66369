package hfcheck.harness.intake.discover;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class UsageLineTest {
    private static int cost(String arguments) {
        return UsageLine.read(arguments, Direction.UNKNOWN, Form.Basis.README, List.of())
                .get(0)
                .cost();
    }

    @Test
    void aSentenceThatLooksLikeACallComesAfterARealOne() {
        assertThat(cost("file for decode.c")).isGreaterThan(cost("encoded_file output_file"));
    }
}
