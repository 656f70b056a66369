package hfcheck.cli.huff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgressLineTest {
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private long millis;

    @Test
    void appearsLateRedrawsSeldomAndErasesItself() {
        try (ProgressLine progress = progress("2", "notes", true)) {
            progress.begin("coding", 100);
            for (long now : List.of(499L, 500L, 599L, 600L)) {
                millis = now;
                progress.advance(25);
            }
        }
        assertThat(err.toString(UTF_8).split("\r\033\\[K", -1))
                .containsExactly(
                        "",
                        "notes  coding  [##########----------]  50%",
                        "notes  coding  [####################]  100%",
                        "");
    }

    @Test
    void aPipeShowsItsAmountAndALongNameItsEnd() {
        ProgressLine progress = progress("2", "some/very/long/folder/a\033b", true);
        progress.begin("reading", 0);
        millis = 500;
        progress.advance(3 << 20);

        assertThat(err.toString(UTF_8)).isEqualTo("\r\033[K...ong/folder/a\\x1bb  reading  3 MiB");
    }

    @ParameterizedTest
    @CsvSource({"01, true", "012, false"})
    void staysAwayOffATerminalOrWhenUnwanted(String terminals, boolean wanted) {
        try (ProgressLine progress = progress(terminals, "notes", wanted)) {
            progress.begin("coding", 100);
            millis = 5000;
            progress.advance(50);
        }
        assertThat(err.size()).isZero();
    }

    private ProgressLine progress(String terminals, String label, boolean wanted) {
        return new ProgressLine(
                new Stdio(InputStream.nullInputStream(), err, err, terminals, "", null, null), label, wanted) {
            @Override
            long nanoTime() {
                return TimeUnit.MILLISECONDS.toNanos(millis);
            }
        };
    }
}
