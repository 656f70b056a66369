package hfcheck.fuzz;

import hfcheck.coding.CodeTree;
import hfcheck.coding.LoopComparison;
import hfcheck.coding.SymbolReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The input chooses a tree, threads, and lanes and blocks so small that a few bytes cross many boundaries. Its rest is
 * content to encode, and also bits to decode. The fast loops must do just what the plain ones do.
 */
final class FastLoops {
    /** The lanes leave the last 64 bytes alone; a longer tail lets them see all of the data. */
    private static final int LONGEST_TAIL = 127;

    private FastLoops() {}

    static void check(byte[] input) throws IOException {
        Choices choices = new Choices(input);
        int threads = 1 + choices.below(4);
        int size = 1 + choices.below(256) * (1 + choices.below(4));
        int startBit = choices.below(8);
        int piece = 1 + 4 * choices.below(256);
        int tail = choices.below(LONGEST_TAIL + 1);
        long count = choices.flag() ? choices.below(1 << 12) : SymbolReader.UNTIL_EOF;
        List<Integer> bytes = new ArrayList<>();
        for (int value = choices.below(256); value >= 0; value--) {
            bytes.add(255 - value);
        }
        List<Integer> symbols = new ArrayList<>(bytes);
        if (bytes.size() == 1 || choices.flag()) {
            symbols.add(choices.below(bytes.size() + 1), CodeTree.EOF);
        }
        LoopComparison comparison = LoopComparison.tiny(choices.tree(symbols), threads, size, startBit, piece);
        byte[] rest = choices.rest();

        decode(comparison, Arrays.copyOf(rest, rest.length + tail), count);
        for (int i = 0; i < rest.length; i++) {
            rest[i] = bytes.get((rest[i] & 0xff) % bytes.size()).byteValue();
        }
        byte[] codes = comparison.encodePlainly(rest);
        for (LoopComparison loops : comparison.withEachKindOfLoop()) {
            DecodeResult.content(codes).require("the fast encoder", DecodeResult.content(loops.encode(rest)));
        }
        decode(comparison, Arrays.copyOf(codes, codes.length + tail), count);
    }

    private static void decode(LoopComparison comparison, byte[] bits, long count) throws IOException {
        LoopComparison.Decoded plain = comparison.decodePlainly(bits, count);
        for (LoopComparison loops : comparison.withEachKindOfLoop()) {
            for (LoopComparison.Decoded fast :
                    List.of(loops.decodeArray(bits, count), loops.decodeTrickle(bits, count))) {
                if (!fast.equals(plain)) {
                    throw new AssertionError("the fast decoder gave " + fast + ", not " + plain);
                }
            }
        }
    }
}
