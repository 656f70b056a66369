package hfcheck.harness.runner;

import hfcheck.harness.text.BadInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Opens the sandboxes of one run, and decides what happens when the engine cannot give a container. */
public final class Sandboxes {
    private static final String RUN_LOCALLY = "use --runner local, which runs programs with no sandbox";

    private final Consumer<String> notices;
    private final Set<String> said = ConcurrentHashMap.newKeySet();
    private @Nullable PathTools pathTools;

    /** Each notice is one line for the user, and is given once. */
    public Sandboxes(boolean showsPathTools, Consumer<String> notices) {
        this.notices = notices;
        pathTools = showsPathTools ? null : PathTools.NONE;
    }

    public static void requireSystem() {
        OperatingSystem.HERE.requireShell();
    }

    public static void requireEngine() {
        Optional<String> obstacle = Engine.obstacle();
        if (obstacle.isPresent()) {
            throw new RunnerFault(obstacle.get() + ". Start Docker, or Podman's socket (systemctl --user start"
                    + " podman.socket), or set DOCKER_HOST; or " + RUN_LOCALLY);
        }
    }

    public synchronized PathTools pathTools() {
        if (pathTools == null) {
            pathTools = PathSearch.find(System.getenv(), Path.of(System.getProperty("user.home")));
        }
        return pathTools;
    }

    /** Fails unless such a container starts and, if it needs them, has its limits. */
    public void tryContainer(ContainerContents contents, boolean needsLimits) {
        List<String> missing;
        try (ContainerSandbox trial = new ContainerSandbox(contents)) {
            missing = trial.missingLimits();
        } catch (IOException e) {
            throw new RunnerFault(BadInput.describe(e) + "; or " + RUN_LOCALLY, e);
        } catch (RunnerFault e) {
            String image = contents.image() == null
                    ? ". If the engine cannot see this machine's folders, as with Docker Desktop, use --image"
                    : "";
            throw new RunnerFault(e.getMessage() + image + "; or " + RUN_LOCALLY, e);
        }
        checkLimits(missing, needsLimits);
    }

    void checkLimits(List<String> missing, boolean needsLimits) {
        String unlimited = "the container engine does not limit " + String.join(" or ", missing)
                + ", so one submission could stop this machine";
        if (!missing.isEmpty() && needsLimits) {
            throw new RunnerFault(unlimited + ". An engine without root needs cgroup v2 and systemd for that."
                    + " Use another engine, or go on with --allow-no-limits");
        } else if (!missing.isEmpty()) {
            say(unlimited);
        }
    }

    /** Having no engine at all is usual, and gets no notice. */
    public Sandbox containerOrLocal(Supplier<ContainerContents> contents) throws IOException {
        if (Engine.isPresent()) {
            try {
                return new ContainerSandbox(contents.get());
            } catch (IOException e) {
                say("running with no container: " + BadInput.describe(e));
            } catch (RunnerFault e) {
                say("running with no container: " + e.getMessage());
            }
        }
        return new LocalSandbox();
    }

    private void say(String notice) {
        // An engine's message names the container, which is another each time.
        if (said.add(notice.replaceAll("[0-9a-f]{12,}", ""))) {
            notices.accept(notice);
        }
    }
}
