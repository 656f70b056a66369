package hfcheck.format.internal;

import hfcheck.format.Format;
import hfcheck.format.HuffFormatException;
import hfcheck.format.Rule;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Optional;

/** Tells from its first bytes what kind of file this is. */
public final class Signatures {
    /** The bytes that it takes. */
    static final int SIZE = 8;

    private static final String[][] KINDS = {
        {"874a1f48", "a .hf file"},
        {"48554646", "a .huff file"},
        {"1f8b", "a gzip file"},
        {"1f9d", "a compress (.Z) file"},
        {"1f1e", "a pack (.z) file"},
        {"504b0304", "a zip archive"},
        {"504b0506", "a zip archive"},
        {"425a68", "a bzip2 file"},
        {"fd377a585a00", "an xz file"},
        {"28b52ffd", "a zstd file"},
        {"04224d18", "an LZ4 file"},
        {"377abcaf271c", "a 7z archive"},
        {"52617221", "a RAR archive"},
        {"25504446", "a PDF document"},
        {"89504e47", "a PNG image"},
        {"7f454c46", "an executable"},
        {"8495a6be", "a value saved by OCaml's Marshal"},
        {"aced0005", "a serialized Java object"},
    };

    private Signatures() {}

    /** The format whose magic number the file starts with, or else the fallback. */
    static Format formatOf(byte[] head, Format fallback) {
        int magic = head.length < Integer.BYTES ? 0 : ByteBuffer.wrap(head).getInt();
        return switch (magic) {
            case HfParser.MAGIC -> Format.HF;
            case HuffFrame.MAGIC -> Format.HUFF;
            default -> fallback;
        };
    }

    /**
     * Adds to a fault what the file seems to be instead. A {@code .huf} file starts with its length, which can spell
     * any signature, so a signature explains a fault but is never one.
     */
    static HuffFormatException explain(HuffFormatException fault, byte[] head, Format format) {
        if (fault.rule() != Rule.MAGIC && format != Format.HUF) {
            return fault;
        }
        Optional<String> kind = kindOf(head);
        String remark;
        if (kind.isPresent()) {
            remark = "it looks like " + kind.get() + ", not a " + format.suffix() + " file";
        } else if (fault.rule() == Rule.MAGIC && fault.byteOffset() < head.length) {
            remark = "it is not compressed, or is in another program's own format";
        } else {
            return fault;
        }
        long position = 8 * fault.byteOffset() + fault.bitOffset();
        return new HuffFormatException(fault.rule(), position, fault.reason() + "; " + remark);
    }

    /** Such as "a gzip file". */
    public static Optional<String> kindOf(byte[] head) {
        String hex = HexFormat.of().formatHex(head);
        for (String[] kind : KINDS) {
            if (hex.startsWith(kind[0])) {
                return Optional.of(kind[1]);
            }
        }
        return Optional.empty();
    }
}
