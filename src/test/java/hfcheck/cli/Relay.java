package hfcheck.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import hfcheck.Needs;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.URI;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.Channel;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.testcontainers.DockerClientFactory;

/** Stands between hfcheck and the engine. A test can cut the line, or have it pose as an older or a newer engine. */
final class Relay implements AutoCloseable {
    private static final Pattern VERSIONED = Pattern.compile("\\A([A-Z]+ )/v1\\.(\\d+)");

    private final ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
    private final List<Channel> open = new CopyOnWriteArrayList<>();

    private final int oldest;
    private final int newest;
    private volatile UnaryOperator<String> change = UnaryOperator.identity();

    /** It takes the API versions with these minor numbers, and passes requests on with none, which any engine takes. */
    Relay(Path socket, int oldest, int newest) throws IOException {
        this.oldest = oldest;
        this.newest = newest;
        URI host = DockerClientFactory.instance().getTransportConfig().getDockerHost();
        Needs.that(host.getScheme().equals("unix"), "the engine is not behind a Unix socket");
        Path engine = Path.of(host.getPath());
        server.bind(UnixDomainSocketAddress.of(socket));
        inBackground(() -> {
            while (true) {
                SocketChannel near = server.accept();
                SocketChannel far = SocketChannel.open(UnixDomainSocketAddress.of(engine));
                open.addAll(List.of(near, far));
                inBackground(() -> carryRequests(near, far));
                inBackground(() -> carry(far, near));
            }
        });
    }

    /** The engine gets each request as this leaves it. The length of a body must stay the same. */
    Relay changing(UnaryOperator<String> newChange) {
        change = newChange;
        return this;
    }

    private void carryRequests(SocketChannel near, SocketChannel far) throws IOException {
        for (ByteBuffer buffer = ByteBuffer.allocate(1 << 16); near.read(buffer) >= 0; buffer.clear()) {
            String request = ISO_8859_1.decode(buffer.flip()).toString();
            Matcher version = VERSIONED.matcher(request);
            int asked = version.lookingAt() ? Integer.parseInt(version.group(2)) : newest;
            if (request.startsWith("GET /version ")) {
                answer(
                        near,
                        "200 OK",
                        "{\"ApiVersion\":\"1.%d\",\"MinAPIVersion\":\"1.%d\"}".formatted(newest, oldest));
            } else if (asked < oldest || asked > newest) {
                answer(near, "400 Bad Request", "{\"message\":\"client version 1." + asked + " is not supported\"}");
            } else {
                far.write(ISO_8859_1.encode(change.apply(version.replaceFirst("$1"))));
            }
        }
        far.shutdownOutput();
    }

    private static void answer(SocketChannel near, String status, String json) throws IOException {
        near.write(ISO_8859_1.encode("HTTP/1.0 " + status + "\r\nContent-Type: application/json\r\n\r\n" + json));
        near.close();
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
