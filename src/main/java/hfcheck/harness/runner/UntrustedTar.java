package hfcheck.harness.runner;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;

/** Unpacks a tar file that a sandbox made: regular files and folders only, and nothing outside the target. */
final class UntrustedTar {
    private static final int MAX_DEPTH = 100;

    private final Path top;
    private final Map<Path, Long> sizes = new HashMap<>();
    private long bytes;
    private int files;

    private UntrustedTar(Path top) {
        this.top = top;
    }

    static void unpack(Path tar, Path target) throws IOException {
        UntrustedTar unpacker = new UntrustedTar(Files.createDirectories(target).toRealPath());
        try (TarArchiveInputStream in =
                new TarArchiveInputStream(new BufferedInputStream(Files.newInputStream(tar)), "UTF-8")) {
            for (TarArchiveEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                unpacker.take(entry, in);
            }
        } catch (InvalidPathException e) {
            throw new IOException("a file has a name that this system cannot use", e);
        }
    }

    private void take(TarArchiveEntry entry, TarArchiveInputStream in) throws IOException {
        Path path = inside(entry.getName());
        boolean regular =
                entry.getLinkFlag() == TarConstants.LF_NORMAL || entry.getLinkFlag() == TarConstants.LF_OLDNORM;
        // Build tools give one file several names. Each name becomes a copy.
        Path original = entry.isLink() ? inside(entry.getLinkName()) : null;
        Long size = original != null ? sizes.get(original) : regular ? Long.valueOf(entry.getRealSize()) : null;
        count(1, 0);
        if (entry.isDirectory()) {
            makeFolder(path);
        } else if (size != null && !path.equals(top)) {
            count(0, size);
            makeFolder(path.resolve("..").normalize());
            if (original != null) {
                Files.copy(original, path, StandardCopyOption.REPLACE_EXISTING);
            } else {
                Files.copy(in, path, StandardCopyOption.REPLACE_EXISTING);
            }
            String mode = (entry.getMode() & 0111) != 0 ? "rwxr-xr-x" : "rw-r--r--";
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(mode));
            Files.setLastModifiedTime(path, entry.getLastModifiedTime());
            sizes.put(path, size);
        }
    }

    private void count(int moreFiles, long moreBytes) throws IOException {
        files += moreFiles;
        if (files > FolderCopy.MAX_FILES || moreBytes < 0 || moreBytes > FolderCopy.MAX_BYTES - bytes) {
            throw new IOException("it is too large (" + FolderCopy.LIMITS + ")");
        }
        bytes += moreBytes;
    }

    private Path inside(String name) throws IOException {
        Path path = top.resolve(name).normalize();
        if (!path.startsWith(top) || path.getNameCount() > top.getNameCount() + MAX_DEPTH) {
            throw new IOException("a file lies outside it, or over " + MAX_DEPTH + " folders deep");
        }
        return path;
    }

    /** Fails at a link that was already there, since it could lead anywhere. */
    private void makeFolder(Path folder) throws IOException {
        Path path = top;
        for (Path name : top.relativize(folder)) {
            path = path.resolve(name);
            if (!Files.isDirectory(path, NOFOLLOW_LINKS)) {
                count(path.equals(folder) ? 0 : 1, 0);
                Files.createDirectory(path);
            }
        }
    }
}
