package hfcheck.format.internal;

import static java.nio.file.attribute.PosixFilePermission.GROUP_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.GROUP_READ;
import static java.nio.file.attribute.PosixFilePermission.GROUP_WRITE;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_READ;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_WRITE;
import static java.nio.file.attribute.PosixFilePermission.OWNER_READ;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What an output takes over from its source: time, permissions, group and owner. It is never the more readable. */
final class SourceAttributes {
    private final @Nullable BasicFileAttributes source;

    private SourceAttributes(@Nullable BasicFileAttributes source) {
        this.source = source;
    }

    /** Only a regular file has anything to hand on. */
    static SourceAttributes of(@Nullable Path file) throws IOException {
        if (file == null || !Files.isRegularFile(file)) {
            return new SourceAttributes(null);
        }
        Class<? extends BasicFileAttributes> kind =
                isPosix(file) ? PosixFileAttributes.class : BasicFileAttributes.class;
        return new SourceAttributes(Files.readAttributes(file, kind));
    }

    private static boolean isPosix(Path file) {
        return file.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    /** The attributes to create the output with: it is private until it has the source's group. */
    FileAttribute<?>[] whileWriting(Path output) {
        return source instanceof PosixFileAttributes && isPosix(output)
                ? new FileAttribute<?>[] {PosixFilePermissions.asFileAttribute(Set.of(OWNER_READ, OWNER_WRITE))}
                : new FileAttribute<?>[0];
    }

    void applyTo(Path output) throws IOException {
        if (source == null) {
            return;
        }
        try {
            Files.setLastModifiedTime(output, source.lastModifiedTime());
            if (source instanceof PosixFileAttributes posix && isPosix(output)) {
                PosixFileAttributeView view = Files.getFileAttributeView(output, PosixFileAttributeView.class);
                view.setPermissions(takesGroup(view, posix) ? posix.permissions() : forAnyGroup(posix.permissions()));
                view.setOwner(posix.owner());
            }
        } catch (FileSystemException refused) {
            // Only root may give a file away, and some file systems keep none of this. The content is what counts.
        }
    }

    private static boolean takesGroup(PosixFileAttributeView output, PosixFileAttributes source) throws IOException {
        try {
            output.setGroup(source.group());
            return true;
        } catch (FileSystemException notAMember) {
            return false;
        }
    }

    /** Under another group, the group and the others each get only what the source grants to both. */
    static Set<PosixFilePermission> forAnyGroup(Set<PosixFilePermission> granted) {
        Set<PosixFilePermission> kept = new HashSet<>(granted);
        keepBothOrNeither(kept, Set.of(GROUP_READ, OTHERS_READ));
        keepBothOrNeither(kept, Set.of(GROUP_WRITE, OTHERS_WRITE));
        keepBothOrNeither(kept, Set.of(GROUP_EXECUTE, OTHERS_EXECUTE));
        return kept;
    }

    private static void keepBothOrNeither(Set<PosixFilePermission> kept, Set<PosixFilePermission> pair) {
        if (!kept.containsAll(pair)) {
            kept.removeAll(pair);
        }
    }
}
