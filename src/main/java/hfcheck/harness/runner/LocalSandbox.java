package hfcheck.harness.runner;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs programs as the user, with limits on time, output and memory but no isolation. */
public final class LocalSandbox extends Sandbox {
    private static final String LOST = "the shell that runs local programs has stopped";
    private static final Path SETSID = Path.of("/usr/bin/setsid");

    private final Path scratch;
    private final Driver driver = new Driver(this::send, LOST);
    private final Process shell;

    public LocalSandbox() throws IOException {
        scratch = Files.createTempDirectory("hfcheck").toRealPath();
        Files.createDirectory(scratch.resolve("job"));
        List<String> command = new ArrayList<>(driver.commandLine(scratch.toString(), "host"));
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
    void prepare(String name, byte[] content) throws IOException {
        Path folder = scratch.resolve("job");
        try {
            for (Path file : list(folder, Long.MAX_VALUE)) {
                Files.delete(file);
            }
        } catch (IOException notOnlyPlainFiles) {
            driver.ask("wipe \"$scratch/job\"; mkdir -p \"$scratch/job\"");
        }
        Files.write(folder.resolve(name), content);
    }

    @Override
    NavigableMap<String, byte[]> collect(String inputName, long most) throws IOException {
        Path folder = scratch.resolve("job");
        List<Path> paths = new ArrayList<>(List.of(scratch.resolve("stdout"), scratch.resolve("stderr")));
        if (Files.isDirectory(folder, NOFOLLOW_LINKS) && Files.isReadable(folder)) {
            paths.addAll(list(folder, MAX_FILES));
        }
        paths.removeIf(path ->
                path.equals(folder.resolve(inputName)) || path.toString().startsWith(folder + "/."));
        NavigableMap<String, byte[]> files = new TreeMap<>();
        long budget = 2 * most;
        for (Path path : paths) {
            if (Files.isRegularFile(path, NOFOLLOW_LINKS) && Files.isReadable(path)) {
                byte[] content = new byte[(int) Math.min(Files.size(path), Math.min(most, budget))];
                try (InputStream in = Files.newInputStream(path, NOFOLLOW_LINKS)) {
                    budget -= in.readNBytes(content, 0, content.length);
                }
                files.put(scratch.relativize(path).toString(), content);
            }
        }
        return files;
    }

    private static List<Path> list(Path folder, long most) throws IOException {
        if (!Files.isDirectory(folder, NOFOLLOW_LINKS)) {
            Files.deleteIfExists(folder);
            Files.createDirectory(folder);
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.limit(most).toList();
        }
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
    public void close() {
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
