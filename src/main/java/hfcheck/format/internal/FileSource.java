package hfcheck.format.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** A regular file, opened once, so that both passes read the same file whatever happens to its name. */
public final class FileSource implements Source {
    private final SeekableByteChannel channel;
    private final long start;
    private final int threads;

    /** The content from the channel's position on. Closing the source closes the channel. */
    public FileSource(SeekableByteChannel channel, int threads) throws IOException {
        this.channel = channel;
        this.start = channel.position();
        this.threads = threads;
    }

    /** Opens any file. One that cannot be read twice, such as a named pipe, is stored first. */
    public static Source open(Path file, int threads) throws IOException {
        if (Files.isRegularFile(file)) {
            return new FileSource(Files.newByteChannel(file), threads);
        }
        try (InputStream content = Files.newInputStream(file)) {
            return StoredInput.of(content);
        }
    }

    @Override
    public void writeTo(OutputStream pass) throws IOException {
        BlockCopier.copy(Channels.newInputStream(channel.position(start)), pass, threads);
    }

    @Override
    public boolean mayChange() {
        return true;
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
