package hfcheck.harness.intake.unpack;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.tar.TarUtils;

/** How a file is packed, going by its first bytes. */
public enum Packing {
    GZIP("\u001f\u008b"),
    BZIP2("BZh"),
    ZIP("PK\3\4", "PK\5\6", "PK\7\10"),
    RAR("Rar!\u001a\7"),
    SEVEN_ZIP("7z\u00bc\u00af'\u001c"),
    XZ("\u00fd7zXZ\0"),
    ZSTD("(\u00b5/\u00fd"),
    TAR,
    NONE;

    /** The suffixes of archives, however many a name has. */
    public static final Pattern SUFFIXES = Pattern.compile("(?i)(\\.(tar|t?gz|t?bz2?|t?xz|zst|zip|rar|7z))+$");

    private static final Pattern ZIP_IN_DISGUISE = Pattern.compile("(?is).*\\.(od[tspg]|docx|xls[xm]|pptx|jar|epub)");
    private static final int TAR_HEADER = 512;

    @SuppressWarnings("ImmutableEnumChecker") // List.of
    private final List<String> signatures;

    Packing(String... signatures) {
        this.signatures = List.of(signatures);
    }

    /** Whether a regular file is an archive, or is named as one. */
    public static boolean isArchive(Path file) throws IOException {
        String name = RawNames.of(file);
        return SUFFIXES.matcher(name).find() || (!ZIP_IN_DISGUISE.matcher(name).matches() && of(file) != NONE);
    }

    static Packing of(Path file) throws IOException {
        byte[] start;
        try (InputStream in = Files.newInputStream(file)) {
            start = in.readNBytes(TAR_HEADER);
        }
        // A tar file starts with a name, which could spell any signature.
        if (isTarHeader(start)) {
            return TAR;
        }
        String text = new String(start, StandardCharsets.ISO_8859_1);
        for (Packing packing : values()) {
            if (packing.signatures.stream().anyMatch(text::startsWith)) {
                return packing;
            }
        }
        return NONE;
    }

    private static boolean isTarHeader(byte[] start) {
        try {
            return start.length == TAR_HEADER && TarUtils.verifyCheckSum(start);
        } catch (IllegalArgumentException notOctal) {
            return false;
        }
    }
}
