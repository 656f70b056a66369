package hfcheck.harness.runner;

import com.github.dockerjava.api.command.InspectImageResponse;
import com.github.dockerjava.api.model.ContainerConfig;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Runs programs in a container. No folder is shared for writing: files cross only over the driver's streams. */
public final class ContainerSandbox extends Sandbox {
    /** Up to this size, the shell's own printf is quicker than starting a program to take the bytes. */
    private static final int INLINE_BYTES = 2048;

    private static final int LONGEST_NAME = 4096;

    private final ChunkPipe commands = new ChunkPipe();
    private final Driver driver = new Driver(commands::offer, "the container stopped, or its engine did");
    private final DriverContainer container;
    private final String tidy;
    private final Enclosure enclosure;
    private volatile boolean staged;

    /** Throws IOException if this enclosure cannot be had, and {@link RunnerFault} if the engine fails. */
    public ContainerSandbox(Enclosure enclosure) throws IOException {
        if (enclosure.image() == null && !Engine.canUseHost()) {
            throw new IOException("a container needs a named image on this system");
        }
        this.enclosure = enclosure;
        Confinement confinement = new Confinement(enclosure);
        tidy = "tidy \"$scratch/job\" \"$scratch/home\" /dev/shm" + (confinement.ownsTmp() ? " /tmp" : "");
        try {
            InspectImageResponse image = Engine.image(enclosure.image());
            Map<String, ?> volumes = Optional.ofNullable(image.getConfig())
                    .map(ContainerConfig::getVolumes)
                    .orElse(Map.of());
            container = new DriverContainer(
                    String.valueOf(image.getId()),
                    confinement.hostConfig(volumes.keySet()),
                    driver.commandLine(scratch().toString(), "container"),
                    commands,
                    driver.answers());
            Shutdown.delayFor(container::start);
        } catch (RuntimeException e) {
            commands.close();
            throw new RunnerFault(
                    "cannot start a container: "
                            + ExceptionUtils.getRootCause(e).getMessage(),
                    e);
        }
        try {
            furnish(enclosure, confinement);
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    private void furnish(Enclosure enclosure, Confinement confinement) throws IOException {
        driver.tell("export HOME=\"$scratch/home\" LANG=C.UTF-8 PATH=" + Shell.argument(confinement.pathPrefix())
                + "\"$PATH\"");
        String missing = driver.ask("for t in cat chmod find grep head mkdir mkfifo rm tail tar;"
                + " do command -v $t >/dev/null || echo $t; done");
        if (!missing.isEmpty()) {
            throw new IOException(
                    "the image lacks " + String.join(", ", missing.lines().toList()));
        }
        for (Path folder : enclosure.toolchains()) {
            // Otherwise every build would fail, and seem to be its author's fault.
            String place = Shell.argument(folder);
            if (!driver.ask("[ -r " + place + " ] && [ -x " + place + " ] || echo closed")
                    .isEmpty()) {
                throw new IOException("the toolchain " + folder + " must be readable by all users: chmod -R a+rX it");
            }
        }
        for (Path folder : confinement.copies()) {
            upload(folder, enclosure.hidden(), folder);
        }
    }

    private void upload(Path folder, List<Path> hidden, Path target) throws IOException {
        byte[] tar = FolderCopy.tar(folder, hidden);
        if (!driver.ask(unpackCommand(tar.length, target), tar).isEmpty()) {
            throw new IOException("cannot copy " + folder + " into the container");
        }
    }

    /** It prints nothing if all is well. Bytes that cannot be unpacked are still read, or they would be commands. */
    private static String unpackCommand(long length, Path target) {
        String place = Shell.argument(target);
        return "head -c " + length + " | { mkdir -p " + place + " && tar -xf - -C " + place
                + " || echo failed; cat >/dev/null; }";
    }

    @Override
    public Sandbox duplicate() throws IOException {
        ContainerSandbox twin = new ContainerSandbox(enclosure);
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
            if (!twin.driver.ask(unpackCommand(Files.size(tar), program), tar).isEmpty()) {
                throw new IOException("cannot copy the built program into a second container");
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
        return Confinement.SCRATCH;
    }

    @Override
    void prepare(Map<String, byte[]> files) {
        String folders = files.keySet().stream()
                .filter(name -> name.indexOf('/') < name.lastIndexOf('/'))
                .map(name -> Shell.argument(scratch().resolve(name.substring(0, name.lastIndexOf('/')))))
                .distinct()
                .collect(Collectors.joining(" "));
        if (!folders.isEmpty()) {
            driver.tellLater("mkdir -p " + folders + " || exit");
        }
        files.forEach((name, content) -> {
            if (!name.endsWith("/")) {
                write(Shell.argument(scratch().resolve(name)), content);
            }
        });
    }

    private void write(String file, byte[] content) {
        if (content.length > INLINE_BYTES) {
            // Bytes that were not read would be taken for commands.
            driver.ask("LC_ALL=C head -c " + content.length + " >" + file + " || exit", content);
            return;
        }
        StringBuilder escaped = new StringBuilder();
        for (byte value : content) {
            if (value >= 'a' && value <= 'z') {
                escaped.append((char) value);
            } else {
                escaped.append('\\').append(Integer.toOctalString(value & 0xff));
            }
        }
        driver.tellLater("printf '" + escaped + "' >" + file + " || exit");
    }

    @Override
    String sendCommand(String skipped, int mostFiles) {
        return "send " + Shell.argument(skipped) + " " + mostFiles + " " + MAX_DEPTH;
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
        // It is emptied while this job is being judged.
        driver.tell(tidy);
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
            container.stop();
        } catch (RuntimeException engineGone) {
            // With its input closed, the container removes itself if it still exists.
        }
    }
}
