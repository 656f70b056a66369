package hfcheck.format;

import java.util.Locale;
import java.util.Optional;

/** The file formats. Later releases may add more. */
public enum Format {
    /** Juliusz Chroboczek's {@code .hf}: a magic number, the tree, the codes up to an EOF code, and two extensions. */
    HF,
    /** Nicolas Delestre's {@code .huff}, with field widths of our own: a magic number, the counts and the codes. */
    HUFF,
    /**
     * Mattéo Delabre's {@code .huf}: the length, the tree and the codes. It has no magic number. Its byte and bit order
     * are our guess, untested against the original program.
     */
    HUF;

    /**
     * Finds the format that a file's name stands for.
     *
     * @param fileName a name such as {@code notes.txt.hf}
     * @return the format whose {@linkplain #suffix suffix} ends the name, if any
     */
    public static Optional<Format> ofFileName(String fileName) {
        for (Format format : values()) {
            if (fileName.endsWith(format.suffix())) {
                return Optional.of(format);
            }
        }
        return Optional.empty();
    }

    /** {@return the end of a file's name in this format, with its dot} */
    public String suffix() {
        return "." + this;
    }

    /** {@return the name in lower case} */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
