package hfcheck.coding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class HuffmanTest {
    @Test
    void equalWeightsLeaveTheQueueInTheOrderTheyCame() {
        CodeTree tree = Huffman.tree(new long[] {1, 1, 0, 2, 1});

        assertThat(tree.symbols()).containsExactly(0, 1, 4, 3);
        assertThat(tree.depth()).isEqualTo(2);
    }

    /** The order that {@code .huff} prescribes, on weights with many ties. */
    @Test
    void theTreeIsThatOfOneQueue() {
        record Queued(CodeTree tree, long weight) {}
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            long[] weights =
                    random.longs(1 + random.nextInt(257), 1, 2 + round / 8).toArray();
            List<Queued> queue = new ArrayList<>();
            for (int symbol = 0; symbol < weights.length; symbol++) {
                queue.add(new Queued(new CodeTree.Leaf(symbol), weights[symbol]));
            }
            while (queue.size() > 1) {
                queue.sort(Comparator.comparingLong(Queued::weight));
                Queued left = queue.remove(0);
                Queued right = queue.remove(0);
                queue.add(new Queued(new CodeTree.Branch(left.tree, right.tree), left.weight + right.weight));
            }

            assertThat(Huffman.tree(weights)).isEqualTo(queue.get(0).tree);
        }
    }

    @Test
    void fibonacciWeightsGiveTheDeepestTree() {
        long[] weights = {1, 1, 2, 3, 5, 8};

        assertThat(Huffman.tree(weights).depth()).isEqualTo(5);
        assertThat(Huffman.optimalCost(weights)).isEqualTo(5 + 5 + 2 * 4 + 3 * 3 + 5 * 2 + 8);
    }

    @Test
    void aLoneSymbolTakesNoBitsAndAnAbsentOneHasNoCode() {
        CodeTable codes = new CodeTable(Huffman.tree(new long[] {0, 9}));

        assertThat(codes.code(1)).isEmpty();
        assertThatIllegalArgumentException().isThrownBy(() -> codes.code(0));
    }
}
