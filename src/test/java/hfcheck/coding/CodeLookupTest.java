package hfcheck.coding;

import static org.assertj.core.api.Assertions.assertThat;

import hfcheck.coding.CodeTree.Branch;
import hfcheck.coding.CodeTree.Leaf;
import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CodeLookupTest {
    @ParameterizedTest
    @CsvSource({
        "000000000000, 7761616161616161",
        "101010101010, c600626262626262",
        "010110000000, 3200000000006261",
        "110000000000, 0000000000000000"
    })
    void aRunHoldsUpToSevenCodesAndStopsAtEof(String bits, String entry) {
        CodeLookup lookup =
                new CodeLookup(new Branch(new Leaf('a'), new Branch(new Leaf('b'), new Leaf(CodeTree.EOF))));
        int index = Integer.parseInt(bits, 2);
        assertThat(lookup.runs[index]).isEqualTo(Long.parseUnsignedLong(entry, 16));
        assertThat(lookup.lengths[index]).isEqualTo(Byte.parseByte(entry.substring(0, 1), 16));
        assertThat(lookup.counts[index]).isEqualTo(Byte.parseByte(entry.substring(1, 2), 16));
    }

    @ParameterizedTest
    @CsvSource({"ONE_BIT, 1, 1", "NEVER_IN_STEP, 3, 3", "FLAT, 8, 8", "COMB, 1, 1"})
    void itKnowsTheShortestAndTheUsualLength(Shape shape, int shortest, int usual) {
        CodeLookup lookup = new CodeLookup(shape.tree(new Random(1), true));
        assertThat(lookup.shortest()).isEqualTo(shortest);
        assertThat(lookup.usualLength()).isEqualTo(usual);
    }

    @ParameterizedTest
    @EnumSource
    void everyCodeIsFoundAtAnyBit(Shape shape) throws IOException {
        CodeTree tree = shape.tree(new Random(1), false);
        CodeTable codes = new CodeTable(tree);
        CodeLookup lookup = new CodeLookup(tree);
        for (int symbol : tree.symbols()) {
            int startBit = symbol % 8;
            byte[] input = Trial.tiny(tree, 1, 1, startBit, 1).encodeWithTail(new byte[] {(byte) symbol}, 1);

            int decoded = lookup.symbolAt(input, startBit);

            assertThat(CodeLookup.symbol(decoded)).isEqualTo(symbol);
            assertThat(CodeLookup.length(decoded)).isEqualTo(codes.code(symbol).length());
        }
    }
}
