package hfcheck.cli;

import hfcheck.harness.assignment.Assignment;
import hfcheck.harness.intake.compile.LeastVersions;
import hfcheck.harness.machine.Engine;
import hfcheck.harness.program.Setup;
import hfcheck.harness.runner.Sandboxes;
import hfcheck.harness.text.BadInput;
import hfcheck.harness.text.Message;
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

    @Option(names = "--runner", paramLabel = "auto|local|container")
    private Setup.Where where = Setup.Where.AUTO;

    @Option(names = "--image", paramLabel = "NAME")
    private @Nullable String image;

    @Option(names = "--toolchain", paramLabel = "DIR")
    private List<Path> toolchains = new ArrayList<>();

    @Option(names = "--no-path-tools")
    private boolean noPathTools;

    @Option(names = "--allow-no-limits")
    private boolean allowNoLimits;

    @Option(names = "--timeout", paramLabel = "SECONDS")
    private double timeout = (double) Setup.DEFAULT_TIMEOUT.toSeconds();

    Setup.Where where() {
        return where;
    }

    void getReady() {
        if (where != Setup.Where.LOCAL && Engine.isPresent()) {
            Engine.connectSoon();
        }
    }

    boolean needsLimits() {
        return !allowNoLimits;
    }

    /** The hidden folders and files must never show in a container. */
    Setup setup(Setup.Where chosen, Assignment assignment, List<Path> hidden) throws IOException {
        if (!(timeout >= 0.05 && timeout <= 86_400)) {
            throw new BadInput(Message.of("cli.timeout-out-of-range"));
        }
        List<Path> mounted = new ArrayList<>();
        for (Path folder : toolchains) {
            if (!Files.isDirectory(folder)) {
                throw new BadInput(Message.of("cli.toolchain-not-a-folder", folder));
            }
            mounted.add(folder.toRealPath());
        }
        List<Path> concealed = new ArrayList<>();
        for (Path folder : hidden) {
            concealed.add(Files.exists(folder) ? folder.toRealPath() : folder.toAbsolutePath());
        }
        Sandboxes sandboxes = new Sandboxes(!noPathTools, this::notice);
        Duration limit = Duration.ofMillis(Math.round(1000 * timeout));
        Setup setup = new Setup(chosen, assignment, limit, image, mounted, concealed, sandboxes);
        if (chosen == Setup.Where.CONTAINER && command.name().equals("class")) {
            setup.requireWorkingContainer(needsLimits());
        } else {
            setup.requireRunner();
        }
        LeastVersions.require(setup);
        return setup;
    }

    private void notice(Object text) {
        PrintWriter stderr = command.commandLine().getErr();
        stderr.println("hfcheck: " + Printable.line(Hfcheck.catalogue(command).render(text)));
        stderr.flush();
    }
}
