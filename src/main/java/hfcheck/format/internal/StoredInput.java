package hfcheck.format.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what is written to it, to be read twice: the last 8 MiB at most in memory, and what came before in a file.
 *
 * <p>Only its owner can read the file. On Unix it loses its name as soon as it is open, so not even a kill leaves it.
 * It is not opened as a channel, which an interrupt of the thread would close, with the content in it.
 */
public final class StoredInput extends OutputStream implements Source {
    static final int MEMORY = 8 << 20;

    private static final int FIRST_BUFFER = 4096;

    /** A megabyte for each of the four threads that huff uses unasked. */
    private static final int READ_BLOCK = 4 << 20;

    /** What one call reads or writes, since the JDK makes a copy of it. It divides the other sizes. */
    private static final int PIECE = 64 << 10;

    private final Path folder;
    private byte[] buffer = new byte[FIRST_BUFFER];
    private int size;
    private @Nullable RandomAccessFile file;
    private @Nullable Path undeleted;
    private @Nullable IOException failure;

    public StoredInput() {
        this(Path.of(System.getProperty("java.io.tmpdir")));
    }

    StoredInput(Path folder) {
        this.folder = folder;
    }

    /** Keeps the rest of a stream. */
    public static StoredInput of(InputStream content) throws IOException {
        StoredInput stored = new StoredInput();
        try {
            BlockCopier.copy(content, stored, 1);
            return stored;
        } catch (IOException | RuntimeException e) {
            stored.close();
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
                file = createFile();
            }
            for (int done = 0; done < size; done += PIECE) {
                file.write(buffer, done, PIECE);
            }
            size = 0;
        } catch (IOException e) {
            failure = e;
            requireWhole();
        }
    }

    private RandomAccessFile createFile() throws IOException {
        Path name = Files.createTempFile(folder, "huff", null);
        try {
            return new RandomAccessFile(name.toFile(), "rw");
        } finally {
            // Windows keeps the name of an open file.
            undeleted = name.toFile().delete() ? null : name;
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
            byte[] block = new byte[READ_BLOCK];
            file.seek(0);
            for (int count = readBack(file, block); count > 0; count = readBack(file, block)) {
                pass.write(block, 0, count);
            }
        }
        pass.write(buffer, 0, size);
    }

    private static int readBack(RandomAccessFile file, byte[] block) throws IOException {
        int count = (int) Math.min(block.length, file.length() - file.getFilePointer());
        for (int done = 0; done < count; done += PIECE) {
            file.readFully(block, done, PIECE);
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
        if (undeleted != null) {
            Files.deleteIfExists(undeleted);
        }
    }
}
