package hfcheck.harness.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hfcheck.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class LocalSandboxTest extends SandboxContract {
    @Override
    Sandbox open(long memoryLimit) throws IOException {
        return new LocalSandbox("/bin/sh", memoryLimit, null);
    }

    /** Bash under its own name counts as Apple's sh does. */
    @Test
    void theLimitOnAFileIsTheSameInAShellThatCountsInKilobytes() throws IOException {
        Needs.that(Files.isExecutable(Path.of("/bin/bash")), "bash is not installed");
        String fill = "yes >file; wc -c <file";
        String usual = printed(fill);

        replaceWith(new LocalSandbox("/bin/bash", Sandbox.MEMORY_LIMIT, null));

        assertThat(printed(fill).strip()).isEqualTo(usual.strip()).isEqualTo("2097152");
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

        spent = true;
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
