package hfcheck.harness.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hfcheck.Needs;
import hfcheck.Slow;
import hfcheck.harness.classroom.Archive;
import hfcheck.harness.classroom.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What holds in every sandbox. */
@Timeout(300)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class SandboxContract {
    static final Duration AMPLE = Duration.ofMinutes(2);
    static final Duration BRIEF = Duration.ofMillis(700);

    @TempDir
    Path folder;

    Sandbox sandbox;

    /** Tests share one sandbox, as a program's jobs do, until one of them changes it for good. */
    boolean spent;

    abstract Sandbox open(long memoryLimit) throws IOException;

    @BeforeEach
    void openSandbox() throws IOException {
        if (sandbox == null) {
            sandbox = open(Sandbox.MEMORY_LIMIT);
        }
    }

    @AfterEach
    void closeIfSpent() {
        if (spent) {
            closeSandbox();
        }
    }

    @AfterAll
    void closeSandbox() {
        if (sandbox != null) {
            sandbox.close();
        }
        sandbox = null;
        spent = false;
    }

    @Test
    void everyByteGoesInAndComesOut() {
        for (int size : new int[] {0, 1, 4096, 8192, 8193, 3_000_000}) {
            byte[] input = new byte[size];
            new Random(size).nextBytes(input);

            JobResult outcome = sandbox.run(new Job(
                    Shell.script("cat; cp in 'a copy'; echo oh >&2"), true, "in", input, AMPLE, size + 9, false));

            assertThat(outcome.stdout()).isEqualTo(input);
            assertThat(outcome.stderr()).asString().isEqualTo("oh\n");
            assertThat(outcome.created()).containsOnlyKeys("a copy");
            assertThat(outcome.created().get("a copy")).isEqualTo(input);
        }
    }

    @Test
    void eachJobStartsInAFreshFolder() {
        for (String mess : new String[] {
            "mkdir -p a/b; touch a/b/c .d; chmod 0 a/b a",
            "here=$PWD; cd ..; rm -r $here",
            "touch ..a .b; chmod 0 .",
            "here=$PWD; cd ..; mkdir -p other; rm -r $here; ln -s other $here",
            "rm in; chmod 500 ."
        }) {
            run(mess);

            assertThat(printed("ls -A")).isEqualTo("in\n");
        }
    }

    @Test
    void anExitIsToldFromASignal() {
        for (int status : new int[] {3, 134, 137, 139, 153}) {
            assertThat(run("exit " + status).ending()).isEqualTo(new Ending(Ending.Kind.EXITED, status));
        }
        assertThat(run("kill -SEGV $$").ending().signal()).isEqualTo("SIGSEGV");
        assertThat(run("kill -ABRT $$").ending().signal()).isEqualTo("SIGABRT");
        assertThat(run("kill -KILL $$").ending().kind()).isEqualTo(Ending.Kind.OUT_OF_MEMORY);
    }

    @Test
    void aCrashThatAScriptPassesOnIsStillASignal() {
        String crash = "sh -c 'kill -SEGV $$'";
        for (String script : new String[] {crash + "; exit $?", crash + " && :", Shell.keepingEnds(crash, 99, true)}) {
            assertThat(run(script).ending().signal()).as(script).isEqualTo("SIGSEGV");
        }
    }

    @Test
    void aJobThatComputesWithoutEndIsStopped() {
        for (String script : new String[] {"while :; do :; done", "while :; do sh -c :; done"}) {
            JobResult outcome = run(script, Duration.ofMillis(100));

            assertThat(outcome.ending().kind()).as(script).isEqualTo(Ending.Kind.OUT_OF_TIME);
            assertThat(outcome.elapsed()).isGreaterThan(Duration.ofMillis(100));
        }
    }

    @Test
    void aJobThatEndsPastItsTimeIsLateWhateverElseItDid() {
        String work = "i=0; while [ $i -lt 30000 ]; do i=$((i + 1)); done; ";

        for (String then : new String[] {":", "yes", "kill -SEGV $$"}) {
            assertThat(run(work + then, Duration.ofMillis(5)).ending().kind()).isEqualTo(Ending.Kind.OUT_OF_TIME);
        }
    }

    @Test
    void aBuildIsTimedAsAJobIs() {
        assertThat(sandbox.script(Path.of("/"), "sleep 600", Duration.ofMillis(100))
                        .ending()
                        .kind())
                .isEqualTo(Ending.Kind.OUT_OF_TIME);
    }

    @Test
    void jobsAndBuildsHaveOneLocale() {
        String script = "echo $LC_ALL $LANG ${LANGUAGE:-none}";

        assertThat(printed(script)).isEqualTo("C.UTF-8 C.UTF-8 none\n");
        assertThat(sandbox.script(Path.of("/"), script, AMPLE).stdout())
                .asString()
                .isEqualTo(printed(script));
    }

    @Test
    void aTemporaryFileIsGoneForTheNextJob() {
        assertThat(printed("cd ${TMPDIR:-/tmp} && echo left >file && cat file")).isEqualTo("left\n");
        assertThat(printed("ls -A ${TMPDIR:-/tmp}")).isEmpty();
    }

    @Test
    void aJobThatDoesNotEndIsStopped() {
        assertThat(run("trap '' TERM; sleep 600", BRIEF).ending().kind()).isEqualTo(Ending.Kind.OUT_OF_TIME);
        assertThat(printed("echo next")).isEqualTo("next\n");
    }

    @Test
    void endlessOutputIsStopped() {
        for (String script : new String[] {"yes", "yes >&2", "yes >file", "for i in $(seq 99); do : >$i; done"}) {
            assertThat(run(script).ending().kind()).as(script).isEqualTo(Ending.Kind.TOO_MUCH_OUTPUT);
        }
    }

    @Test
    void memoryIsLimited() throws IOException {
        Needs.that(Files.isDirectory(Path.of("/proc/self")), "memory is read from /proc");
        replaceWith(open(192 << 20));

        assertThat(run(greedy("memory")).ending().kind()).isEqualTo(Ending.Kind.OUT_OF_MEMORY);
        assertThat(printed("echo next")).isEqualTo("next\n");
    }

    @Test
    void thePeakOfAMeasuredJobIsSeen() {
        Needs.that(Files.isDirectory(Path.of("/proc/self")), "memory is read from /proc");
        String script = "held=$(yes | head -c 8000000); sleep 1; echo ${#held}";

        JobResult outcome = sandbox.run(new Job(Shell.script(script), false, "in", new byte[0], AMPLE, 999, true));

        assertThat(outcome.peakMemory()).isBetween(8_000_000L, 100_000_000L);
    }

    @Test
    void noChildOutlivesItsJob() throws Exception {
        String child = printed("sleep 600 & echo $!").strip();

        Containers.await(
                "the child has ended",
                () -> !printed("cat /proc/" + child + "/cmdline").contains("600"));
    }

    @Test
    void aJobMaySignalItsWholeGroup() {
        assertThat(run("trap '' TERM; kill 0; exit 3").ending()).isEqualTo(new Ending(Ending.Kind.EXITED, 3));
        assertThat(printed("echo next")).isEqualTo("next\n");
    }

    @Test
    void aCrashAddsNothingToWhatTheJobPrinted() {
        assertThat(run("echo oh >&2; kill -SEGV $$").stderr()).asString().isEqualTo("oh\n");
    }

    @Test
    void outputIsNeverTakenForTheSandboxsOwnWords() {
        for (int millis = 0; millis < 40; millis += 3) {
            String script =
                    "sleep 0.0" + millis / 4 + "; echo 'ended 7 cleanly'; echo '0m9.0s 9m0.0s'; env >&2; exit 3";

            // Measured, so that the job's end often falls within a sample.
            JobResult outcome = sandbox.run(new Job(Shell.script(script), false, "in", new byte[0], AMPLE, 999, true));

            assertThat(outcome.ending().status()).isEqualTo(3);
            assertThat(outcome.stdout()).asString().isEqualTo("ended 7 cleanly\n0m9.0s 9m0.0s\n");
        }
    }

    @Test
    void onlyPlainFilesAreCollected() throws IOException {
        Path secret = Files.writeString(folder.resolve("secret"), "secret");

        JobResult outcome = run("echo x >plain; ln -s plain near; ln -s " + secret + " far; mkfifo pipe; mkdir folder");

        assertThat(outcome.created()).containsOnlyKeys("plain");
    }

    @Test
    void aStagedFolderIsACopy() throws IOException {
        Path sources =
                new Archive().file("a b/file", "one").link("link", "a b/file").writeTo(folder);

        JobResult outcome = sandbox.script(stage(sources), "cat link; echo two >'a b/file'; cat link", AMPLE);

        assertThat(outcome.stdout()).asString().isEqualTo("onetwo\n");
        assertThat(sources.resolve("a b/file")).hasContent("one");
    }

    @Test
    void onlyFilesAndFoldersAreCopiedOut() throws IOException {
        Path copy = stage(new Archive().file("é b/file", "one").writeTo(folder.resolve("sources")));
        sandbox.script(copy, "echo x >run; chmod 4755 run; ln run twice; ln -s / root; mkfifo pipe; mkdir bare", AMPLE);
        Path out = folder.resolve("out");

        sandbox.copyOut(copy, out);

        assertThat(out.toFile().list()).containsExactlyInAnyOrder("é b", "run", "twice", "bare");
        assertThat(out.resolve("é b/file")).hasContent("one").matches(file -> !Files.isExecutable(file));
        assertThat(out.resolve("twice")).hasContent("x").isExecutable();
        assertThat(Files.getAttribute(out.resolve("run"), "unix:mode")).isEqualTo(0100755);
        assertThatThrownBy(() -> sandbox.copyOut(copy.resolve("root"), out)).hasMessageContaining("not a folder");
        assertThat(printed("echo next")).isEqualTo("next\n");
    }

    @Test
    void aDuplicateRunsTheBuiltProgram() throws IOException {
        Path copy = stage(new Archive().file("source", "echo built").writeTo(folder));
        sandbox.script(copy, "cp source program; chmod +x program; ln -s program link", AMPLE);

        try (Sandbox twin = sandbox.duplicate()) {
            assertThat(twin.run(job(copy + "/link", AMPLE)).stdout()).asString().isEqualTo("built\n");
        }
    }

    @Test
    @Slow
    void aFolderThatIsTooLargeIsNotCopiedOut() throws IOException {
        Path copy = stage(Files.createDirectory(folder.resolve("sources")));
        sandbox.script(copy, "seq " + (FolderCopy.MAX_FILES + 1) + " | xargs touch", AMPLE);

        assertThatThrownBy(() -> sandbox.copyOut(copy, folder.resolve("out"))).hasMessageContaining("too large");
        assertThat(sandbox.script(copy, "echo next", AMPLE).stdout()).asString().isEqualTo("next\n");
    }

    @Test
    void aCopyNeverGoesThroughALinkThatWasThere() throws IOException {
        Path copy = stage(new Archive().file("link/file", "").writeTo(folder.resolve("sources")));
        Path outside = Files.createDirectory(folder.resolve("outside"));
        Files.createSymbolicLink(Files.createDirectory(folder.resolve("out")).resolve("link"), outside);

        assertThatThrownBy(() -> sandbox.copyOut(copy, folder.resolve("out"))).isInstanceOf(IOException.class);
        assertThat(outside).isEmptyDirectory();
    }

    @Test
    void smallFilesOfAnyBytesComeOutExactly() {
        Random random = new Random(1);
        byte[] awkward = {0, 1, 127, '\n', '\\', '%', '\'', ' ', '-', '7', (byte) 0xc3, (byte) 0xff};
        for (int size = 1; size < 9000; size += 1 + size / 4) {
            byte[] input = new byte[size];
            for (int at = 0; at < size; at++) {
                input[at] = size % 2 == 0 ? (byte) random.nextInt() : awkward[random.nextInt(awkward.length)];
            }

            assertThat(sandbox.run(new Job("cat", true, "in", input, AMPLE, 99_999, false))
                            .stdout())
                    .isEqualTo(input);
        }
    }

    Path stage(Path sources) throws IOException {
        spent = true;
        return sandbox.stage(sources);
    }

    void replaceWith(Sandbox other) {
        sandbox.close();
        sandbox = other;
        spent = true;
    }

    /** Builds the program in the sandbox, and returns a script that runs it. */
    String greedy(String what) throws IOException {
        Needs.tool("cc");
        Path copy = stage(Sources.greedy(what).writeTo(folder));
        JobResult build = sandbox.script(copy, "cc -DTAKE=" + what + " -o greedy greedy.c", AMPLE);
        assertThat(build.ending().succeeded()).isTrue();
        return "exec " + Shell.quote(copy + "/greedy");
    }

    static Job job(String script, Duration limit) {
        return new Job(Shell.script(script), false, "in", new byte[1000], limit, 0, false);
    }

    JobResult run(String script, Duration limit) {
        return sandbox.run(job(script, limit));
    }

    JobResult run(String script) {
        return run(script, AMPLE);
    }

    String printed(String script) {
        return new String(run(script).stdout(), UTF_8);
    }
}
