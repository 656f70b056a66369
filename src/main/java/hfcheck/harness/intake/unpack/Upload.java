package hfcheck.harness.intake.unpack;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A file or a folder of a class, on disk or still inside the class's zip. */
public abstract sealed class Upload permits DiskUpload, ZippedUpload {
    /** A link is neither a file nor a folder. */
    public enum Kind {
        FOLDER,
        ARCHIVE,
        FILE,
        LINK
    }

    Upload() {}

    public static Upload of(Path path) {
        return new DiskUpload(path);
    }

    public abstract String name();

    public abstract Kind kind() throws IOException;

    /** What a folder holds, sorted by name. */
    public abstract List<Upload> children() throws IOException;

    /** The same for two copies of a file, or of a folder with its names. */
    public final String checksum() throws IOException {
        if (kind() != Kind.FOLDER) {
            return fileChecksum();
        }
        StringBuilder all = new StringBuilder("(");
        for (Upload child : children()) {
            all.append(child.name()).append('/').append(child.checksum()).append('/');
        }
        return all.append(')').toString();
    }

    abstract String fileChecksum() throws IOException;

    abstract void copyTo(Destination destination, String as) throws IOException;
}
