package hfcheck.harness.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PrintableTest {
    @Test
    void escapesAndDirectionMarksAreSpelt() {
        assertThat(Printable.line("\u001b[2J\u009b\u202e\r\0\n\u00e9"))
                .isEqualTo("\\x1b[2J\\x9b\\u202e\\x0d\\x00\\n\u00e9");
    }

    @Test
    void latin1ReadsAsUtf8Does() {
        assertThat(Printable.decode("d\u00e9j\u00e0".getBytes(StandardCharsets.ISO_8859_1)))
                .isEqualTo(Printable.decode("d\u00e9j\u00e0".getBytes(StandardCharsets.UTF_8)));
    }

    @Property(seed = "1", tries = 200)
    void anyOutputGivesShortTextWithNoControls(@ForAll byte[] printed) {
        assertThat(Printable.excerpt(printed, 40))
                .doesNotContainPattern("[\\p{Cc}&&[^\n]]")
                .hasSizeLessThan(100);
    }
}
