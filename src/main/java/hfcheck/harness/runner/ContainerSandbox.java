package hfcheck.harness.runner;

import com.github.dockerjava.api.command.InspectImageResponse;
import com.github.dockerjava.api.model.ContainerConfig;
import hfcheck.harness.machine.Engine;
import hfcheck.harness.machine.OperatingSystem;
import hfcheck.harness.machine.RunnerFault;
import hfcheck.harness.machine.SandboxRefusal;
import hfcheck.harness.machine.Shutdown;
import hfcheck.harness.text.Message;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.Executors;

/**
 * Runs programs in a container. No folder is shared for writing: files cross only over the driver's streams. Every job
 * starts from the files that the last script left.
 */
public final class ContainerSandbox extends Sandbox {
    private static final Path PROGRAM = ContainerLayout.SCRATCH.resolve("program");

    /** The driver reads a byte at a time, and this many take it about as long as starting a process does. */
    private static final int MOST_SPELT = 400;

    private final ChunkPipe commands = new ChunkPipe();
    private final Driver driver = new Driver(commands::offer, Message.of("runner.container-lost"));
    private final DriverContainer container;
    private final ContainerContents contents;
    private volatile boolean staged;

    /** Whether the driver has saved the files as they are now, and so can put them back after a job. */
    private boolean kept;

    /** Throws IOException if these contents cannot be had, and {@link RunnerFault} if the engine fails. */
    public ContainerSandbox(ContainerContents contents) throws IOException {
        this(contents, MEMORY_LIMIT);
    }

    ContainerSandbox(ContainerContents contents, long memoryLimit) throws IOException {
        super(OperatingSystem.LINUX, memoryLimit);
        if (contents.image() == null && !Engine.canUseHost()) {
            throw new SandboxRefusal(Message.of("runner.needs-image"));
        }
        this.contents = contents;
        InspectImageResponse image = Engine.image(contents.image());
        Map<String, ?> volumes = Optional.ofNullable(image.getConfig())
                .map(ContainerConfig::getVolumes)
                .orElse(Map.of());
        ContainerLayout layout = new ContainerLayout(contents, volumes.keySet());
        container = new DriverContainer(
                String.valueOf(image.getId()),
                layout.hostConfig(Engine.isPodman(), memoryLimit),
                driver.commandLine("/bin/sh", scratch(), "container"),
                commands,
                driver.answers());
        try {
            Shutdown.delayFor(() -> Engine.call(Engine.Request.START, Executors.callable(container::start)));
            driver.tell(layout.settings());
            ContainerChecks.requireTools(driver, layout, contents.image() == null);
            driver.tell("become_driver; mkdir $scratch/job $HOME");
            for (Path folder : layout.copies()) {
                upload(folder, folder);
            }
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    /** Which limits the kernel does not keep, although the engine was asked to. */
    synchronized List<ContainerChecks.Limit> missingLimits() {
        return ContainerChecks.missingLimits(driver);
    }

    @Override
    public Path stage(Path folder) throws IOException {
        upload(folder, PROGRAM);
        staged = true;
        return PROGRAM;
    }

    private void upload(Path folder, Path target) throws IOException {
        byte[] tar = FolderCopy.tar(folder, contents.hidden());
        unpack(new ByteArrayInputStream(tar), tar.length, folder, target);
    }

    private synchronized void unpack(InputStream tar, long length, Path source, Path target) throws IOException {
        kept = false;
        driver.tell("unpack " + Shell.arguments(length, target) + Driver.END_ANSWER, tar);
        if (!driver.answer().isEmpty()) {
            throw new SandboxRefusal(Message.of("runner.cannot-copy-in", source.toString()));
        }
    }

    @Override
    public Sandbox duplicate() throws IOException {
        ContainerSandbox twin = new ContainerSandbox(contents, memoryLimit);
        try {
            if (staged) {
                copyProgramTo(twin);
            }
            return twin;
        } catch (IOException | RuntimeException e) {
            twin.close();
            throw e;
        }
    }

    /** The tar file is only carried from one container to the other, and never opened here. */
    private void copyProgramTo(ContainerSandbox twin) throws IOException {
        Path tar = Files.createTempFile("hfcheck", ".tar");
        try {
            synchronized (this) {
                driver.tell("tar -cf - -C " + PROGRAM + " . </dev/null; echo \"$mark+\"");
                try (OutputStream out = Files.newOutputStream(tar)) {
                    driver.copyPiece(out, MEMORY_LIMIT);
                }
            }
            try (InputStream in = Files.newInputStream(tar)) {
                twin.unpack(in, Files.size(tar), PROGRAM, PROGRAM);
            }
        } finally {
            Files.delete(tar);
        }
    }

    @Override
    void start(Map<String, byte[]> files, String run, Wanted wanted, boolean lasting) throws IOException {
        if (!lasting && !kept && !driver.ask("keep").isEmpty()) {
            throw new RunnerFault(Message.of("runner.cannot-keep"));
        }
        kept = !lasting;
        String last = "to_worker " + Shell.arguments(run + " && " + SentFiles.command(scratch(), wanted));
        StringBuilder line = new StringBuilder();
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            byte[] content = file.getValue();
            if (content.length <= MOST_SPELT) {
                line.append(saving(Shell.printing(content), file.getKey())).append("; ");
            } else {
                driver.tell(
                        saving("receive " + content.length, file.getKey()) + Driver.END_ANSWER,
                        new ByteArrayInputStream(content));
                driver.answer();
            }
        }
        driver.tell(line + last);
    }

    /** A job must never run on half a file, nor may unread bytes be taken for commands. */
    private String saving(String command, String name) {
        String folder = name.substring(0, name.lastIndexOf('/') + 1);
        return (folder.length() > "job/".length()
                        ? Shell.arguments("mkdir", "-p", scratch().resolve(folder)) + " && "
                        : "")
                + command + " >"
                + Shell.arguments(
                        name.equals(folder) ? Path.of("/dev/null") : scratch().resolve(name)) + " || exit";
    }

    @Override
    NavigableMap<String, byte[]> collect(Wanted wanted, boolean stopped) {
        if (stopped) {
            driver.tell(SentFiles.command(scratch(), wanted));
        }
        NavigableMap<String, byte[]> files = SentFiles.ofJob(driver, scratch(), wanted);
        if (kept) {
            driver.tell("tidy");
        }
        return files;
    }

    @Override
    public String name() {
        return "container";
    }

    @Override
    Driver driver() {
        return driver;
    }

    @Override
    Path scratch() {
        return ContainerLayout.SCRATCH;
    }

    @Override
    void closeItself() {
        commands.close();
        driver.answers().close();
        try {
            Engine.call(Engine.Request.REMOVE, Executors.callable(container::stop));
        } catch (RuntimeException engineGone) {
            // With its input closed, the container removes itself if it still exists.
        }
    }
}
