package hfcheck.coding;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

/** Whatever the threads and the cuts, the bits are those of writing each code in turn. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class SymbolWriterTest {
    @Property(tries = 200, seed = "1")
    void inTinyBlocks(@ForAll TreeShape shape, @ForAll long seed) throws IOException {
        Random random = new Random(seed);
        CodeTree tree = shape.tree(random, true);
        LoopComparison comparison = FastDecoderTest.tiny(tree, random);
        byte[] content = TreeShape.content(tree, random.nextInt(1500), random);

        assertAgreed(comparison, content);
    }

    @Property(seed = "2")
    void inBlocksOfTheRealSize(@ForAll TreeShape shape, @ForAll boolean threaded) throws IOException {
        Random random = new Random(1);
        CodeTree tree = shape.tree(random, true);
        LoopComparison comparison =
                new LoopComparison(tree, threaded ? Integer.MAX_VALUE : 1, LoopSizes.DEFAULT, 5, 300_000);
        byte[] content = TreeShape.content(tree, shape == TreeShape.COMB ? 40_000 : 400_000, random);

        assertAgreed(comparison, content);
    }

    /** One, two and four codes of these lengths lie on both sides of what a word holds. */
    @Property(seed = "3")
    void forARunOfAnyCodeLength(@ForAll @IntRange(max = 120) int length) throws IOException {
        CodeTree tree = new CodeTree.Leaf(0);
        for (int symbol = 1; symbol <= length; symbol++) {
            tree = new CodeTree.Branch(new CodeTree.Leaf(symbol), tree);
        }
        byte[] run = new byte[200];
        for (int startBit = 0; startBit < 8; startBit++) {
            LoopComparison comparison = LoopComparison.tiny(tree, 1 + startBit % 2, 150, startBit, run.length);

            assertAgreed(comparison, run);
        }
    }

    private static void assertAgreed(LoopComparison comparison, byte[] content) throws IOException {
        byte[] plain = comparison.encodePlainly(content);
        for (LoopComparison loops : comparison.withEachKindOfLoop()) {
            assertThat(loops.encode(content)).isEqualTo(plain);
        }
    }
}
