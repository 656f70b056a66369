package hfcheck.format;

import hfcheck.format.internal.ChecksumTrailer;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Settings for compressing and decompressing. Immutable: each {@code with} method returns a changed copy.
 *
 * <pre>{@code
 * HuffOptions options = HuffOptions.defaults().withChecksum(true).withThreads(2);
 * }</pre>
 *
 * <p>Only {@link Format#HF} holds a checksum or extensions. To compress to another format with either is an {@link
 * IllegalArgumentException}. Decompression ignores these settings, and checks a checksum whenever there is one.
 */
public final class HuffOptions {
    /** The limit, 256 MiB, on content that takes no bits, unless {@link #withOutputLimit} sets another. */
    public static final long DEFAULT_RUN_LIMIT = 256L << 20;

    private static final int MAX_EXTENSION = 255;
    private static final long UNSET = -1;
    private static final HuffOptions DEFAULTS = new HuffOptions(null, 1, UNSET, false, new byte[0], new byte[0]);

    private final @Nullable Format format;
    private final int threads;
    private final long outputLimit;
    private final boolean checksum;
    private final byte[] headExtension;
    private final byte[] trailer;

    private HuffOptions(
            @Nullable Format format,
            int threads,
            long outputLimit,
            boolean checksum,
            byte[] headExtension,
            byte[] trailer) {
        requireFit("the head extension", headExtension, MAX_EXTENSION);
        requireFit("the trailer", trailer, MAX_EXTENSION - (checksum ? ChecksumTrailer.SIZE : 0));
        this.format = format;
        this.threads = threads;
        this.outputLimit = outputLimit;
        this.checksum = checksum;
        this.headExtension = headExtension;
        this.trailer = trailer;
    }

    private static void requireFit(String part, byte[] bytes, int room) {
        if (bytes.length > room) {
            throw new IllegalArgumentException(part + " has room for " + room + " bytes, not " + bytes.length);
        }
    }

    /** {@return the settings with no format, one thread, no output limit, no checksum and empty extensions} */
    public static HuffOptions defaults() {
        return DEFAULTS;
    }

    /**
     * Sets the format to write, and the only one to accept when reading. Without it, {@link Format#HF} is written, and
     * data is recognised by its magic number, which {@link Format#HUF} lacks.
     *
     * @param format the format
     * @return the changed copy
     */
    public HuffOptions withFormat(Format format) {
        Objects.requireNonNull(format, "format");
        return new HuffOptions(format, threads, outputLimit, checksum, headExtension, trailer);
    }

    /**
     * Sets how many threads may work on large data. The bytes written do not depend on it.
     *
     * @param threads 1 or more; with 1, the calling thread does all the work, and no more than 16 are ever used
     * @return the changed copy
     * @throws IllegalArgumentException if the number is less than 1
     */
    public HuffOptions withThreads(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be 1 or more, not " + threads);
        }
        return new HuffOptions(format, threads, outputLimit, checksum, headExtension, trailer);
    }

    /**
     * Sets the most bytes that decompression may give. More is refused with {@link Rule#OUTPUT_LIMIT}.
     *
     * <p>A file gives at most 8 bytes for each of its own, with one exception: a {@code .huff} or {@code .huf} file of
     * one repeated byte can claim any length. Without this setting, only such files are limited, to {@link
     * #DEFAULT_RUN_LIMIT}.
     *
     * @param bytes the limit; {@link Long#MAX_VALUE} lifts it
     * @return the changed copy
     * @throws IllegalArgumentException if the limit is negative
     */
    public HuffOptions withOutputLimit(long bytes) {
        if (bytes < 0) {
            throw new IllegalArgumentException("the output limit must be 0 or more, not " + bytes);
        }
        return new HuffOptions(format, threads, bytes, checksum, headExtension, trailer);
    }

    /**
     * Sets whether to write the content's length and CRC-32C, which take 16 bytes of the trailer. Other decoders skip
     * them.
     *
     * @param checksum whether to write them
     * @return the changed copy
     * @throws IllegalArgumentException if the trailer leaves no room
     */
    public HuffOptions withChecksum(boolean checksum) {
        return new HuffOptions(format, threads, outputLimit, checksum, headExtension, trailer);
    }

    /**
     * Sets the bytes to write before the tree, which {@link HuffInputStream#headExtension} gives back.
     *
     * @param bytes at most 255 bytes; they are copied
     * @return the changed copy
     * @throws IllegalArgumentException if there are too many
     */
    public HuffOptions withHeadExtension(byte[] bytes) {
        return new HuffOptions(format, threads, outputLimit, checksum, bytes.clone(), trailer);
    }

    /**
     * Sets the bytes to write after the codes, which {@link HuffInputStream#trailer} gives back.
     *
     * @param bytes at most 255 bytes, or 239 with a checksum; they are copied
     * @return the changed copy
     * @throws IllegalArgumentException if there are too many, or if a reader would take them for a checksum
     */
    public HuffOptions withTrailer(byte[] bytes) {
        byte[] copy = bytes.clone();
        if (ChecksumTrailer.starts(copy)) {
            throw new IllegalArgumentException("the trailer starts with the checksum's magic number");
        }
        return new HuffOptions(format, threads, outputLimit, checksum, headExtension, copy);
    }

    /** {@return the format, if one was set} */
    public Optional<Format> format() {
        return Optional.ofNullable(format);
    }

    /** {@return how many threads may work on large data} */
    public int threads() {
        return threads;
    }

    /** {@return the most bytes that decompression may give, if a limit was set} */
    public OptionalLong outputLimit() {
        return outputLimit == UNSET ? OptionalLong.empty() : OptionalLong.of(outputLimit);
    }

    /** {@return whether a checksum is written} */
    public boolean checksum() {
        return checksum;
    }

    /** {@return a copy of the bytes to write before the tree} */
    public byte[] headExtension() {
        return headExtension.clone();
    }

    /** {@return a copy of the bytes to write after the codes} */
    public byte[] trailer() {
        return trailer.clone();
    }
}
