package hfcheck.coding;

import static hfcheck.coding.SymbolReader.UNTIL_EOF;
import static org.assertj.core.api.Assertions.assertThat;

import hfcheck.coding.LoopComparison.Decoded;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

/** Whatever the bits, the fast decoder gives what the plain one gives. A seed has no smaller form to shrink to. */
@PropertyDefaults(tries = 200, shrinking = ShrinkingMode.OFF)
class FastDecoderTest {
    @Property(seed = "1")
    void dataEndsAtItsEofWhateverFollows(
            @ForAll TreeShape shape, @ForAll @IntRange(max = 400) int tail, @ForAll long seed) throws IOException {
        Random random = new Random(seed);
        CodeTree tree = shape.tree(random, true);
        LoopComparison comparison = tiny(tree, random);
        byte[] content = TreeShape.content(tree, random.nextInt(1500), random);

        Decoded decoded = agreed(comparison, comparison.encodeWithTail(content, tail), UNTIL_EOF);

        assertThat(decoded.content().array()).isEqualTo(content);
        assertThat(decoded.cut()).isFalse();
    }

    @Property(seed = "2")
    void dataEndsAtItsCountWhateverFollows(
            @ForAll TreeShape shape, @ForAll @IntRange(max = 1500) int count, @ForAll long seed) throws IOException {
        Random random = new Random(seed);
        CodeTree tree = shape.tree(random, false);
        LoopComparison comparison = tiny(tree, random);
        byte[] content = TreeShape.content(tree, 1500, random);

        Decoded decoded = agreed(comparison, comparison.encodePlainly(content), count);

        assertThat(decoded.content()).isEqualTo(ByteBuffer.wrap(content, 0, count));
        assertThat(decoded.cut()).isFalse();
    }

    @Property(seed = "3")
    void noiseIsCutUnlessItHoldsAnEof(@ForAll TreeShape shape, @ForAll boolean withEof, @ForAll long seed)
            throws IOException {
        Random random = new Random(seed);
        byte[] noise = new byte[random.nextInt(1000)];
        random.nextBytes(noise);

        Decoded decoded = agreed(tiny(shape.tree(random, withEof), random), noise, UNTIL_EOF);

        assertThat(decoded.cut() || withEof).isTrue();
    }

    @Property(seed = "4")
    void theRealSizesGiveTheSame(@ForAll TreeShape shape, @ForAll @IntRange(min = 1, max = 4) int threads)
            throws IOException {
        Random random = new Random(threads);
        boolean withEof = threads % 2 == 0;
        CodeTree tree = shape.tree(random, withEof);
        LoopComparison comparison =
                new LoopComparison(tree, threads, LoopSizes.DEFAULT, threads, threads < 3 ? 50_000 : 600_000);
        byte[] content = TreeShape.content(tree, shape == TreeShape.COMB ? 20_000 : 500_000, random);

        Decoded decoded = agreed(comparison, comparison.encodePlainly(content), withEof ? UNTIL_EOF : content.length);

        assertThat(decoded.content()).isEqualTo(ByteBuffer.wrap(content));
    }

    /** The shortest code, over and over, fills the memory and the target as far as they can be filled. */
    @Property(seed = "6", tries = 12)
    void theMostOutputFits(@ForAll TreeShape shape, @ForAll @IntRange(min = 519_000, max = 521_000) int room)
            throws IOException {
        CodeTree tree = shape.tree(new Random(room), false);
        CodeTable codes = new CodeTable(tree);
        int shortest = Collections.min(
                tree.symbols(),
                Comparator.comparing(symbol -> codes.code(symbol).length()));
        byte[] content = new byte[1_200_000];
        Arrays.fill(content, (byte) shortest);
        LoopComparison comparison = new LoopComparison(tree, 1, LoopSizes.DEFAULT, room % 8, room);

        assertThat(comparison
                        .decodeArray(comparison.encode(content), content.length)
                        .content())
                .isEqualTo(ByteBuffer.wrap(content));
    }

    /** The target is a little smaller than the content is likely to be, and lanes write straight into it. */
    @Property(seed = "7", tries = 20)
    void aTargetThatWasOnlyLikelyToFitLosesNothing(@ForAll TreeShape shape, @ForAll long seed) throws IOException {
        Random random = new Random(seed);
        CodeTree tree = shape.tree(random, true);
        byte[] content = TreeShape.content(tree, 3000, random);
        byte[] input = LoopComparison.tiny(tree, 1, 1, 0, 1).encodePlainly(content);
        int likely = (int) (8 * input.length / tree.meanDepth());

        agreed(LoopComparison.tiny(tree, 1 + random.nextInt(3), 500, 0, likely * 92 / 100), input, UNTIL_EOF);
    }

    /** Chance alone seldom ends the data between two lanes. Here it ends at each code of a span in turn. */
    @Property(seed = "5")
    void dataMayEndBetweenTwoLanes(@ForAll boolean withEof) throws IOException {
        Random random = new Random(1);
        CodeTree tree = TreeShape.NEVER_IN_STEP.tree(random, withEof);
        LoopComparison comparison = LoopComparison.tiny(tree, 1, 400, 0, 1000);
        for (int length = 0; length < 450; length++) {
            byte[] content = TreeShape.content(tree, length, random);

            Decoded decoded = agreed(comparison, comparison.encodeWithTail(content, 300), withEof ? UNTIL_EOF : length);

            assertThat(decoded.content().array()).isEqualTo(content);
        }
    }

    static LoopComparison tiny(CodeTree tree, Random random) {
        int size = 1 + random.nextInt(random.nextBoolean() ? 40 : 900);
        return LoopComparison.tiny(tree, 1 + random.nextInt(4), size, random.nextInt(8), 1 + random.nextInt(1000));
    }

    private static Decoded agreed(LoopComparison comparison, byte[] input, long count) throws IOException {
        Decoded plain = comparison.decodePlainly(input, count);
        for (LoopComparison loops : comparison.withEachKindOfLoop()) {
            assertThat(loops.decodeArray(input, count)).as("from an array").isEqualTo(plain);
            assertThat(loops.decodeTrickle(input, count)).as("from a stream").isEqualTo(plain);
        }
        return plain;
    }
}
