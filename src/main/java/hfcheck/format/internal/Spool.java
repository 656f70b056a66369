package hfcheck.format.internal;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what is written to it, to be read twice: the last 8 MiB at most in memory, and what came before in a file.
 *
 * <p>Only its owner can read the file. On Unix it loses its name as soon as it is open, so not even a kill leaves it.
 */
public final class Spool extends OutputStream implements Source {
    static final int MEMORY = 8 << 20;

    private static final int FIRST_BUFFER = 4096;

    /** Blocks are read back as for this many threads: the most that huff uses unasked. */
    private static final int READERS = 4;

    private final Path folder;
    private byte[] buffer = new byte[FIRST_BUFFER];
    private int size;
    private @Nullable FileChannel file;
    private @Nullable IOException failure;

    public Spool() {
        this(Path.of(System.getProperty("java.io.tmpdir")));
    }

    Spool(Path folder) {
        this.folder = folder;
    }

    /** Keeps the rest of a stream. */
    public static Spool of(InputStream content) throws IOException {
        Spool spool = new Spool();
        try {
            Blocks.copy(content, spool, 1);
            return spool;
        } catch (IOException | RuntimeException e) {
            spool.close();
            throw e;
        }
    }

    @Override
    public void write(int value) throws IOException {
        makeRoom();
        buffer[size++] = (byte) value;
    }

    @Override
    public void write(byte[] data, int offset, int length) throws IOException {
        int done = 0;
        while (done < length) {
            makeRoom();
            int count = Math.min(length - done, buffer.length - size);
            System.arraycopy(data, offset + done, buffer, size, count);
            size += count;
            done += count;
        }
    }

    private void makeRoom() throws IOException {
        if (size == MEMORY) {
            spill();
        } else if (size == buffer.length) {
            buffer = Arrays.copyOf(buffer, 2 * size);
        }
    }

    private void spill() throws IOException {
        requireWhole();
        try {
            if (file == null) {
                file = FileChannel.open(Files.createTempFile(folder, "huff", null), READ, WRITE, DELETE_ON_CLOSE);
            }
            ByteBuffer full = ByteBuffer.wrap(buffer);
            while (full.hasRemaining()) {
                file.write(full);
            }
            size = 0;
        } catch (IOException e) {
            failure = e;
            requireWhole();
        }
    }

    /** After a failed write the content has a gap, and must never pass for the whole. */
    private void requireWhole() throws IOException {
        if (failure != null) {
            throw new IOException("cannot keep the input in a temporary file in " + folder, failure);
        }
    }

    @Override
    public void writeTo(OutputStream pass) throws IOException {
        requireWhole();
        if (file != null) {
            Blocks.copy(Channels.newInputStream(file.position(0)), pass, READERS);
        }
        pass.write(buffer, 0, size);
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
