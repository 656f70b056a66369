package hfcheck.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HexFormat;
import java.util.Random;

/** Data for tests. */
public final class Samples {
    private Samples() {}

    public static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits.replace(" ", ""));
    }

    public static byte[] text(String text) {
        return text.getBytes(ISO_8859_1);
    }

    /** The same bytes every time, with low values the most frequent. */
    public static byte[] skewed(int length) {
        Random random = new Random(length);
        byte[] data = new byte[length];
        for (int i = 0; i < length; i++) {
            data[i] = (byte) Integer.numberOfTrailingZeros(random.nextInt());
        }
        return data;
    }

    public static byte[] everyByte() {
        byte[] data = new byte[256];
        for (int i = 0; i < data.length; i++) {
            data[i] = (byte) i;
        }
        return data;
    }

    public static HuffOptions in(Format format) {
        return HuffOptions.defaults().withFormat(format);
    }
}
