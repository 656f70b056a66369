package hfcheck.cli;

import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.Channel;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Stands between hfcheck and the engine, so that a test can cut the line and leave the engine running. */
final class Relay implements AutoCloseable {
    private final ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
    private final List<Channel> open = new CopyOnWriteArrayList<>();

    Relay(Path socket, Path engine) throws IOException {
        server.bind(UnixDomainSocketAddress.of(socket));
        inBackground(() -> {
            while (true) {
                SocketChannel near = server.accept();
                SocketChannel far = SocketChannel.open(UnixDomainSocketAddress.of(engine));
                open.addAll(List.of(near, far));
                inBackground(() -> carry(near, far));
                inBackground(() -> carry(far, near));
            }
        });
    }

    private static void carry(SocketChannel from, SocketChannel to) throws IOException {
        for (ByteBuffer buffer = ByteBuffer.allocate(1 << 16); from.read(buffer) >= 0; buffer.clear()) {
            to.write(buffer.flip());
        }
        to.shutdownOutput();
    }

    private interface Task {
        void run() throws IOException;
    }

    private static void inBackground(Task task) {
        Thread thread = new Thread(() -> {
            try {
                task.run();
            } catch (IOException cut) {
                // That is how every task here ends.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        server.close();
        for (Channel channel : open) {
            channel.close();
        }
    }
}
