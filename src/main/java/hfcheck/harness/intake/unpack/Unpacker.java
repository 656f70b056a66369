package hfcheck.harness.intake.unpack;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.tukaani.xz.XZInputStream;

/** Takes off one layer after another: a folder that holds a zip that holds a tar.gz has four. */
public final class Unpacker {
    private static final int MAX_LAYERS = 6;
    private static final long MAX_ARCHIVE_BYTES = 256L << 20;
    /** Enough for {@code xz -9}. A file may ask for gigabytes. */
    private static final int XZ_MEMORY_KIB = 80 << 10;

    private static final String TOO_LARGE = "the archive takes over " + (MAX_ARCHIVE_BYTES >> 20) + " MiB";
    private static final Pattern DOCUMENT =
            Pattern.compile("(?is).*(\\.(pdf|txt|md|odt|docx?|html?)|/(readme|lisezmoi|authors|auteurs))");

    private Unpacker() {}

    /** Returns the top folder of the sources, inside the empty folder {@code work}. The submission is only read. */
    public static Path unpack(Path submission, Path work) throws IOException {
        Path packed = submission;
        for (int layer = 0; layer < MAX_LAYERS; layer++) {
            Path unpacked = work.resolve(String.valueOf(layer));
            peel(packed, unpacked);
            Optional<Path> inner = Files.isDirectory(unpacked) ? soleArchive(unpacked) : Optional.of(unpacked);
            if (inner.isEmpty()) {
                return top(unpacked);
            }
            packed = inner.get();
        }
        throw new Unreadable("it is packed more than " + MAX_LAYERS + " times over");
    }

    private static void peel(Path packed, Path unpacked) throws IOException {
        if (Files.isDirectory(packed)) {
            FolderEntries.copy(packed, new Destination(unpacked));
            return;
        } else if (Files.size(packed) > MAX_ARCHIVE_BYTES) {
            throw new Unreadable(TOO_LARGE);
        }
        Packing packing = Packing.of(packed);
        switch (packing) {
            case TAR -> TarEntries.copy(packed, new Destination(unpacked));
            case ZIP -> ZipEntries.copy(packed, new Destination(unpacked));
            case GZIP, BZIP2, XZ -> expand(packed, packing, unpacked);
            case NONE ->
                throw new Unreadable(Files.size(packed) == 0 ? "the file is empty" : "it holds no tar or zip archive");
            default -> {
                String kind =
                        packing == Packing.SEVEN_ZIP ? "7z" : packing.name().toLowerCase(Locale.ROOT);
                throw new Unreadable("it is packed with " + kind + ", which is not supported; use tar.gz or zip");
            }
        }
    }

    private static void expand(Path packed, Packing packing, Path expanded) throws IOException {
        try (InputStream raw = new BufferedInputStream(Files.newInputStream(packed));
                InputStream content = Unreadable.ifFails(() -> switch (packing) {
                    case GZIP -> new GZIPInputStream(raw);
                    case XZ -> new XZInputStream(raw, XZ_MEMORY_KIB);
                    default -> new BZip2CompressorInputStream(raw, true);
                })) {
            Bounded.copy(content, expanded, MAX_ARCHIVE_BYTES, TOO_LARGE + " once expanded");
        }
    }

    /** The archive in a folder that otherwise holds at most a report. */
    private static Optional<Path> soleArchive(Path folder) throws IOException {
        List<Path> files;
        try (Stream<Path> paths = Files.walk(folder)) {
            files = paths.filter(path -> Files.isRegularFile(path, NOFOLLOW_LINKS))
                    .filter(path -> !DOCUMENT.matcher(path.toString()).matches())
                    .toList();
        }
        for (Path file : files) {
            if (!Packing.isArchive(file)) {
                return Optional.empty();
            }
        }
        if (files.size() > 1) {
            throw new Unreadable("it holds " + files.size() + " archives and no sources; keep the one that counts");
        }
        return files.stream().findFirst();
    }

    private static Path top(Path folder) throws IOException {
        try (Stream<Path> listing = Files.list(folder)) {
            List<Path> children = listing.limit(2).toList();
            return children.size() == 1 && Files.isDirectory(children.get(0), NOFOLLOW_LINKS)
                    ? top(children.get(0))
                    : folder;
        }
    }
}
