package hfcheck.harness.intake.unpack;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Reads a plain folder as if it were an archive. */
final class FolderEntries {
    private FolderEntries() {}

    static void copy(Path folder, Destination destination) throws IOException {
        copy(folder, "", destination);
    }

    private static void copy(Path folder, String prefix, Destination destination) throws IOException {
        try (DirectoryStream<Path> children = Files.newDirectoryStream(folder)) {
            for (Path child : children) {
                String name = RawNames.of(child);
                if (Destination.isLeftover(name)) {
                    // It is only noted, and never walked.
                    destination.folder(prefix + name);
                } else {
                    copyEntry(child, prefix + name, destination);
                }
            }
        }
    }

    static void copyEntry(Path path, String name, Destination destination) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS);
        if (attributes.isSymbolicLink()) {
            destination.symbolicLink(name, Files.readSymbolicLink(path).toString());
        } else if (attributes.isDirectory()) {
            destination.folder(name);
            copy(path, name + "/", destination);
        } else if (attributes.isRegularFile()) {
            try (InputStream content = Files.newInputStream(path, NOFOLLOW_LINKS)) {
                destination.file(name, content);
            }
        } else {
            destination.special(name);
        }
    }
}
