package hfcheck.harness.intake.unpack;

import hfcheck.harness.text.Printable;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Reads file names that may be UTF-8 or Latin-1. */
public final class RawNames {
    private RawNames() {}

    /** The last name of a path. Only its URI keeps the bytes that the locale cannot decode. */
    public static String of(Path path) {
        String escaped = path.toUri().toASCIIString().replaceFirst("/$", "").replace("+", "%2B");
        return redecode(
                URLDecoder.decode(escaped.substring(escaped.lastIndexOf('/') + 1), StandardCharsets.ISO_8859_1));
    }

    /** For a name that was read as Latin-1, unless its archive said better. */
    static String redecode(String name) {
        return name.chars().allMatch(c -> c <= 0xff)
                ? Printable.decode(name.getBytes(StandardCharsets.ISO_8859_1))
                : name;
    }
}
