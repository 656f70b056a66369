package hfcheck.harness.intake;

import hfcheck.harness.intake.Builds.Build;
import hfcheck.harness.program.Command;
import hfcheck.harness.program.Invocation;
import hfcheck.harness.program.Program;
import hfcheck.harness.program.Setup;
import hfcheck.harness.program.Unavailable;
import hfcheck.harness.program.Unavailable.Stage;
import hfcheck.harness.runner.JobResult;
import hfcheck.harness.runner.Sandbox;
import hfcheck.harness.runner.Shell;
import hfcheck.harness.text.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gets from a folder to a program: copies it into a sandbox, builds it there, and finds what to call. */
final class SourceFolder {
    private static final int LOG_CHARACTERS = 20_000;
    private static final Duration QUICK = Duration.ofSeconds(30);

    private final Path sources;
    private final Sandbox sandbox;
    private final Setup setup;
    private final Path copy;

    SourceFolder(Path sources, Sandbox sandbox, Setup setup) throws IOException {
        this.sources = sources;
        this.sandbox = sandbox;
        this.setup = setup;
        this.copy = sandbox.stage(sources);
    }

    /** The manifest lies in {@code home}, relative to the top of the sources. */
    Program.Calls install(Manifest manifest, Path home) throws IOException, Unavailable {
        List<Build> builds = manifest.build() != null
                ? List.of(new Build(home, manifest.build()))
                : Builds.in(sources.resolve(home), mavenOptions()).stream()
                        .map(build -> new Build(home.resolve(build.folder()), build.script()))
                        .toList();
        if (manifest.encode() == null && manifest.decode() == null) {
            return buildAndSearch(builds);
        }
        Optional<Unavailable> failure = builds.isEmpty() ? Optional.empty() : run(builds.get(0));
        if (failure.isPresent()) {
            throw failure.get();
        }
        Path folder = copy.resolve(home);
        Program.Calls halves =
                Program.Calls.of(sandbox, ready(manifest.encode(), folder), ready(manifest.decode(), folder));
        Launch.check(halves, sandbox, setup, this::onHost);
        return halves;
    }

    private @Nullable Invocation ready(@Nullable Command command, Path folder) throws Unavailable {
        if (command == null) {
            return null;
        }
        Command anchored = command.anchored(folder, path -> succeeds("test -e " + Shell.quote(path.toString())));
        if (anchored.program().startsWith("./")) {
            throw new Unavailable(Stage.PROGRAM, anchored.program() + " is not there");
        } else if (anchored.program().startsWith(copy.toString())) {
            // A download or a zip file loses the run bit.
            succeeds("chmod u+x " + Shell.quote(anchored.program()));
        }
        return Invocation.of(anchored, "");
    }

    /** A build that fails may have made the program first, and only then failed on its tests or its report. */
    private Program.Calls buildAndSearch(List<Build> builds) throws Unavailable {
        sandbox.script(copy, Candidates.STAMP, QUICK);
        Unavailable failedBuild = null;
        Unavailable failedSearch = null;
        for (Build build : builds) {
            Optional<Unavailable> failure = run(build);
            if (failedBuild == null && !build.isBystander()) {
                failedBuild = failure.orElse(null);
            }
            List<Command> products = Candidates.in(sandbox, copy, true);
            try {
                return search(products, builds);
            } catch (Unavailable notFound) {
                failedSearch = products.isEmpty() ? failedSearch : notFound;
            }
        }
        if (failedBuild != null) {
            // What came with the sources may be stale, or need what did not build.
            throw failedBuild;
        }
        try {
            return search(Candidates.in(sandbox, copy, false), builds);
        } catch (Unavailable notFound) {
            throw failedSearch != null ? failedSearch : notFound;
        }
    }

    private Program.Calls search(List<Command> candidates, List<Build> builds) throws Unavailable {
        if (candidates.isEmpty()) {
            throw new Unavailable(
                    Stage.PROGRAM,
                    builds.isEmpty()
                            ? "there is no makefile, dune-project, pom.xml or " + Manifest.FILE_NAME + ", and no script"
                            : "'" + builds.get(0).script() + "' makes no executable");
        }
        return Search.among(candidates, sandbox, setup, this::onHost);
    }

    /** Returns the failure, if any. */
    private Optional<Unavailable> run(Build build) {
        JobResult outcome = sandbox.script(copy.resolve(build.folder()), build.script(), setup.buildTimeLimit());
        if (outcome.ending().succeeded()) {
            return Optional.empty();
        }
        String log = Printable.excerpt(outcome.stdout(), LOG_CHARACTERS).replace(copy + "/", "");
        String how =
                switch (outcome.ending().kind()) {
                    case OUT_OF_TIME ->
                        "did not end in " + setup.buildTimeLimit().toSeconds() + " s";
                    case OUT_OF_MEMORY -> "ran out of memory";
                    default ->
                        outcome.ending().status() == 127 || log.contains("Error 127")
                                ? "needs a tool that is not installed"
                                : "failed";
                };
        String where = build.folder().toString().isEmpty() ? "" : " in " + build.folder();
        return Optional.of(new Unavailable(Stage.BUILD, "'" + build.script() + "'" + where + " " + how + "\n" + log));
    }

    /** A container has no network, so Maven must find its plugins in a repository given as a toolchain. */
    private String mavenOptions() {
        return setup.toolchains().stream()
                .filter(folder -> Files.isDirectory(folder.resolve("org/apache/maven")))
                .map(folder -> " -o " + Shell.quote("-Dmaven.repo.local=" + folder))
                .findFirst()
                .orElse("");
    }

    private boolean succeeds(String script) {
        return sandbox.script(copy, script, QUICK).ending().succeeded();
    }

    /** A manifest may name any path, and must not get us to open it outside the sandbox. */
    private Path onHost(Path inSandbox) {
        Path path = inSandbox.normalize();
        return path.startsWith(copy) ? sources.resolve(copy.relativize(path)) : Path.of("/dev/null");
    }
}
