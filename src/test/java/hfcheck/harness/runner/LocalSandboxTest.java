package hfcheck.harness.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hfcheck.Needs;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class LocalSandboxTest extends SandboxContract {
    @Override
    Sandbox open() throws IOException {
        return new LocalSandbox();
    }

    @Test
    void aJobInAGroupOfItsOwnIsStoppedAtItsTimeLimit() throws Exception {
        Needs.tool("timeout");
        JobResult outcome = run("exec env -i timeout 600 sh -c 'echo $$; exec sleep 600'", Duration.ofSeconds(2));

        assertThat(outcome.ending().kind()).isEqualTo(Ending.Kind.OUT_OF_TIME);
        awaitEnd(Long.parseLong(new String(outcome.stdout(), UTF_8).strip()));
    }

    @Test
    void closingRemovesItsFolderAndEndsAChildThatLeftItsGroup() throws Exception {
        Needs.tool("setsid");
        long child = Long.parseLong(printed("setsid sh -c 'echo $$ >id; exec sleep 600' & "
                        + "until [ -s id ]; do sleep 0.01; done; cat id")
                .strip());

        sandbox.close();

        assertThat(sandbox.scratch()).doesNotExist();
        awaitEnd(child);
    }

    private static void awaitEnd(long child) throws Exception {
        Containers.await(
                "the child has ended",
                () -> ProcessHandle.of(child)
                        .flatMap(process -> process.info().command())
                        .isEmpty());
    }
}
