package hfcheck.harness.explain;

import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;

/** Recognises the files that people mistake for {@code .hf} files. */
final class ForeignFile {
    private static final Map<String, String> BY_FIRST_BYTES = Map.of(
            "1f8b", "a gzip file",
            "504b0304", "a zip archive",
            "504b0506", "a zip archive",
            "fd377a585a00", "an xz file",
            "28b52ffd", "a Zstandard file",
            "4855464600", "a .huff file");

    private ForeignFile() {}

    /** What a file that lacks the magic number is instead, such as "a gzip file". */
    static Optional<String> kind(Excerpt head) {
        byte[] start = new byte[head.bytes().limit()];
        head.bytes().get(0, start);
        if (start.length == 0) {
            return Optional.of("an empty file");
        }
        String hex = HexFormat.of().formatHex(start);
        return BY_FIRST_BYTES.entrySet().stream()
                .filter(signature -> hex.startsWith(signature.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .or(() -> isText(start) ? Optional.of("a text file") : Optional.empty());
    }

    /** In UTF-8 or Latin-1: no control character but white space, and a start that either of them can have. */
    private static boolean isText(byte[] start) {
        int first = start[0] & 0xff;
        if (first >= 0x7f && first < 0xc0) {
            return false;
        }
        boolean ascii = false;
        for (byte value : start) {
            if (value >= 0 && value < ' ' && "\t\n\f\r".indexOf(value) < 0) {
                return false;
            }
            ascii |= value >= 0;
        }
        return ascii;
    }
}
