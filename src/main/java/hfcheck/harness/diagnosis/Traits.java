package hfcheck.harness.diagnosis;

import hfcheck.coding.CodeTable;
import hfcheck.coding.CodeTree;
import hfcheck.coding.Histogram;
import hfcheck.coding.Huffman;
import hfcheck.format.internal.HfWriter;
import hfcheck.harness.judge.HfFile;
import java.util.BitSet;
import java.util.stream.LongStream;

/**
 * The things about a valid file that a fault may depend on. An input has the traits of its optimal encoding.
 *
 * @param bytes the values in the data
 * @param treeEnd the bit of its byte at which the tree ends
 * @param padding the number of padding bits
 */
public record Traits(
        BitSet bytes,
        long size,
        long largestCount,
        int leaves,
        boolean leaf255,
        int depth,
        int head,
        int trailer,
        int treeEnd,
        int padding,
        long fileSize) {

    public static Traits ofInput(byte[] input) {
        Histogram counts = Histogram.of(input);
        return of(counts, Huffman.tree(counts.weightsWithEof()), 0, 0);
    }

    public static Traits ofFile(HfFile valid) {
        return of(
                valid.anatomy().counts(),
                valid.anatomy().tree().orElseThrow(),
                valid.anatomy().headExtension().length,
                valid.anatomy().trailer().length);
    }

    private static Traits of(Histogram counts, CodeTree tree, int head, int trailer) {
        BitSet bytes = new BitSet();
        for (int value = 0; value < 256; value++) {
            bytes.set(value, counts.count(value) > 0);
        }
        CodeTable codes = new CodeTable(tree);
        int treeBits = HfWriter.spell(tree).length();
        long bits = treeBits + codes.cost(counts.weightsWithEof());
        return new Traits(
                bytes,
                counts.total(),
                LongStream.of(counts.weights()).max().orElseThrow(),
                tree.symbols().size(),
                codes.has(255),
                tree.depth(),
                head,
                trailer,
                treeBits % 8,
                (int) (-bits & 7),
                6L + head + trailer + (bits + 7) / 8);
    }
}
