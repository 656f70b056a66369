package hfcheck.harness.runner;

import static org.assertj.core.api.Assertions.assertThat;

import hfcheck.Needs;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class LocalSandboxTest extends SandboxContract {
    @Override
    Sandbox open() throws IOException {
        return new LocalSandbox();
    }

    @Test
    void closingRemovesItsFolderAndEndsAChildThatLeftItsGroup() throws Exception {
        Needs.tool("setsid");
        long child = Long.parseLong(printed("setsid sh -c 'echo $$ >id; exec sleep 600' & "
                        + "until [ -s id ]; do sleep 0.01; done; cat id")
                .strip());

        sandbox.close();

        assertThat(sandbox.scratch()).doesNotExist();
        Containers.await(
                "the child has ended",
                () -> ProcessHandle.of(child)
                        .flatMap(process -> process.info().command())
                        .isEmpty());
    }
}
