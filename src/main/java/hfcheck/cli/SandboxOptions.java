package hfcheck.cli;

import hfcheck.harness.program.Setup;
import hfcheck.harness.text.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where programs run, and for how long. */
final class SandboxOptions {

    @Option(
            names = "--runner",
            paramLabel = "auto|local|container",
            description = "Where programs run. 'auto', the default, takes a container if an engine answers.")
    private Setup.Where where = Setup.Where.AUTO;

    @Option(
            names = "--image",
            paramLabel = "NAME",
            description = "The container image. By default, this machine's own system folders, read-only.")
    private @Nullable String image;

    @Option(
            names = "--toolchain",
            paramLabel = "DIR",
            description = "Also show this folder in the container, read-only, with its bin on the path.")
    private List<Path> toolchains = new ArrayList<>();

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "The time limit for a small case (default: 5). Larger cases and builds get multiples of it.")
    private double timeout = (double) Setup.DEFAULT_TIMEOUT.toSeconds();

    Setup.Where where() {
        return where;
    }

    /** The hidden folders must never show in a container. */
    Setup setup(Setup.Where chosen, boolean ownFormat, List<Path> hidden) throws IOException {
        if (!(timeout >= 0.05 && timeout <= 86_400)) {
            throw new BadInput("--timeout must be between 0.05 and 86400 seconds");
        }
        List<Path> mounted = new ArrayList<>();
        for (Path folder : toolchains) {
            if (!Files.isDirectory(folder)) {
                throw new BadInput("--toolchain: " + folder + " is not a folder");
            }
            mounted.add(folder.toRealPath());
        }
        List<Path> concealed = new ArrayList<>();
        for (Path folder : hidden) {
            concealed.add(Files.exists(folder) ? folder.toRealPath() : folder.toAbsolutePath());
        }
        Setup setup =
                new Setup(chosen, ownFormat, Duration.ofMillis(Math.round(1000 * timeout)), image, mounted, concealed);
        setup.requireRunner();
        return setup;
    }
}
