package hfcheck.harness.runner;

import com.github.dockerjava.api.model.Capability;
import com.github.dockerjava.api.model.HostConfig;
import com.github.dockerjava.api.model.LogConfig;
import com.github.dockerjava.api.model.Mount;
import com.github.dockerjava.api.model.MountType;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Everything that a container may see and use. */
final class Confinement {
    static final String USER = "65534:65534";
    static final Path SCRATCH = Path.of("/hfcheck");

    private static final long MAX_PROCESSES = 256;
    private static final String WRITABLE = "rw,exec,nosuid,nodev,uid=65534,gid=65534,nr_inodes=100000,size=";

    /** What compilers, loaders and runtimes read in /etc. The rest of it stays out. */
    private static final String TOOL_SETTINGS = "{alternatives,ld.so.*,java*,ocaml*,python3*,maven,perl}";

    private final Enclosure enclosure;
    private final List<Path> toolchains = new ArrayList<>();
    private final List<Path> mounted = new ArrayList<>();
    private final List<Path> covered = new ArrayList<>();

    Confinement(Enclosure enclosure) throws IOException {
        this.enclosure = enclosure;
        toolchains.addAll(enclosure.toolchains());
        if (enclosure.image() == null) {
            toolchains.add(Path.of(System.getProperty("java.home")));
            addMatches(Path.of("/"), "{usr,bin,sbin,lib,lib32,lib64}");
            addMatches(Path.of("/etc"), TOOL_SETTINGS);
        }
        toolchains.stream().filter(folder -> !isMounted(folder)).forEach(mounted::add);
        for (Path mount : mounted) {
            // Where /lib is a link to /usr/lib, one folder shows in two places.
            Path real = mount.toRealPath();
            for (Path hidden : enclosure.hidden()) {
                Path folder = Files.isDirectory(hidden) ? hidden.toRealPath() : null;
                if (real.equals(folder)) {
                    throw new IOException(mount + " cannot be both shown in a container and hidden from it");
                } else if (folder != null && folder.startsWith(real)) {
                    covered.add(mount.resolve(real.relativize(folder)));
                }
            }
        }
    }

    private void addMatches(Path folder, String glob) throws IOException {
        try (DirectoryStream<Path> matches = Files.newDirectoryStream(folder, glob)) {
            matches.forEach(mounted::add);
        }
        mounted.removeIf(Files::notExists);
    }

    private boolean isMounted(Path path) {
        return mounted.stream().anyMatch(path::startsWith);
    }

    /** The folders to copy: those that neither a mount nor another copy already brings in. */
    List<Path> copies() {
        return outermost(enclosure.copied()).stream()
                .filter(folder -> !isMounted(folder))
                .toList();
    }

    private static List<Path> outermost(List<Path> all) {
        return all.stream()
                .distinct()
                .filter(folder -> all.stream().noneMatch(other -> !other.equals(folder) && folder.startsWith(other)))
                .toList();
    }

    /** Folders for the front of the path, each with a colon after it. */
    String pathPrefix() {
        return toolchains.stream().map(folder -> folder.resolve("bin") + ":").collect(Collectors.joining());
    }

    /** Whether /tmp can be emptied between jobs without losing the program. */
    boolean ownsTmp() {
        return Stream.concat(copies().stream(), mounted.stream()).noneMatch(folder -> folder.startsWith("/tmp"));
    }

    /** The volumes of an image are replaced too: the engine would put them on its disk, with no limit. */
    HostConfig hostConfig(Collection<String> imageVolumes) {
        Map<String, String> inMemory = new TreeMap<>();
        imageVolumes.forEach(volume -> inMemory.put(volume, WRITABLE + "64m"));
        inMemory.put(SCRATCH.toString(), WRITABLE + "1g");
        inMemory.put("/tmp", WRITABLE + "256m");
        copies().forEach(folder -> inMemory.put(folder.toString(), WRITABLE + "384m"));
        outermost(covered).forEach(folder -> inMemory.put(folder.toString(), "ro,size=4k"));
        return HostConfig.newHostConfig()
                .withNetworkMode("none")
                .withCapDrop(Capability.ALL)
                .withSecurityOpts(List.of("no-new-privileges"))
                .withReadonlyRootfs(true)
                .withMemory(Sandbox.MEMORY_LIMIT)
                .withMemorySwap(Sandbox.MEMORY_LIMIT)
                .withPidsLimit(MAX_PROCESSES)
                .withTmpFs(inMemory)
                .withMounts(mounted.stream().map(Confinement::readOnly).toList())
                .withLogConfig(new LogConfig(LogConfig.LoggingType.NONE))
                .withInit(false)
                .withAutoRemove(true);
    }

    private static Mount readOnly(Path path) {
        return new Mount()
                .withType(MountType.BIND)
                .withSource(path.toString())
                .withTarget(path.toString())
                .withReadOnly(true);
    }
}
