package hfcheck.harness.machine;

import com.github.dockerjava.api.DockerClient;
import com.github.dockerjava.api.command.InspectImageResponse;
import com.github.dockerjava.api.exception.NotFoundException;
import hfcheck.harness.text.Message;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.images.builder.ImageFromDockerfile;
import org.testcontainers.utility.TestcontainersConfiguration;

/** The container engine, Docker or Podman: whether there is one, and which images it has. Nothing is ever pulled. */
public final class Engine {
    /** The longest wait for one call. */
    static final Duration LONGEST_WAIT = Duration.ofSeconds(Math.max(1, Long.getLong("hfcheck.engine.seconds", 60)));

    /** An empty image, over which this machine's system folders are mounted. */
    private static final String HOST_IMAGE = "hfcheck-host:1";

    private static final List<String> ADDRESSES =
            EngineAddresses.find(System.getenv(), Path.of(System.getProperty("user.home")));

    private static boolean searched;
    private static boolean podman;
    private static volatile @Nullable Message obstacle;

    /** What the engine is asked for. The catalogue has a sentence for the failure of each. */
    public enum Request {
        CONNECT,
        LOOK_UP,
        MAKE_IMAGE,
        START,
        REMOVE;

        private Message failed(Object reason) {
            return Message.of("runner.engine-cannot." + Message.keyOf(this), reason);
        }
    }

    private Engine() {}

    /** Whether the user seems to have an engine, working or not. */
    public static boolean isPresent() {
        return !ADDRESSES.isEmpty();
    }

    /** Connecting takes as long as all else before the first build, so it may begin on a thread of its own. */
    public static void connectSoon() {
        Thread early = new Thread(Engine::obstacle, "hfcheck-connect");
        early.setDaemon(true);
        early.start();
    }

    public static boolean answers() {
        return obstacle().isEmpty();
    }

    /** Why no container can be had. */
    public static synchronized Optional<Message> obstacle() {
        if (!searched) {
            searched = true;
            obstacle = search().orElse(null);
        }
        return Optional.ofNullable(obstacle);
    }

    /** Testcontainers takes a second to find nothing, and goes on from a named engine to ones that nobody chose. */
    private static Optional<Message> search() {
        Optional<Message> first = Optional.empty();
        for (String address : ADDRESSES) {
            Optional<Message> problem = new EngineSocket(address).obstacle();
            if (problem.isEmpty()) {
                return connect(address);
            }
            first = first.or(() -> problem);
        }
        return first.or(() -> Optional.of(Message.of("runner.engine.silent")));
    }

    private static Optional<Message> connect(String address) {
        try {
            Shutdown.limitItsTime();
            podman = timed(Request.CONNECT, () -> Connection.open(address));
            return Optional.empty();
        } catch (RunnerFault e) {
            return Optional.of(e.explanation());
        }
    }

    public static synchronized boolean isPodman() {
        return answers() && podman;
    }

    /** Every call to the engine goes through here, since its client would wait for ever. */
    public static <T> T call(Request request, Callable<T> call) {
        Optional<Message> known = obstacle();
        if (known.isPresent()) {
            throw new RunnerFault(known.get());
        }
        return timed(request, call);
    }

    private static <T> T timed(Request request, Callable<T> call) {
        try {
            return Patience.resultWithin(LONGEST_WAIT, call);
        } catch (ExecutionException e) {
            throw new RunnerFault(request.failed(reason(e)), e);
        } catch (TimeoutException e) {
            // Each further call would wait as long.
            Message hung = request.failed(Message.of("runner.engine.no-answer", LONGEST_WAIT.toSeconds()));
            obstacle = hung;
            throw new RunnerFault(hung, e);
        }
    }

    /** The engine's own sentence, without the JSON around it. */
    static String reason(Throwable failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        String said = String.valueOf(root.getMessage());
        return EngineSocket.jsonIn(said).path("message").asText(said).strip();
    }

    /** What tells one build of a named image from the next. */
    public static String imageId(String name) throws IOException {
        return String.valueOf(image(name).getId());
    }

    /** Whether a container can run on this machine's own system folders. */
    public static boolean canUseHost() {
        return OperatingSystem.HERE == OperatingSystem.LINUX;
    }

    /** The named image, or ours for null. */
    public static synchronized InspectImageResponse image(@Nullable String name) throws IOException {
        String wanted = name == null ? HOST_IMAGE : name;
        Callable<Optional<InspectImageResponse>> lookUp = () -> Connection.image(wanted);
        Optional<InspectImageResponse> image = call(Request.LOOK_UP, lookUp);
        if (image.isEmpty() && name == null) {
            image = call(Request.MAKE_IMAGE, () -> {
                Connection.makeHostImage();
                return lookUp.call();
            });
        }
        return image.orElseThrow(() -> new SandboxRefusal(Message.of("runner.no-image", wanted)));
    }

    /** Apart, so that asking about an absent engine loads none of Testcontainers. */
    private static final class Connection {
        /** Returns whether the engine is Podman. */
        static boolean open(String address) {
            // Only in memory. For an engine that is named, Testcontainers writes no file into the user's home.
            Properties settings = TestcontainersConfiguration.getInstance().getUserProperties();
            settings.remove("tc.host");
            settings.setProperty("docker.host", address);
            LeftoverContainers.remove(client());
            return Optional.ofNullable(client().versionCmd().exec().getComponents()).orElse(List.of()).stream()
                    .anyMatch(part -> String.valueOf(part.getName()).startsWith("Podman"));
        }

        static void makeHostImage() {
            new ImageFromDockerfile(HOST_IMAGE, false)
                    .withFileFromString("Dockerfile", "FROM scratch\nCOPY passwd /etc/passwd\n")
                    .withFileFromString("passwd", "nobody:x:65534:65534::/hfcheck/home:/bin/sh\n")
                    .get();
        }

        static DockerClient client() {
            return DockerClientFactory.instance().client();
        }

        static Optional<InspectImageResponse> image(String name) {
            try {
                return Optional.of(client().inspectImageCmd(name).exec());
            } catch (NotFoundException missing) {
                return Optional.empty();
            }
        }
    }
}
