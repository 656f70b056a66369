package hfcheck.harness.runner;

import com.github.dockerjava.api.DockerClient;
import com.github.dockerjava.api.command.InspectImageResponse;
import com.github.dockerjava.api.exception.NotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.images.builder.ImageFromDockerfile;

/** The container engine: whether there is one, and which images it has. Nothing is ever pulled. */
public final class Engine {
    static final String SILENT = "no container engine answers";

    private static final String UNIX = "unix://";

    /** An empty image, over which this machine's system folders are mounted. */
    private static final String HOST_IMAGE = "hfcheck-host:1";

    private static boolean prepared;

    private Engine() {}

    public static boolean answers() {
        return obstacle().isEmpty();
    }

    /** Why no container can be had. */
    public static Optional<String> obstacle() {
        String named = System.getenv().getOrDefault("DOCKER_HOST", "");
        String home = System.getProperty("user.home");
        // Testcontainers takes a second to find nothing, and goes on from a named engine to ones that nobody chose.
        Optional<String> obstacle = Optional.empty();
        if (named.startsWith(UNIX)) {
            obstacle = new EngineSocket(Path.of(named.substring(UNIX.length()))).obstacle();
        } else if (named.isEmpty() && Files.notExists(Path.of(home, ".testcontainers.properties"))) {
            obstacle = Stream.of(
                            "/var/run/docker.sock",
                            System.getenv("XDG_RUNTIME_DIR") + "/docker.sock",
                            home + "/.docker/run/docker.sock",
                            home + "/.docker/desktop/docker.sock")
                    .map(Path::of)
                    .filter(Files::exists)
                    .map(EngineSocket::new)
                    .reduce((first, next) -> first.obstacle().isEmpty() ? first : next)
                    .map(EngineSocket::obstacle)
                    .orElse(Optional.of(SILENT));
        }
        return obstacle.or(() -> Connection.answers() ? Optional.empty() : Optional.of(SILENT));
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
