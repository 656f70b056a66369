package hfcheck.harness.cases;

/** Small files as strings of {@code 0} and {@code 1}, where any bit can be changed, added or cut. */
public final class Bits {
    private Bits() {}

    public static String of(byte[] bytes) {
        return of(bytes, 0, 8 * bytes.length);
    }

    /** Up to {@code count} bits from a position on. */
    public static String of(byte[] bytes, long from, int count) {
        StringBuilder bits = new StringBuilder();
        for (long i = from; i < Math.min(from + count, 8L * bytes.length); i++) {
            bits.append((bytes[(int) (i / 8)] >> (7 - i % 8)) & 1);
        }
        return bits.toString();
    }

    /** The last byte is filled with zeros. */
    public static byte[] pack(String bits) {
        byte[] bytes = new byte[(bits.length() + 7) / 8];
        for (int i = 0; i < bits.length(); i++) {
            bytes[i / 8] |= (byte) ((bits.charAt(i) - '0') << (7 - i % 8));
        }
        return bytes;
    }

    public static byte[] flip(byte[] bytes, long position) {
        byte[] flipped = bytes.clone();
        flipped[(int) (position / 8)] ^= (byte) (0x80 >> (position % 8));
        return flipped;
    }
}
