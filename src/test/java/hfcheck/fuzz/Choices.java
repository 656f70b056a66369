package hfcheck.fuzz;

import java.util.Arrays;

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

    byte[] rest() {
        byte[] rest = Arrays.copyOfRange(input, next, input.length);
        next = input.length;
        return rest;
    }
}
