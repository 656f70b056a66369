package hfcheck.harness.intake.unpack;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** A file or a folder on disk. */
final class DiskUpload extends Upload {
    private final Path path;

    DiskUpload(Path path) {
        this.path = path;
    }

    Path path() {
        return path;
    }

    @Override
    public String name() {
        return RawNames.of(path);
    }

    /** A file that we may not read could be anyone's work, and must show as not judged. */
    @Override
    public Kind kind() throws IOException {
        if (Files.isSymbolicLink(path)) {
            return Kind.LINK;
        } else if (Files.isDirectory(path)) {
            return Kind.FOLDER;
        }
        return Files.isRegularFile(path) && (!Files.isReadable(path) || Packing.isArchive(path))
                ? Kind.ARCHIVE
                : Kind.FILE;
    }

    @Override
    public List<Upload> children() throws IOException {
        try (Stream<Path> children = Files.list(path)) {
            return children.sorted().map(Upload::of).toList();
        }
    }

    @Override
    String fileChecksum() throws IOException {
        return Files.isRegularFile(path, NOFOLLOW_LINKS) && Files.isReadable(path)
                ? Files.size(path) + ":" + FileUtils.checksumCRC32(path.toFile())
                : path.toString();
    }

    @Override
    void copyTo(Destination destination, String as) throws IOException {
        FolderEntries.copyEntry(path, as, destination);
    }
}
