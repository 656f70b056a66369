package hfcheck.coding;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import hfcheck.coding.CodeTree.Branch;
import hfcheck.coding.CodeTree.Leaf;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Three lanes over the code a 00, b 01, c 10, d 110, EOF 111. A lane's last step may run on by up to 48 bits. */
class WindowTest {
    private static final CodeTree TREE = new Branch(
            new Branch(new Leaf('a'), new Leaf('b')),
            new Branch(new Leaf('c'), new Branch(new Leaf('d'), new Leaf(CodeTree.EOF))));

    private static final int LANE_BITS = 480;
    private static final long PLENTY = 10_000;

    private final Window window = new Window(new CodeLookup(TREE), 1);

    @Test
    void lanesThatStartInStepAreKept() throws IOException {
        assertThat(decode("abc".repeat(400), true, PLENTY)).isEqualTo("abc".repeat(240));
        assertThat(window.position()).isEqualTo(3 * LANE_BITS);
        assertThat(window.guessedBadly()).isFalse();
    }

    @Test
    void lanesThatFallIntoStepAreKeptFromThere() throws IOException {
        String content = "d" + "aaaaaaaaaaaadd".repeat(100);
        assertThat(content).startsWith(decode(content, true, PLENTY));
        assertThat(window.position()).isGreaterThanOrEqualTo(3 * LANE_BITS);
        assertThat(window.guessedBadly()).isFalse();
    }

    @Test
    void lanesThatStayOutOfStepAreDecodedAgain() throws IOException {
        assertThat(decode("d" + "b".repeat(1000), true, PLENTY)).matches("db{719,}");
        assertThat(window.guessedBadly()).isTrue();
    }

    @Test
    void lanesThatFallIntoStepAfterAQuarterAreNotWaitedFor() throws IOException {
        String content = "d" + "a".repeat(350) + ("dd" + "a".repeat(237)).repeat(3);
        assertThat(content).startsWith(decode(content, true, PLENTY));
        assertThat(window.guessedBadly()).isTrue();
    }

    @Test
    void withoutGuessingEachLaneIsDecodedInTurn() throws IOException {
        assertThat(decode("abc".repeat(400), false, PLENTY)).isEqualTo("abc".repeat(240));
    }

    @Test
    void aFalseEofEndsNothing() throws IOException {
        // The second lane starts at the last bit of b, and so reads 1 11 from b and d.
        String content = "d" + "a".repeat(238) + "bd" + "cd".repeat(300);
        assertThat(content).startsWith(decode(content, true, PLENTY));
        assertThat(window.position()).isGreaterThanOrEqualTo(3 * LANE_BITS);
        assertThat(window.nearEnd()).isFalse();
    }

    @Test
    void theLaneThatHoldsTheEofIsLeftOver() throws IOException {
        assertThat(decode("a".repeat(300), true, PLENTY)).hasSize(240);
        assertThat(window.nearEnd()).isTrue();
    }

    @Test
    void theLaneThatHoldsTheLastCountedByteIsLeftOver() throws IOException {
        assertThat(decode("a".repeat(1000), true, 480)).hasSize(240);
        assertThat(window.nearEnd()).isTrue();
    }

    private String decode(String content, boolean guess, long count) throws IOException {
        byte[] input = Trial.tiny(TREE, 1, 1, 0, 1).encodeWithTail(content.getBytes(US_ASCII), 300);
        window.start(input, 0, 3, LANE_BITS, guess);
        long left = window.finish(count);
        byte[] decoded = new byte[content.length()];
        int length = window.drain(decoded, 0, decoded.length);
        assertThat(left).isEqualTo(count - length);
        return new String(decoded, 0, length, US_ASCII);
    }
}
