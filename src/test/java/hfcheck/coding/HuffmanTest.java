package hfcheck.coding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class HuffmanTest {
    @Test
    void equalWeightsLeaveTheQueueInTheOrderTheyCame() {
        CodeTree tree = Huffman.tree(new long[] {1, 1, 0, 2, 1});

        assertThat(tree.symbols()).containsExactly(0, 1, 4, 3);
        assertThat(tree.depth()).isEqualTo(2);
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
