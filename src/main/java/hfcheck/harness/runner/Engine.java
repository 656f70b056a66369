package hfcheck.harness.runner;

import com.github.dockerjava.api.DockerClient;
import com.github.dockerjava.api.command.InspectImageResponse;
import com.github.dockerjava.api.exception.NotFoundException;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.images.builder.ImageFromDockerfile;

/** The container engine: whether there is one, and which images it has. Nothing is ever pulled. */
public final class Engine {
    private static final String UNIX = "unix://";

    /** An empty image, over which this machine's system folders are mounted. */
    private static final String HOST_IMAGE = "hfcheck-host:1";

    private static boolean prepared;

    private Engine() {}

    public static boolean answers() {
        String named = System.getenv().getOrDefault("DOCKER_HOST", "");
        if (named.startsWith(UNIX) && !listens(named.substring(UNIX.length()))) {
            // Testcontainers would go on to engines that the user did not choose.
            return false;
        }
        // Testcontainers takes a second to find nothing, so look first for any sign of an engine.
        String home = System.getProperty("user.home");
        boolean configured = !named.isEmpty()
                || Stream.of(
                                "/var/run/docker.sock",
                                System.getenv("XDG_RUNTIME_DIR") + "/docker.sock",
                                home + "/.docker/run/docker.sock",
                                home + "/.docker/desktop/docker.sock",
                                home + "/.testcontainers.properties")
                        .anyMatch(path -> Files.exists(Path.of(path)));
        return configured && Connection.answers();
    }

    private static boolean listens(String socket) {
        try (SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(socket))) {
            return channel.isConnected();
        } catch (IOException refused) {
            return false;
        }
    }

    /** What tells one build of a named image from the next. */
    public static String imageId(String name) throws IOException {
        try {
            return String.valueOf(image(name).getId());
        } catch (RuntimeException e) {
            throw new RunnerFault("cannot look up the image '" + name + "': " + e.getMessage(), e);
        }
    }

    /** Whether a container can run on this machine's own system folders. */
    public static boolean canUseHost() {
        return System.getProperty("os.name").equals("Linux");
    }

    /** The named image, or ours for null. */
    static synchronized InspectImageResponse image(@Nullable String name) throws IOException {
        DockerClient client = DockerClientFactory.instance().client();
        if (!prepared) {
            Orphans.remove(client);
            prepared = true;
        }
        try {
            return client.inspectImageCmd(name == null ? HOST_IMAGE : name).exec();
        } catch (NotFoundException missing) {
            if (name != null) {
                throw new IOException(
                        "the container engine has no image '" + name + "'; pull or build it first", missing);
            }
        }
        new ImageFromDockerfile(HOST_IMAGE, false)
                .withFileFromString("Dockerfile", "FROM scratch\nCOPY passwd /etc/passwd\n")
                .withFileFromString("passwd", "nobody:x:65534:65534::/hfcheck/home:/bin/sh\n")
                .get();
        return client.inspectImageCmd(HOST_IMAGE).exec();
    }

    /** Apart, so that asking about an absent engine loads none of Testcontainers. */
    private static final class Connection {
        static boolean answers() {
            return DockerClientFactory.instance().isDockerAvailable();
        }
    }
}
