package hfcheck.harness.cases;

import java.util.HexFormat;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** The cases under {@code damaged/}: bad files for a decoder whose format we do not know. */
final class DamagedFiles {
    private DamagedFiles() {}

    static List<Case> all() {
        return List.of(
                cut("to-1-byte", length -> 1),
                cut("to-6-bytes", length -> 6),
                cut("to-20-bytes", length -> 20),
                cut("by-half", length -> length / 2),
                cut("by-a-tenth", length -> length - length / 10),
                cut("by-1-byte", length -> length - 1),
                foreign("empty", new byte[0]),
                foreign("text", Data.text("Plain text is no Huffman file.\n".repeat(20))),
                foreign("gzip", HexFormat.of().parseHex("1f8b08000000000000034b040043beb7e801000000")),
                foreign("random", Data.random(3000, 5)));
    }

    private static Case cut(String name, IntUnaryOperator kept) {
        int size = 5000;
        return new Case.Cut("damaged/cut/" + name, size, () -> Data.skewed(size, 26, 6), kept);
    }

    private static Case foreign(String name, byte[] file) {
        return Case.Compressed.of("damaged/foreign/" + name, file, null);
    }
}
