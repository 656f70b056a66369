package hfcheck.harness.runner;

import com.github.dockerjava.api.command.InspectImageResponse;
import com.github.dockerjava.api.model.ContainerConfig;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Runs programs in a container. No folder is shared for writing: files cross only over the driver's streams. */
public final class ContainerSandbox extends Sandbox {
    /** Up to this size, the shell's own printf takes a file, which saves a process and two exchanges. */
    private static final int INLINE_BYTES = 8192;

    private static final int LONGEST_NAME = 4096;

    /** Jobs take turns in this many folders, which are then emptied together. */
    private static final int JOB_FOLDERS = 32;

    /** A job's files wait for that only if they are this small, and none could have grown past the second size. */
    private static final long SMALL_JOB_BYTES = 64 << 10;

    private static final long SMALL_JOB_FILE_LIMIT = 4 << 20;

    private final ChunkPipe commands = new ChunkPipe();
    private final Driver driver = new Driver(commands::offer, "the container stopped, or its engine did");
    private final DriverContainer container;
    private final ContainerContents contents;
    private final String sharedFolders;
    private volatile boolean staged;
    private int jobs;
    private long givenBytes;

    /** Throws IOException if these contents cannot be had, and {@link RunnerFault} if the engine fails. */
    public ContainerSandbox(ContainerContents contents) throws IOException {
        this(contents, MEMORY_LIMIT);
    }

    ContainerSandbox(ContainerContents contents, long memoryLimit) throws IOException {
        super(OperatingSystem.LINUX, memoryLimit);
        if (contents.image() == null && !Engine.canUseHost()) {
            throw new IOException("a container needs an image on this system: name one with --image");
        }
        this.contents = contents;
        ContainerLayout layout = new ContainerLayout(contents);
        sharedFolders = scratch().resolve("home") + " /dev/shm" + (layout.ownsTmp() ? " /tmp" : "");
        InspectImageResponse image = Engine.image(contents.image());
        Map<String, ?> volumes = Optional.ofNullable(image.getConfig())
                .map(ContainerConfig::getVolumes)
                .orElse(Map.of());
        container = new DriverContainer(
                String.valueOf(image.getId()),
                layout.hostConfig(volumes.keySet(), Engine.isPodman(), memoryLimit),
                driver.commandLine("/bin/sh", scratch(), "container"),
                commands,
                driver.answers());
        try {
            Shutdown.delayFor(() -> Engine.call("start a container", Executors.callable(container::start)));
            setUp(layout);
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    private void setUp(ContainerLayout layout) throws IOException {
        driver.tellLater(layout.exportCommand());
        ContainerChecks.requireTools(driver, layout, contents.image() == null);
        String folders = IntStream.range(0, JOB_FOLDERS)
                .mapToObj(number -> jobFolder(number).toString())
                .collect(Collectors.joining(" "));
        driver.tellLater("emptied='" + folders + " " + sharedFolders + "'; mkdir -p $emptied");
        useBashIfItCopiesExactly();
        for (Path folder : layout.copies()) {
            upload(folder, contents.hidden(), folder);
        }
    }

    /** Bash saves a process for each small file, but some of its versions lose bytes that they use as markers. */
    private void useBashIfItCopiesExactly() throws IOException {
        if (driver.ask("bash --posix -c 'echo $BASH_VERSION'").isBlank()) {
            return;
        }
        ByteArrayOutputStream sample = new ByteArrayOutputStream();
        sample.writeBytes(new byte[] {0, 0, 1, 0, 127, 0, 1, 1, 127, 127, 1, '\\', 0, '\n', 0, (byte) 0xc3, 0});
        IntStream.range(0, 258).forEach(sample::write);
        write(scratch().resolve("stdin"), sample.toByteArray());
        driver.tellLater("reader=bash");
        driver.tellWorker("print_with_bash \"$scratch/stdin\"; echo \"$mark+\"");
        if (!Arrays.equals(driver.piece(INLINE_BYTES), sample.toByteArray())) {
            driver.tellLater("stop_worker; reader=cat");
        }
    }

    /** Which of "memory" and "processes" the kernel does not limit, although the engine was asked to. */
    public synchronized List<String> missingLimits() {
        return ContainerChecks.missingLimits(driver);
    }

    private void upload(Path folder, List<Path> hidden, Path target) throws IOException {
        byte[] tar = FolderCopy.tar(folder, hidden);
        if (!unpack(new ByteArrayInputStream(tar), tar.length, target)) {
            throw new IOException("cannot copy " + folder + " into the container");
        }
    }

    private synchronized boolean unpack(InputStream tar, long length, Path target) throws IOException {
        return driver.ask("unpack " + length + " " + Shell.argument(target), tar)
                .isEmpty();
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

    private void copyProgramTo(ContainerSandbox twin) throws IOException {
        Path program = scratch().resolve("program");
        Path tar = Files.createTempFile("hfcheck", ".tar");
        try {
            pack(program, tar, MEMORY_LIMIT);
            try (InputStream in = Files.newInputStream(tar)) {
                if (!twin.unpack(in, Files.size(tar), program)) {
                    throw new IOException("cannot copy the built program into a second container");
                }
            }
            twin.staged = true;
        } finally {
            Files.delete(tar);
        }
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

    private static Path jobFolder(int job) {
        return ContainerLayout.SCRATCH.resolve("job" + job % JOB_FOLDERS);
    }

    @Override
    Path prepare(Map<String, byte[]> files) throws IOException {
        String folders = files.keySet().stream()
                .filter(name -> name.indexOf('/') < name.lastIndexOf('/'))
                .map(name -> Shell.argument(place(name.substring(0, name.lastIndexOf('/')))))
                .distinct()
                .collect(Collectors.joining(" "));
        if (!folders.isEmpty()) {
            driver.tellLater("mkdir -p " + folders + " || exit");
        }
        givenBytes = 0;
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            if (!file.getKey().endsWith("/")) {
                write(place(file.getKey()), file.getValue());
                givenBytes += file.getValue().length;
            }
        }
        return jobFolder(jobs);
    }

    private Path place(String name) {
        return name.startsWith("job/")
                ? jobFolder(jobs).resolve(name.substring(4))
                : scratch().resolve(name);
    }

    private void write(Path path, byte[] content) throws IOException {
        // A job must never run on half a file, nor may unread bytes be taken for commands.
        String redirection = " >" + Shell.argument(path) + " || exit";
        if (content.length > INLINE_BYTES) {
            driver.ask("receive " + content.length + redirection, new ByteArrayInputStream(content));
            return;
        }
        StringBuilder escaped = new StringBuilder();
        for (byte value : content) {
            if ((value >= 'a' && value <= 'z') || value == ' ') {
                escaped.append((char) value);
            } else {
                escaped.append('\\').append(Integer.toOctalString(value & 0xff));
            }
        }
        driver.tellLater("printf '" + escaped + "'" + redirection);
    }

    @Override
    String sendCommand(String skipped, int mostFiles) {
        return "send " + jobFolder(jobs) + " " + Shell.argument(skipped) + " " + mostFiles + " " + MAX_DEPTH;
    }

    @Override
    NavigableMap<String, byte[]> collect(String skipped, int mostFiles, long most) {
        NavigableMap<String, byte[]> files = new TreeMap<>(Map.of("stdout", new byte[0], "stderr", new byte[0]));
        long budget = 2 * most;
        for (byte[] name = driver.piece(LONGEST_NAME); name.length > 0; name = driver.piece(LONGEST_NAME)) {
            byte[] content = driver.piece(Math.min(most, budget));
            budget -= content.length;
            files.put(new String(name, StandardCharsets.UTF_8), content);
        }
        boolean small = givenBytes + 2 * most - budget <= SMALL_JOB_BYTES
                && most <= SMALL_JOB_FILE_LIMIT
                && files.size() < MAX_FILES;
        Path last = jobFolder(jobs++);
        driver.tell(small ? "tidy_if_needed " + last + " " + jobFolder(jobs) + " " + sharedFolders : "tidy");
        return files;
    }

    @Override
    public Path stage(Path folder) throws IOException {
        Path copy = scratch().resolve("program");
        upload(folder, List.of(), copy);
        staged = true;
        return copy;
    }

    @Override
    public void close() {
        commands.close();
        driver.answers().close();
        try {
            Engine.call("remove a container", Executors.callable(container::stop));
        } catch (RuntimeException engineGone) {
            // With its input closed, the container removes itself if it still exists.
        }
    }
}
