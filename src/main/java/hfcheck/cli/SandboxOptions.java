package hfcheck.cli;

import hfcheck.harness.program.Setup;
import hfcheck.harness.runner.Sandboxes;
import hfcheck.harness.text.BadInput;
import hfcheck.harness.text.Printable;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say where programs run, and for how long. */
final class SandboxOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command = CommandSpec.create();

    @Option(
            names = "--runner",
            paramLabel = "auto|local|container",
            description =
                    "Where programs run. 'auto', the default, takes a container if Docker or Podman can give one.")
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
            names = "--no-path-tools",
            description = "Show only the system's tools in the container, and not the others that are on your PATH.")
    private boolean noPathTools;

    @Option(
            names = "--allow-no-limits",
            description = "Let 'class' go on when the engine cannot limit memory and processes.")
    private boolean allowNoLimits;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "The time limit for a small case (default: 5). Larger cases and builds get multiples of it.")
    private double timeout = (double) Setup.DEFAULT_TIMEOUT.toSeconds();

    Setup.Where where() {
        return where;
    }

    /** The hidden folders and files must never show in a container. */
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
        Sandboxes sandboxes = new Sandboxes(!noPathTools, this::notice);
        Duration limit = Duration.ofMillis(Math.round(1000 * timeout));
        Setup setup = new Setup(chosen, ownFormat, limit, image, mounted, concealed, sandboxes);
        if (chosen == Setup.Where.CONTAINER && command.name().equals("class")) {
            setup.requireWorkingContainer(!allowNoLimits);
        } else {
            setup.requireRunner();
        }
        return setup;
    }

    private void notice(String text) {
        PrintWriter stderr = command.commandLine().getErr();
        stderr.println("hfcheck: " + Printable.line(text));
        stderr.flush();
    }
}
