package hfcheck.harness.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hfcheck.Needs;
import hfcheck.harness.cases.Data;
import hfcheck.harness.classroom.Archive;
import hfcheck.harness.machine.Engine;
import hfcheck.harness.machine.LeftoverContainers;
import hfcheck.harness.machine.PathSearch;
import hfcheck.harness.machine.PathSearchTest;
import hfcheck.harness.machine.PathTools;
import hfcheck.harness.machine.RunnerFault;
import hfcheck.harness.runner.ContainerChecks.Limit;
import hfcheck.harness.text.Message;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** With no image, so every command here is a dynamically linked program or a script of this machine. */
class ContainerSandboxTest extends SandboxContract {
    @Override
    Sandbox open(long memoryLimit) throws IOException {
        Needs.engine();
        Needs.that(Engine.canUseHost(), "this system cannot lend its folders to a container");
        return new ContainerSandbox(
                new ContainerContents(null, List.of(), PathTools.NONE, List.of(), List.of()), memoryLimit);
    }

    @Test
    void itKnowsWhetherItsLimitsAreInForce() {
        boolean held = !run("for i in $(seq 300); do sleep 600 & done").ending().succeeded();

        assertThat(missingLimits()).isEqualTo(held ? List.of() : List.of(Limit.values()));
    }

    private List<Limit> missingLimits() {
        return ((ContainerSandbox) sandbox).missingLimits();
    }

    @Test
    void smallFilesArriveWhateverTheyHold() {
        byte[] all = new byte[256];
        IntStream.range(0, 256).forEach(value -> all[value] = (byte) value);
        byte[] likeAFormat = Data.text("-n %s \\c \0" + "17 '\n");
        Job.Extras more = new Job.Extras(Map.of("sub/more", likeAFormat), "", false);

        assertThat(sandbox.run(new Job("cat in sub/more", false, "in", all, AMPLE, 300, false, more))
                        .stdout())
                .isEqualTo(Data.join(all, likeAFormat));
    }

    @Test
    void aClassIsRefusedWithoutLimitsUnlessItIsTold() {
        List<Message> notices = new ArrayList<>();
        Sandboxes sandboxes = new Sandboxes(false, notices::add);

        sandboxes.checkLimits(List.of(), true);
        assertThatThrownBy(() -> sandboxes.checkLimits(List.of(Limit.MEMORY), true))
                .hasMessageContainingAll("does not limit memory", "--allow-no-limits");
        assertThat(notices).isEmpty();
        sandboxes.checkLimits(List.of(Limit.MEMORY), false);
        assertThat(notices).singleElement().asString().contains("does not limit memory");
    }

    @Test
    void whatAJobDoesToItsProgramIsUndone() throws IOException {
        Path copy = stage(new Archive().file("data", "source\n").writeTo(folder));
        sandbox.script(copy, "echo built >tool; chmod +x tool; mkdir $PWD-beside", AMPLE);

        undoesEveryChangeTo(copy);
        assertThat(printed("echo stash >../stash; cat ../stash")).isEqualTo("stash\n");
        assertThat(printed("ls -d ../stash " + copy + "-beside")).isEqualTo(copy + "-beside\n");
    }

    @Test
    void soIsWhatItDoesAroundAProgramThatWasCopiedIn() throws IOException {
        new Archive().file("data", "source\n").file("tool", "built\n").writeTo(folder);
        openToAll(folder.resolve("tool"));
        reopen(new ContainerContents(null, List.of(), PathTools.NONE, List.of(folder), List.of()));

        undoesEveryChangeTo(folder);
        assertThat(printed("echo stash >/tmp/stash; cat /tmp/stash")).isEqualTo("stash\n");
        assertThat(printed("cat /tmp/stash")).isEmpty();
    }

    private void undoesEveryChangeTo(Path program) {
        for (String change : List.of(
                "echo stash >data",
                "echo stash >tool",
                "echo x >log",
                "rm data",
                "chmod -x tool",
                "mkdir -m 0 closed")) {
            assertThat(run("cd " + program + " && " + change).ending().succeeded())
                    .as(change)
                    .isTrue();

            assertThat(printed("cd " + program + " && ls -A && cat * && [ -x tool ] && echo runs"))
                    .as(change)
                    .isEqualTo("data\ntool\nsource\nbuilt\nruns\n");
        }
    }

    @Test
    void whatIsHiddenIsNotStaged() throws IOException {
        new Archive().file("shown", "").file("corpus/a", "").writeTo(folder);
        List<Path> hidden = List.of(folder.toRealPath().resolve("corpus"));
        reopen(new ContainerContents(null, List.of(), PathTools.NONE, List.of(), hidden));

        assertThat(printed("ls " + stage(folder))).isEqualTo("shown\n");
    }

    @Test
    void ourOwnCodecIsNotShownEvenInAToolchain() throws IOException {
        Path top = openToAll(folder).toRealPath();
        Archive files = new Archive().file("bin/cc", "");
        for (String part : List.of("bin/huff", "libexec/launch.sh", "lib/hfcheck.jar", "reference-binaries/a/huff")) {
            files.file(part, "ours").file("opt/hfcheck/" + part, "ours");
        }
        files.file("lib/libc.so", "theirs")
                .file("opt/hfcheck/lib/picocli.jar", "ours")
                .writeTo(top);
        List<Path> toolchains = List.of(top, top.resolve("more"));
        Files.createSymbolicLink(
                Files.createDirectories(top.resolve("more/bin")).resolve("huff"), top.resolve("opt/hfcheck/bin/huff"));

        reopen(new Sandboxes(false, notice -> {}).contents(null, toolchains, List.of(), List.of()));

        assertThat(printed("find " + top + " -type f -exec cat {} +")).isEqualTo("theirs");
    }

    @Test
    void nothingThatAJobLeavesTakesRoomFromTheNext() {
        for (String place : new String[] {"big", "deep/1/2/3/4/5/6/7/big", "$HOME/big", "/tmp/big", "/dev/shm/big"}) {
            run("mkdir -p $(dirname " + place + "); head -c 1000000 /dev/zero >" + place);

            assertThat(printed("find /hfcheck /tmp /dev/shm -name big"))
                    .as(place)
                    .isEmpty();
        }
        assertThat(printed("for f in /run /var/tmp /dev; do touch $f/x && echo $f; done"))
                .isEmpty();
    }

    @Test
    void theToolsOnThePathWorkWithoutTheRestOfTheHomeFolder() throws IOException {
        Path home = openToAll(folder).toRealPath().resolve("home");
        Map<String, String> environment = PathSearchTest.furnishedHome(home);

        PathTools tools = PathSearch.find(environment, home);
        reopen(new ContainerContents(null, List.of(), tools, List.of(), List.of()));

        assertThat(printed("compiler; shimmed; linked; wrapped; sdk; rustup"))
                .isEqualTo("opam\npyenv\nlinked\nwrapped\nsdkman\nrustup\n");
        assertThat(printed("find " + folder + " -name 'secret*'")).isEmpty();
    }

    @Test
    void aJobIsNotRootAndHasNoCapabilities() {
        assertThat(printed("cat /proc/self/status"))
                .contains("Uid:\t65534", "CapEff:\t0000000000000000", "CapBnd:\t0000000000000000", "NoNewPrivs:\t1");
        assertThat(printed("grep -E '^[^ ]+ /(usr)? ' /proc/mounts").lines())
                .hasSize(2)
                .allMatch(mount -> mount.contains(" ro,"));
    }

    @Test
    void itCannotReachAListenerOnLoopback() throws IOException {
        Needs.tool("bash");
        try (ServerSocketChannel listener = ServerSocketChannel.open();
                Sandbox local = new LocalSandbox()) {
            listener.bind(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0))
                    .configureBlocking(false);
            String connect =
                    "bash -c ': >/dev/tcp/127.0.0.1/" + listener.socket().getLocalPort() + "'";

            assertThat(run(connect).stderr()).asString().contains("Connection refused");
            assertThat(listener.accept()).isNull();

            assertThat(local.script(folder, connect, AMPLE).ending().succeeded())
                    .isTrue();
            try (SocketChannel fromOutside = listener.accept()) {
                assertThat(fromOutside).isNotNull();
            }
        }
    }

    @Test
    void itCannotReadAFileOutsideItsFolder() throws IOException {
        Path secret = Files.writeString(openToAll(folder).resolve("secret"), "secret");
        Path copy = stage(new Archive().link("link", secret.toString()).writeTo(folder.resolve("sources")));

        JobResult outcome = run("cat " + secret + " " + copy + "/link " + copy + "/../secret");

        assertThat(outcome.stdout()).isEmpty();
        assertThat(outcome.stderr()).asString().hasLineCount(3).contains("No such file");
    }

    @Test
    void aToolchainShowsWithoutTheHiddenFoldersInIt() throws IOException {
        new Archive()
                .file("bin/tool", "#!/bin/sh\ncd ${0%/bin/*} && find . -type f\n")
                .file("class/other.zip", "")
                .file("class/results/index.html", "")
                .writeTo(openToAll(folder));
        openToAll(folder.resolve("bin/tool"));
        List<Path> hidden = List.of(folder.resolve("class"), folder.resolve("class/results"));

        reopen(new ContainerContents(null, List.of(folder.toRealPath()), PathTools.NONE, List.of(), hidden));

        assertThat(printed("tool")).isEqualTo("./bin/tool\n");
    }

    @Test
    void aHiddenFileInAToolchainCannotBeRead() throws IOException {
        new Archive().file("shown", "shown").file("class.zip", "secret").writeTo(openToAll(folder));
        List<Path> hidden = List.of(openToAll(folder.resolve("class.zip")));
        reopen(new ContainerContents(null, List.of(folder.toRealPath()), PathTools.NONE, List.of(), hidden));
        assertThat(printed("cd " + folder.toRealPath() + " && cat shown class.zip"))
                .isEqualTo("shown");
    }

    @Test
    void aToolchainThatJobsCannotReadIsRefused() throws IOException {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));

        assertThatThrownBy(() ->
                        reopen(new ContainerContents(null, List.of(folder), PathTools.NONE, List.of(), List.of())))
                .hasMessageContaining("must be readable by all users");
    }

    @Test
    void aProgramOfThisMachineRunsWithTheFilesBesideIt() throws IOException {
        new Archive()
                .file("run", "#!/bin/sh\ncat ${0%/*}/data\n")
                .file("data", "beside")
                .writeTo(folder);
        openToAll(folder.resolve("run"));

        reopen(new ContainerContents(null, List.of(), PathTools.NONE, List.of(folder), List.of()));

        assertThat(printed(folder + "/run")).isEqualTo("beside");
    }

    @Test
    void processesWithoutEndAreHeldAndSweptAway() throws IOException {
        Needs.that(missingLimits().isEmpty(), "this engine sets no limit on processes");
        assertThat(run(greedy("processes"), BRIEF).ending().kind()).isEqualTo(Ending.Kind.OUT_OF_TIME);
        assertThat(printed("ls -d /proc/[0-9]*").lines()).hasSizeLessThan(6);
    }

    @Test
    void theDiskFillsAndIsEmptiedForTheNextJob() throws IOException {
        JobResult outcome = run(greedy("disk"));

        assertThat(outcome.ending().kind()).isEqualTo(Ending.Kind.TOO_MUCH_OUTPUT);
        assertThat(printed("wc -c <in")).isEqualTo("1000\n");
    }

    @Test
    void aJobThatKillsAllThatItCanLeavesTheSandboxWorking() {
        String script = "[ $HOME = /hfcheck/home ] && [ $(id -u) = 65534 ] || exit 0; kill -9 -1; sleep 600";

        assertThat(run(script, BRIEF).ending().succeeded()).isFalse();
        assertThat(printed("echo next")).isEqualTo("next\n");
    }

    @Test
    void aLostContainerIsAFaultOfTheRunner() {
        String id = printed("cat /proc/sys/kernel/hostname").strip();

        spent = true;
        Containers.client().killContainerCmd(id).exec();

        assertThatThrownBy(() -> run("true")).isInstanceOf(RunnerFault.class).hasMessageContaining("container stopped");
    }

    @Test
    void aContainerThatADeadRunNeverStartedIsRemoved() throws Exception {
        Process dead = new ProcessBuilder("true").start();
        dead.waitFor();
        Map<String, String> labels = new HashMap<>(LeftoverContainers.labels());
        labels.put(LeftoverContainers.OWNER, String.valueOf(dead.pid()));
        Containers.client()
                .createContainerCmd(Engine.image(null).getId())
                .withCmd("true")
                .withLabels(labels)
                .exec();

        LeftoverContainers.remove(Containers.client());

        assertThat(Containers.of(dead.pid())).isEmpty();
        assertThat(printed("echo alive")).isEqualTo("alive\n");
    }

    private void reopen(ContainerContents contents) throws IOException {
        replaceWith(new ContainerSandbox(contents));
    }

    /** So that it is the container, and not a file's mode, that keeps a job out. */
    private static Path openToAll(Path path) throws IOException {
        return Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwxr-xr-x"));
    }
}
