package hfcheck.harness.runner;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Asks the engine behind a Unix socket which versions of its API it speaks. Testcontainers tries only two, and says no
 * more than that it found no engine.
 */
record EngineSocket(String address) {
    /** The minor numbers of the oldest API that Testcontainers can use, and of the one that it is written for. */
    private static final int OLDEST = 32;

    private static final int USUAL = 44;

    /** Where the Docker client looks for the version to speak. */
    private static final String VERSION_PROPERTY = "api.version";

    private static final int LONGEST_WAIT_SECONDS = (int) Math.min(20, Engine.LONGEST_WAIT.toSeconds());

    /** Why the engine cannot be used. If it can, this settles the version that will be spoken. */
    Optional<String> obstacle() {
        if (!address.startsWith(EngineAddresses.UNIX)) {
            return address.startsWith("tcp://")
                    ? obstacleOverTcp()
                    : Optional.of("the container engine at " + address + " must be reached by unix:// or tcp://");
        }
        Path path = Path.of(address.substring(EngineAddresses.UNIX.length()));
        if (Files.exists(path) && !Files.isWritable(path)) {
            return Optional.of("you have no permission to use the container engine at " + path);
        }
        try (SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(path))) {
            return System.getProperty(VERSION_PROPERTY) == null
                    ? agreeOnVersion(askVersions(channel))
                    : Optional.empty();
        } catch (IOException silent) {
            return Optional.of(Engine.SILENT + " at " + path);
        }
    }

    /** It may speak TLS, so the rest is left to Testcontainers. */
    private Optional<String> obstacleOverTcp() {
        try (Socket socket = new Socket()) {
            URI uri = URI.create(address);
            socket.connect(new InetSocketAddress(uri.getHost(), uri.getPort()), 1000 * LONGEST_WAIT_SECONDS);
            return Optional.empty();
        } catch (IOException | IllegalArgumentException silent) {
            return Optional.of(Engine.SILENT + " at " + address);
        }
    }

    private static String askVersions(SocketChannel channel) throws IOException {
        CompletableFuture<Void> watchdog = CompletableFuture.runAsync(
                () -> hangUp(channel), CompletableFuture.delayedExecutor(LONGEST_WAIT_SECONDS, TimeUnit.SECONDS));
        try {
            channel.write(ByteBuffer.wrap("GET /version HTTP/1.0\r\n\r\n".getBytes(StandardCharsets.US_ASCII)));
            return new String(Channels.newInputStream(channel).readNBytes(1 << 16), StandardCharsets.ISO_8859_1);
        } finally {
            watchdog.cancel(false);
        }
    }

    private static void hangUp(SocketChannel channel) {
        try {
            channel.close();
        } catch (IOException alreadyClosed) {
            // The read has ended, which is all that was wanted.
        }
    }

    private Optional<String> agreeOnVersion(String answer) {
        Optional<Integer> newest = minorNumber("ApiVersion", answer);
        if (newest.isEmpty()) {
            return Optional.of("what answers at " + address + " is not a container engine");
        } else if (newest.get() < OLDEST) {
            return Optional.of("the container engine is too old: it speaks API 1." + newest.get() + ", and 1." + OLDEST
                    + " or later is needed");
        }
        int oldest = minorNumber("MinAPIVersion", answer).orElse(OLDEST);
        System.setProperty(VERSION_PROPERTY, "1." + Math.max(oldest, Math.min(USUAL, newest.get())));
        return Optional.empty();
    }

    /** The engine's own comes after those of its components. */
    private static Optional<Integer> minorNumber(String key, String json) {
        Matcher field =
                Pattern.compile("\"" + key + "\"\\s*:\\s*\"1\\.(\\d{1,4})\"").matcher(json);
        return field.results().map(match -> Integer.parseInt(match.group(1))).reduce((earlier, later) -> later);
    }
}
