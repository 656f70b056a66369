package hfcheck.format.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A file that appears whole or not at all: it is written under a temporary name beside its target, then renamed.
 *
 * <p>Closing it before {@link #commit} removes it. Another thread may do so at any time.
 */
public final class OutputFile implements Closeable {
    private final Path target;
    private final boolean replace;
    private final SourceAttributes attributes;
    private @Nullable Path temporary;
    private @Nullable OutputStream stream;
    private boolean closed;

    /** Checks that the target may be written. It takes after the source, if that is a regular file. */
    public OutputFile(Path target, @Nullable Path source, boolean replace) throws IOException {
        if (source != null && Files.exists(target) && Files.isSameFile(source, target)) {
            throw new FileSystemException(target.toString(), null, "the output is also the input");
        }
        if (Files.isDirectory(target, LinkOption.NOFOLLOW_LINKS)) {
            throw new FileSystemException(target.toString(), null, "is a directory");
        }
        if (!replace && Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            throw new FileAlreadyExistsException(target.toString());
        }
        this.target = target;
        this.replace = replace;
        this.attributes = SourceAttributes.of(source);
    }

    /** Creates the temporary file. */
    public synchronized OutputStream open() throws IOException {
        while (stream == null) {
            requireNotClosed();
            // Not Files.createTempFile: seeding its generator takes longer than compressing a small file.
            Path name = target.resolveSibling(".huff-" + Long.toHexString(System.nanoTime()) + ".tmp");
            try {
                Set<StandardOpenOption> create = Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
                stream = Channels.newOutputStream(Files.newByteChannel(name, create, attributes.whileWriting(name)));
                temporary = name;
            } catch (FileAlreadyExistsException taken) {
                // The next name will differ.
            }
        }
        return stream;
    }

    /** Gives the file its attributes and its name. */
    public synchronized void commit() throws IOException {
        requireNotClosed();
        if (stream == null || temporary == null) {
            throw new IllegalStateException("the file was never opened");
        }
        stream.close();
        attributes.applyTo(temporary);
        if (replace) {
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            return;
        }
        try {
            // Unlike a rename, a link fails if the target has appeared meanwhile.
            Files.createLink(target, temporary);
        } catch (UnsupportedOperationException | FileSystemException noLink) {
            // Some file systems have no links. If the cause is an existing target, this fails too.
            Files.move(temporary, target);
        }
    }

    private void requireNotClosed() throws IOException {
        if (closed) {
            throw new FileSystemException(target.toString(), null, "the output was abandoned");
        }
    }

    @Override
    public synchronized void close() throws IOException {
        closed = true;
        try {
            if (stream != null) {
                stream.close();
            }
        } finally {
            if (temporary != null) {
                Files.deleteIfExists(temporary);
            }
        }
    }
}
