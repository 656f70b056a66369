package hfcheck.coding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How much the fast decoder takes at a time. It decides the speed and the memory, which no result shows. */
class SpansTest {
    /** Three lanes take 1,200 bytes. */
    private static final Tuning SMALL = new Tuning(160, 1, 3200, 64);

    @ParameterizedTest
    @CsvSource({"1, 1200", "2, 9600", "3, 14400", "2147483647, 14400"})
    void spansGrowToABoundThatDependsOnTheThreads(int threads, long largest) throws IOException {
        assertThat(spans(80_000, threads, SMALL))
                .startsWith(1200L)
                .contains(largest)
                .allMatch(span -> span <= largest);
    }

    @Test
    void spansDouble() throws IOException {
        assertThat(spans(80_000, 3, SMALL)).startsWith(1200L, 2400L, 4800L, 9600L);
    }

    @Test
    void aSmallInputIsNotWorthTheTables() throws IOException {
        assertThat(spans(64 + 159, 1, SMALL)).isEmpty();
        assertThat(spans(64 + 160, 1, SMALL)).containsExactly(160L);
    }

    @Test
    void onceTheTablesAreBuiltASixteenthOfThatIsWorthASpan() throws IOException {
        assertThat(spans(1200 + 64 + 9, 1, SMALL)).containsExactly(1200L);
        assertThat(spans(1200 + 64 + 10, 1, SMALL)).containsExactly(1200L, 12L);
    }

    @Test
    void longLanesAreAWholeNumberOfStridesApart() throws IOException {
        long threeLanesOfTwoStrides = 3 * 2 * Window.STRIDE / 8;
        assertThat(spans(30_000, 1, Tuning.DEFAULT).get(0)).isCloseTo(threeLanesOfTwoStrides, within(4L));
    }

    @ParameterizedTest
    @CsvSource({"1, 1200", "2, 3600"})
    void onlyWithHelpersIsTheNextSpanReadAhead(int threads, int spanBytes) throws IOException {
        InputStream input = new ByteArrayInputStream(new byte[80_000]) {
            @Override
            public synchronized int read(byte[] target, int offset, int length) {
                return super.read(target, offset, 1);
            }
        };
        CodeTree tree = Shape.FLAT.tree(new Random(1), false);
        Tuning tuning = new Tuning(150, 1, 3200, 64);

        new FastDecoder(tree, new BitReader(input), 80_000, threads, tuning).read(new byte[1], 0, 1);

        assertThat(80_000 - input.available()).isEqualTo(spanBytes + tuning.margin());
    }

    /** The jumps of the reader's position, in bytes, over codes of eight bits. */
    private static List<Long> spans(int inputBytes, int threads, Tuning tuning) throws IOException {
        BitReader bits = new BitReader(new byte[inputBytes]);
        CodeTree tree = Shape.FLAT.tree(new Random(1), false);
        SymbolReader codes = new FastDecoder(tree, bits, inputBytes, threads, tuning);
        List<Long> spans = new ArrayList<>();
        for (long before = 0; codes.read(new byte[1], 0, 1) != -1; before = bits.position()) {
            if (bits.position() - before > 8) {
                spans.add((bits.position() - before) / 8);
            }
        }
        return spans;
    }
}
