package hfcheck.harness.runner;

import com.github.dockerjava.api.async.ResultCallback;
import com.github.dockerjava.api.model.Frame;
import com.github.dockerjava.api.model.HostConfig;
import com.github.dockerjava.api.model.StreamType;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.testcontainers.containers.GenericContainer;

/**
 * A container whose first process is the driver. We attach to it before it starts, and the engine closes its input when
 * we go, so it ends and removes itself even if we are killed outright.
 */
final class DriverContainer extends GenericContainer<DriverContainer> {
    private final InputStream commands;
    private final ChunkPipe answers;

    DriverContainer(String imageId, HostConfig limits, List<String> driver, InputStream commands, ChunkPipe answers) {
        super(CompletableFuture.completedFuture(imageId));
        this.commands = commands;
        this.answers = answers;
        withImagePullPolicy(name -> false);
        withLabels(Orphans.labels());
        withCreateContainerCmdModifier(create -> create.withHostConfig(limits)
                .withEntrypoint(driver)
                .withCmd(List.of())
                .withExposedPorts(List.of())
                .withWorkingDir("/")
                .withUser(Confinement.USER)
                .withAttachStdin(true)
                .withStdinOpen(true)
                .withStdInOnce(true));
    }

    @Override
    protected void containerIsCreated(String id) {
        try {
            getDockerClient()
                    .attachContainerCmd(id)
                    .withStdIn(commands)
                    .withStdOut(true)
                    .withFollowStream(true)
                    .exec(new AnswerPump())
                    .awaitStarted();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new RunnerFault("the run was interrupted", e);
        }
    }

    /** No port is published and an image's own ports are never reached, so there is nothing to wait for. */
    @Override
    protected void waitUntilContainerStarted() {}

    private final class AnswerPump extends ResultCallback.Adapter<Frame> {
        @Override
        public void onNext(Frame frame) {
            if (frame.getStreamType() == StreamType.STDOUT) {
                // The client fills the same array again for the next frame.
                answers.offer(frame.getPayload().clone());
            }
        }

        @Override
        public void onError(Throwable lost) {
            answers.close();
            super.onError(lost);
        }

        @Override
        public void onComplete() {
            answers.close();
            super.onComplete();
        }
    }
}
