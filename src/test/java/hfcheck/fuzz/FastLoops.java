package hfcheck.fuzz;

import hfcheck.coding.CodeTree;
import hfcheck.coding.SymbolReader;
import hfcheck.coding.Trial;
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
        Trial trial = Trial.tiny(choices.tree(symbols), threads, size, startBit, piece);
        byte[] rest = choices.rest();

        decode(trial, Arrays.copyOf(rest, rest.length + tail), count);
        for (int i = 0; i < rest.length; i++) {
            rest[i] = bytes.get((rest[i] & 0xff) % bytes.size()).byteValue();
        }
        byte[] codes = trial.encodePlainly(rest);
        for (Trial loops : trial.withEachKindOfLoop()) {
            Outcome.content(codes).require("the fast encoder", Outcome.content(loops.encode(rest)));
        }
        decode(trial, Arrays.copyOf(codes, codes.length + tail), count);
    }

    private static void decode(Trial trial, byte[] bits, long count) throws IOException {
        Trial.Decoded plain = trial.decodePlainly(bits, count);
        for (Trial loops : trial.withEachKindOfLoop()) {
            for (Trial.Decoded fast : List.of(loops.decodeArray(bits, count), loops.decodeTrickle(bits, count))) {
                if (!fast.equals(plain)) {
                    throw new AssertionError("the fast decoder gave " + fast + ", not " + plain);
                }
            }
        }
    }
}
