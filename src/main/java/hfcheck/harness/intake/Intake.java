package hfcheck.harness.intake;

import hfcheck.harness.program.Command;
import hfcheck.harness.program.Invocation;
import hfcheck.harness.program.Origin;
import hfcheck.harness.program.Program;
import hfcheck.harness.program.Setup;
import hfcheck.harness.program.Unavailable;
import hfcheck.harness.program.Unavailable.Stage;
import hfcheck.harness.runner.Sandbox;
import hfcheck.harness.text.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The three ways to come by a program: from its commands, from its executable alone, or from a folder. */
public final class Intake {
    private static final Path HERE = Path.of("").toAbsolutePath();

    private final Setup setup;

    public Intake(Setup setup) {
        this.setup = setup;
    }

    private interface Steps {
        Program.Calls take(Sandbox sandbox) throws IOException, Unavailable;
    }

    public Program fromCommands(@Nullable String encode, @Nullable String decode) throws Unavailable {
        Command encoder = encode == null ? null : located(Command.parse(encode));
        Command decoder = decode == null ? null : located(Command.parse(decode));
        List<Command> both =
                Stream.of(encoder, decoder).filter(Objects::nonNull).toList();
        return install(null, foldersOf(both), sandbox -> {
            Program.Calls halves = Program.Calls.of(
                    sandbox,
                    encoder == null ? null : Invocation.of(encoder, ""),
                    decoder == null ? null : Invocation.of(decoder, ""));
            Launch.check(halves, sandbox, setup, UnaryOperator.identity());
            return halves;
        });
    }

    /** Finds out how the program is called. */
    public Program fromExecutable(Command executable) throws Unavailable {
        List<Command> program = List.of(located(executable));
        return install(
                null, foldersOf(program), sandbox -> Search.among(program, sandbox, setup, UnaryOperator.identity()));
    }

    /** Follows the folder's manifest if it has one; finds the build and the program for itself where that is silent. */
    public Program fromFolder(Path folder) throws IOException, Unavailable {
        Path sources = folder.toRealPath();
        Optional<Path> file = Builds.manifest(sources).map(sources::relativize);
        Manifest manifest = file.isPresent()
                ? Manifest.read(
                        sources.resolve(file.get()), folder.resolve(file.get()).toString())
                : Manifest.NONE;
        Path home = file.map(Path::getParent).orElse(Path.of(""));
        // An empty slot is told without starting a container for it.
        Command command = manifest.encode() != null ? manifest.encode() : manifest.decode();
        if (command != null
                && manifest.build() == null
                && command.program().startsWith("./")
                && Files.notExists(sources.resolve(home).resolve(command.program()))
                && Builds.in(sources, "").isEmpty()) {
            throw new Unavailable(
                    Stage.PROGRAM,
                    "there is no "
                            + folder.resolve(home).resolve(command.program()).normalize());
        }
        return install(
                manifest.image(),
                List.of(),
                sandbox -> new SourceFolder(sources, sandbox, setup).install(manifest, home));
    }

    /** As {@link #fromFolder}, for a folder that is not trusted: its manifest cannot choose the image. */
    public Program fromSubmission(Path sources) throws IOException, Unavailable {
        Optional<Path> file = Builds.manifest(sources).map(sources::relativize);
        Manifest manifest = file.isPresent()
                ? Manifest.read(sources.resolve(file.get()), file.get().toString())
                : Manifest.NONE;
        Path home = file.map(Path::getParent).orElse(Path.of(""));
        return install(null, List.of(), sandbox -> new SourceFolder(sources, sandbox, setup).install(manifest, home));
    }

    private Program install(@Nullable String image, List<Path> copied, Steps steps) throws Unavailable {
        Sandbox sandbox = null;
        try {
            sandbox = setup.openSandbox(image, copied);
            Program program = new Program(sandbox, steps.take(sandbox), Origin.GIVEN, setup);
            sandbox = null;
            return program;
        } catch (IOException e) {
            throw new Unavailable(Stage.SANDBOX, BadInput.describe(e));
        } finally {
            if (sandbox != null) {
                sandbox.close();
            }
        }
    }

    /** Paths are relative to where the user stands. */
    private static Command located(Command command) throws Unavailable {
        Command anchored = command.anchored(HERE, Files::exists);
        String name = anchored.program();
        if (name.matches("[^=$]*/[^$]*") && Files.notExists(Path.of(name))) {
            throw new Unavailable(Stage.PROGRAM, name + ": no such file");
        } else if (name.startsWith("/") && !Files.isExecutable(Path.of(name))) {
            throw new Unavailable(
                    Stage.PROGRAM,
                    name + " is not executable: chmod +x it, name its interpreter before it,"
                            + " or give its folder to have it built");
        }
        return anchored;
    }

    /** A program may need its neighbours: these are the folders of the files named, and of their link targets. */
    private static List<Path> foldersOf(List<Command> commands) {
        List<Path> folders = new ArrayList<>();
        for (Path path :
                commands.stream().flatMap(command -> command.paths().stream()).toList()) {
            try {
                for (Path file : List.of(path, path.toRealPath())) {
                    Path folder = Files.isDirectory(file) ? file : file.getParent();
                    if (folder != null
                            && folder.getNameCount() > 0
                            && (Files.isRegularFile(file) || folder.equals(file))) {
                        folders.add(folder);
                    }
                }
            } catch (IOException notThere) {
                // Not a file of this machine: it may be one of the image.
            }
        }
        return folders;
    }
}
