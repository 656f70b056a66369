package hfcheck.coding;

import org.jspecify.annotations.Nullable;

/**
 * The hot loop of the encoder: turns a block of bytes into codes, in an array. It keeps no state between blocks.
 *
 * <p>An entry of its tables is a code above eight bits of length. A shift by a whole entry is a shift by that length,
 * and the low byte of a sum of entries is the sum of their lengths.
 */
final class BlockEncoder {
    private static final int MAX_BITS = CodeTable.NUMBER_BITS;

    /** Stands for the length of any longer code. Four of it still fit in a byte. */
    private static final int TOO_LONG = 60;

    private final CodeTable codes;
    private final long[] singles = new long[256];

    /** The codes of two bytes in a row, the first byte in the low half of the index. */
    private final long @Nullable [] pairs;

    private int longest = 1;

    /** The table of pairs takes half a megabyte, which only a large input repays. */
    BlockEncoder(CodeTable codes, boolean withPairs) {
        this.codes = codes;
        int[] present = new int[256];
        int count = 0;
        for (int value = 0; value < singles.length; value++) {
            if (codes.has(value)) {
                int length = codes.length(value);
                longest = Math.max(longest, length);
                singles[value] = length > MAX_BITS ? TOO_LONG : codes.number(value) << 8 | length;
                present[count++] = value;
            }
        }
        pairs = withPairs ? new long[256 * 256] : null;
        for (int i = 0; pairs != null && i < count; i++) {
            addPairsEndingIn(pairs, present[i], present, count);
        }
    }

    boolean hasPairs() {
        return pairs != null;
    }

    private void addPairsEndingIn(long[] table, int last, int[] present, int count) {
        long second = singles[last];
        for (int i = 0; i < count; i++) {
            long first = singles[present[i]];
            int length = length(first + second);
            table[last << 8 | present[i]] = length > MAX_BITS ? TOO_LONG : append(first >>> 8, second) << 8 | length;
        }
    }

    private static long entry(String code) {
        return Long.parseLong("0" + code, 2) << 8 | code.length();
    }

    private static int length(long entry) {
        return (int) entry & 0xff;
    }

    private static long append(long bits, long entry) {
        return bits << entry | entry >>> 8;
    }

    /** The length of the longest code of a byte. */
    int longest() {
        return longest;
    }

    /** The size of an output array for this many bytes of data. */
    int room(int bytes) {
        return bytes * longest / 8 + 16;
    }

    /** Writes codes from a bit of the output's first byte on, keeping the bits before it. Returns the bit reached. */
    int encode(byte[] data, int from, int to, byte[] output, int startBit) {
        return pairs != null
                ? encodePairs(pairs, data, from, to, output, startBit)
                : encodeSingles(data, from, to, output, startBit);
    }

    private int encodeSingles(byte[] data, int from, int to, byte[] output, int startBit) {
        long[] table = singles;
        int position = startBit;
        int next = from;
        while (next < to) {
            long bits = waitingBits(output, position);
            for (; next < to - 3; next += 4) {
                long a = table[data[next] & 0xff];
                long b = table[data[next + 1] & 0xff];
                long c = table[data[next + 2] & 0xff];
                long d = table[data[next + 3] & 0xff];
                int length = length(a + b + c + d);
                if (length > MAX_BITS) {
                    break;
                }
                bits = append(append(append(append(bits, a), b), c), d);
                position = store(output, position, bits, length);
            }
            for (int stop = next + Math.min(4, to - next); next < stop; next++) {
                position = encodeOne(data[next] & 0xff, output, position);
            }
        }
        return position;
    }

    private int encodePairs(long[] table, byte[] data, int from, int to, byte[] output, int startBit) {
        int position = startBit;
        int next = from;
        while (next < to) {
            long bits = waitingBits(output, position);
            for (; next < to - 7; next += 8) {
                long word = ArrayWords.getLittleLong(data, next);
                long a = table[(int) word & 0xffff];
                long b = table[(int) word >>> 16];
                long c = table[(int) (word >>> 32) & 0xffff];
                long d = table[(int) (word >>> 48)];
                int length = length(a + b + c + d);
                if (length <= MAX_BITS) {
                    bits = append(append(append(append(bits, a), b), c), d);
                    position = store(output, position, bits, length);
                } else if (length(a + b) <= MAX_BITS && length(c + d) <= MAX_BITS) {
                    bits = append(append(bits, a), b);
                    position = store(output, position, bits, length(a + b));
                    bits = append(append(bits, c), d);
                    position = store(output, position, bits, length(c + d));
                } else {
                    break;
                }
            }
            for (int stop = next + Math.min(8, to - next); next < stop; next++) {
                position = encodeOne(data[next] & 0xff, output, position);
            }
        }
        return position;
    }

    private int encodeOne(int value, byte[] output, int position) {
        if (singles[value] != TOO_LONG) {
            return put(singles[value], output, position);
        }
        String code = codes.code(value);
        int reached = position;
        for (int i = 0; i < code.length(); i += MAX_BITS) {
            reached = put(entry(code.substring(i, Math.min(code.length(), i + MAX_BITS))), output, reached);
        }
        return reached;
    }

    private static int put(long entry, byte[] output, int position) {
        return store(output, position, append(waitingBits(output, position), entry), length(entry));
    }

    /** What the byte at a position holds before it. */
    private static long waitingBits(byte[] output, int position) {
        return (output[position >>> 3] & 0xffL) >>> (8 - (position & 7));
    }

    /** The bits end with {@code length} new ones, after those that were waiting. */
    private static int store(byte[] output, int position, long bits, int length) {
        ArrayWords.putLong(output, position >>> 3, bits << -((position & 7) + length));
        return position + length;
    }
}
