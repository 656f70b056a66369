package hfcheck.fuzz;

import hfcheck.coding.CodeTree;
import java.util.Arrays;
import java.util.List;

/** Reads a fuzzer's input as a series of decisions. Once it runs out, every decision is 0. */
final class Choices {
    private final byte[] input;
    private int next;

    Choices(byte[] input) {
        this.input = input;
    }

    /** A number from 0 to {@code bound - 1}. */
    int below(int bound) {
        long value = 0;
        for (long range = 1; range < bound; range <<= 8) {
            value = (value << 8) | (next < input.length ? input[next++] & 0xff : 0);
        }
        return (int) (value % bound);
    }

    boolean flag() {
        return below(2) == 1;
    }

    <T> T oneOf(T[] values) {
        return values[below(values.length)];
    }

    /** Up to {@code most} bytes. */
    byte[] bytes(int most) {
        byte[] bytes = new byte[below(most + 1)];
        Arrays.fill(bytes, (byte) below(256));
        return bytes;
    }

    /** A tree of any shape, with these leaves from left to right. */
    CodeTree tree(List<Integer> symbols) {
        if (symbols.size() == 1) {
            return new CodeTree.Leaf(symbols.get(0));
        }
        int split = 1 + below(symbols.size() - 1);
        return new CodeTree.Branch(tree(symbols.subList(0, split)), tree(symbols.subList(split, symbols.size())));
    }

    byte[] rest() {
        byte[] rest = Arrays.copyOfRange(input, next, input.length);
        next = input.length;
        return rest;
    }
}
