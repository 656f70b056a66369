package hfcheck.harness.io;

import hfcheck.harness.text.BadInput;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** Writes a file so that a reader finds the old content or the new, never a part. */
public final class WholeFile {
    private WholeFile() {}

    /** Creates missing folders and follows links. A device, a pipe or an open descriptor is written in place. */
    public static void write(Path file, byte[] content) throws IOException {
        String name = file.toAbsolutePath().normalize().toString();
        if (name.matches("/dev/(stdout|fd/1)")) {
            print(content, System.out, file);
        } else if (name.matches("/dev/(stderr|fd/2)")) {
            print(content, System.err, file);
        } else if (Files.isDirectory(file)) {
            throw new BadInput(file + ": this is a folder, not a file");
        } else if (name.matches("/(dev|proc/[^/]+)/fd/\\d+") || (Files.exists(file) && !Files.isRegularFile(file))) {
            Files.write(file, content, StandardOpenOption.APPEND);
        } else {
            replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
        }
    }

    /** Empties a regular file, if there is one. What is written in place is left alone. */
    public static void empty(Path file) throws IOException {
        if (Files.isRegularFile(file)
                && !file.toAbsolutePath().normalize().toString().matches("/(dev|proc)/(std.*|(.*/)?fd/.*)")) {
            write(file, new byte[0]);
        }
    }

    /** Opened anew, a stream that the shell sent to a file would have its own position and overwrite other output. */
    private static void print(byte[] content, PrintStream stream, Path name) throws IOException {
        stream.write(content);
        if (stream.checkError()) {
            throw new IOException(name + ": cannot be written");
        }
    }

    private static void replace(Path file, byte[] content) throws IOException {
        Path folder = file.getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        // Not createTempFile: only the owner could read the result.
        Path draft = file.resolveSibling(".hfcheck-" + UUID.randomUUID());
        try {
            Files.write(draft, content, StandardOpenOption.CREATE_NEW);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (AccessDeniedException denied) {
            throw (IOException) new AccessDeniedException(file.toString()).initCause(denied);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
