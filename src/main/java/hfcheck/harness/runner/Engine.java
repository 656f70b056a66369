package hfcheck.harness.runner;

import com.github.dockerjava.api.DockerClient;
import com.github.dockerjava.api.command.InspectImageResponse;
import com.github.dockerjava.api.exception.DockerException;
import com.github.dockerjava.api.exception.NotFoundException;
import com.github.dockerjava.api.model.Container;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.images.builder.ImageFromDockerfile;

/** The container engine: whether there is one, and which images it has. Nothing is ever pulled. */
public final class Engine {
    /** Marks our containers. */
    static final String LABEL = "hfcheck.sandbox";

    /** An empty image, over which this machine's system folders are mounted. */
    private static final String HOST_IMAGE = "hfcheck-host:1";

    private static boolean prepared;

    private Engine() {}

    public static boolean answers() {
        // Testcontainers takes a second to find nothing, so look first for any sign of an engine.
        String home = System.getProperty("user.home");
        boolean configured = System.getenv("DOCKER_HOST") != null
                || Stream.of(
                                "/var/run/docker.sock",
                                System.getenv("XDG_RUNTIME_DIR") + "/docker.sock",
                                home + "/.docker/run/docker.sock",
                                home + "/.docker/desktop/docker.sock",
                                home + "/.testcontainers.properties")
                        .anyMatch(path -> Files.exists(Path.of(path)));
        return configured && Connection.answers();
    }

    /** Whether a container can run on this machine's own system folders. */
    public static boolean canUseHost() {
        return System.getProperty("os.name").equals("Linux");
    }

    /** The named image, or ours for null. */
    static synchronized InspectImageResponse image(@Nullable String name) throws IOException {
        DockerClient client = DockerClientFactory.instance().client();
        if (!prepared) {
            removeNeverStarted(client);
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

    /** A started container removes itself. One whose run was killed between creating and starting it cannot. */
    private static void removeNeverStarted(DockerClient client) {
        long longAgo = Instant.now().getEpochSecond() - 30;
        for (Container container : client.listContainersCmd()
                .withShowAll(true)
                .withLabelFilter(List.of(LABEL))
                .withStatusFilter(List.of("created"))
                .exec()) {
            try {
                if (container.getCreated() < longAgo) {
                    client.removeContainerCmd(container.getId()).exec();
                }
            } catch (DockerException e) {
                // Another run removed it first.
            }
        }
    }

    /** Apart, so that asking about an absent engine loads none of Testcontainers. */
    private static final class Connection {
        static boolean answers() {
            return DockerClientFactory.instance().isDockerAvailable();
        }
    }
}
