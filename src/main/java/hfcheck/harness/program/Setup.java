package hfcheck.harness.program;

import hfcheck.harness.runner.ContainerSandbox;
import hfcheck.harness.runner.Enclosure;
import hfcheck.harness.runner.Engine;
import hfcheck.harness.runner.LocalSandbox;
import hfcheck.harness.runner.RunnerFault;
import hfcheck.harness.runner.Sandbox;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How programs are to be run.
 *
 * @param timeout the time limit for a small case
 * @param image for programs whose manifest names none; null for this machine's own system
 * @param toolchains more folders of this machine to show in a container
 * @param hidden folders that a container must never show, such as the corpus
 */
public record Setup(
        Where where,
        boolean ownFormat,
        Duration timeout,
        @Nullable String image,
        List<Path> toolchains,
        List<Path> hidden) {

    public static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(5);

    public enum Where {
        AUTO,
        LOCAL,
        CONTAINER
    }

    /** Grows with the square root of the size: four times the timeout at 1 MiB, thirteen times at 16 MiB. */
    public Duration timeLimit(long size) {
        return Duration.ofMillis(Math.round(timeout.toMillis() * (1 + 3 * Math.sqrt(size / (double) (1 << 20)))));
    }

    public Duration buildTimeLimit() {
        return timeout.multipliedBy(60);
    }

    /** Fails if containers were asked for and cannot be had. */
    public void requireRunner() {
        Optional<String> obstacle = where == Where.CONTAINER ? Engine.obstacle() : Optional.empty();
        if (obstacle.isPresent()) {
            throw new RunnerFault(obstacle.get() + ". Start Docker or set DOCKER_HOST;"
                    + " or use --runner local, which runs programs with no sandbox");
        }
    }

    public Sandbox openSandbox(@Nullable String ownImage, List<Path> copied) throws IOException {
        requireRunner();
        String chosen = ownImage != null ? ownImage : image;
        boolean contained = where == Where.CONTAINER
                || (where == Where.AUTO && (chosen != null || Engine.canUseHost()) && Engine.answers());
        return contained ? new ContainerSandbox(new Enclosure(chosen, toolchains, copied, hidden)) : new LocalSandbox();
    }
}
