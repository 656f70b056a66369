package hfcheck.harness.runner;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Runs programs as the user, with limits on time, output and memory but no isolation. */
public final class LocalSandbox extends Sandbox {
    private static final String LOST =
            "the shell that runs local programs has stopped, or could not make a named pipe in the temporary folder";
    private static final Path SETSID = Path.of("/usr/bin/setsid");

    private final Path scratch;
    private final Driver driver = new Driver(this::send, LOST);
    private final Process shell;

    /** The sandbox that this one duplicates. Its folder holds the program, so it stays until its last user closes. */
    private final @Nullable LocalSandbox original;

    private final AtomicInteger users = new AtomicInteger(1);
    private final AtomicBoolean closed = new AtomicBoolean();

    private final String shellName;

    public LocalSandbox() throws IOException {
        this("/bin/sh", MEMORY_LIMIT, null);
    }

    LocalSandbox(String shellName, long memoryLimit, @Nullable LocalSandbox original) throws IOException {
        super(OperatingSystem.HERE, memoryLimit);
        OperatingSystem.HERE.requireShell();
        this.shellName = shellName;
        this.original = original;
        scratch = Files.createTempDirectory("hfcheck").toRealPath();
        Files.createDirectory(scratch.resolve("job"));
        List<String> command = new ArrayList<>(driver.commandLine(shellName, scratch, "host"));
        if (Files.isExecutable(SETSID)) {
            // Out of our process group, the driver survives a signal to that group and can still clean up.
            command.add(0, SETSID.toString());
        }
        shell = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        Thread pump = new Thread(this::pumpAnswers, "hfcheck-driver");
        pump.setDaemon(true);
        pump.start();
        // From here on, the driver removes the scratch folder when its input ends.
        driver.tell(":");
    }

    private void send(byte[] bytes) {
        try {
            OutputStream stdin = shell.getOutputStream();
            stdin.write(bytes);
            stdin.flush();
        } catch (IOException e) {
            throw new RunnerFault(LOST, e);
        }
    }

    private void pumpAnswers() {
        byte[] buffer = new byte[8192];
        try (ChunkPipe answers = driver.answers();
                InputStream stdout = shell.getInputStream()) {
            for (int n = stdout.read(buffer); n >= 0; n = stdout.read(buffer)) {
                answers.offer(Arrays.copyOf(buffer, n));
            }
        } catch (IOException e) {
            // The pipe is closed now, which the driver reports at its next read.
        }
    }

    @Override
    public String name() {
        return "local";
    }

    @Override
    Driver driver() {
        return driver;
    }

    @Override
    Path scratch() {
        return scratch;
    }

    @Override
    Path prepare(Map<String, byte[]> files) throws IOException {
        Path folder = scratch.resolve("job");
        if (!deleteFilesIn(folder)) {
            driver.ask("wipe \"$scratch/job\"");
        }
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            String name = file.getKey();
            if (name.indexOf('/') < name.lastIndexOf('/')) {
                Files.createDirectories(scratch.resolve(name.substring(0, name.lastIndexOf('/'))));
            }
            if (!name.endsWith("/")) {
                try (OutputStream out =
                        new FileOutputStream(scratch.resolve(name).toFile())) {
                    out.write(file.getValue());
                }
            }
        }
        return folder;
    }

    /** Whether that has emptied it. The old file API is quicker while the JVM is cold, as it is for most of a run. */
    private static boolean deleteFilesIn(Path folder) {
        File[] files = Files.isSymbolicLink(folder) ? null : folder.toFile().listFiles();
        boolean empty = files != null;
        for (int i = 0; files != null && i < files.length; i++) {
            empty &= files[i].delete();
        }
        return empty;
    }

    @Override
    String sendCommand(String skipped, int mostFiles) {
        // The files are read where they lie.
        return ":";
    }

    @Override
    NavigableMap<String, byte[]> collect(String skipped, int mostFiles, long most) throws IOException {
        List<Path> paths = new ArrayList<>(List.of(scratch.resolve("stdout"), scratch.resolve("stderr")));
        addFiles(scratch.resolve("job"), MAX_DEPTH, paths, mostFiles);
        NavigableMap<String, byte[]> files = new TreeMap<>();
        long budget = 2 * most;
        for (Path path : paths) {
            String name = path.toString().substring(scratch.toString().length() + 1);
            try {
                BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS);
                if (file.isRegularFile() && !name.equals("job/" + skipped)) {
                    byte[] content = readStart(path, (int) Math.min(file.size(), Math.min(most, budget)));
                    budget -= content.length;
                    files.put(name, content);
                }
            } catch (NoSuchFileException | AccessDeniedException hidden) {
                // A file that the program has put out of reach is not its result.
            }
        }
        return files;
    }

    /** A listed path keeps the bytes of its name, which need not be text. */
    private static void addFiles(Path path, int depth, List<Path> found, int mostFiles) {
        if (!Files.isDirectory(path, NOFOLLOW_LINKS)) {
            found.add(path);
        } else if (depth > 0) {
            try (DirectoryStream<Path> children = Files.newDirectoryStream(path)) {
                for (Path child : children) {
                    if (found.size() >= mostFiles) {
                        return;
                    }
                    addFiles(child, depth - 1, found, mostFiles);
                }
            } catch (IOException | DirectoryIteratorException closed) {
                // A folder that the program has put out of reach does not hold its result.
            }
        }
    }

    private static byte[] readStart(Path file, int length) throws IOException {
        byte[] content = new byte[length];
        if (length > 0) {
            try (InputStream in = Files.newInputStream(file, NOFOLLOW_LINKS)) {
                in.readNBytes(content, 0, length);
            }
        }
        return content;
    }

    @Override
    public Path stage(Path folder) throws IOException {
        Path copy = Files.createDirectory(scratch.resolve("program"));
        for (Path file : FolderCopy.list(folder, List.of())) {
            Path target = copy.resolve(folder.relativize(file));
            Files.copy(file, target, NOFOLLOW_LINKS, StandardCopyOption.COPY_ATTRIBUTES);
            if (!Files.isSymbolicLink(target)) {
                // The original may be read-only.
                target.toFile().setWritable(true);
            }
        }
        return copy;
    }

    @Override
    public Sandbox duplicate() throws IOException {
        Sandbox twin = new LocalSandbox(shellName, memoryLimit, this);
        users.incrementAndGet();
        return twin;
    }

    @Override
    public void close() {
        if (closed.compareAndSet(false, true)) {
            release();
        }
    }

    private void release() {
        if (users.decrementAndGet() == 0) {
            endShell();
            if (original != null) {
                original.release();
            }
        }
    }

    private void endShell() {
        try {
            shell.getOutputStream().close();
            shell.waitFor(10, TimeUnit.SECONDS);
        } catch (IOException alreadyGone) {
            shell.destroy();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
