package hfcheck.harness.intake;

import hfcheck.harness.intake.compile.BuildFailure;
import hfcheck.harness.intake.compile.BuildHistory;
import hfcheck.harness.intake.compile.Builder;
import hfcheck.harness.intake.compile.Candidate;
import hfcheck.harness.intake.compile.MissingTools;
import hfcheck.harness.intake.compile.ProjectSurvey;
import hfcheck.harness.intake.compile.SourceTree;
import hfcheck.harness.intake.compile.Toolchain;
import hfcheck.harness.intake.compile.Workbench;
import hfcheck.harness.intake.discover.Discovery;
import hfcheck.harness.io.Progress;
import hfcheck.harness.program.Command;
import hfcheck.harness.program.Invocation;
import hfcheck.harness.program.Origin;
import hfcheck.harness.program.Program;
import hfcheck.harness.program.Setup;
import hfcheck.harness.program.Unavailable;
import hfcheck.harness.program.Unavailable.Stage;
import hfcheck.harness.runner.Sandbox;
import hfcheck.harness.runner.Shell;
import hfcheck.harness.text.Message;
import hfcheck.harness.text.Shown;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gets from a folder to a program, with one toolchain: copies it into a sandbox, builds it, and proves its calls. */
final class SourceFolder {
    private static final Duration QUICK = Duration.ofSeconds(30);
    private static final int SOURCES_NAMED = 5;

    /**
     * @param home the folder of the manifest, relative to the top of the sources
     * @param doubted whether the manifest counts only if its calls turn out to be the real ones
     * @param lasting whether the sources will still be there after the run
     */
    record Project(Path sources, Path home, Manifest manifest, boolean doubted, boolean lasting) {}

    private final Project project;
    private final SourceTree tree;
    private final Sandbox sandbox;
    private final Toolchain toolchain;
    private final Setup setup;
    private final Path top;

    /** The folder of the copy that holds the manifest, or else its top. */
    private final Path copy;

    private final Builder builder;
    private final BuildHistory history;
    private final Progress progress;
    private Discovery discovery;
    private @Nullable BuildFailure blamed;
    private boolean lacksSomething;

    SourceFolder(Project project, SourceTree tree, Sandbox sandbox, Toolchain toolchain, Setup setup, Progress progress)
            throws IOException {
        progress.update(0, 0, Message.of("intake.building"));
        this.project = project;
        this.tree = tree;
        this.sandbox = sandbox;
        this.toolchain = toolchain;
        this.setup = setup;
        this.top = sandbox.stage(project.sources);
        this.copy = top.resolve(project.home);
        this.builder = new Builder(tree, new Workbench(sandbox, setup, toolchain, top), copy);
        this.history = builder.history();
        this.progress = progress;
        this.discovery = new Discovery(sandbox, tree, "", this::onHost, setup, progress);
    }

    BuildHistory history() {
        return history;
    }

    /** The failure that was given as the reason for there being no program, if one was. */
    @Nullable
    BuildFailure blamed() {
        return blamed;
    }

    boolean mayDoBetterElsewhere() {
        return lacksSomething || builder.mayDoBetterElsewhere();
    }

    Program install() throws Unavailable {
        return project.doubted ? installDoubting() : installAsStated();
    }

    private Program installAsStated() throws Unavailable {
        Manifest manifest = project.manifest;
        try {
            return manifest.encode() == null && manifest.decode() == null
                    ? search(manifest, build(manifest))
                    : follow(manifest);
        } catch (Unavailable e) {
            lacksSomething = e.stage() == Stage.TOOL;
            throw e.withDraft(DraftManifest.of(e, manifest, builder.likeliestBuild(), discovery, tree)::text);
        }
    }

    private Program installDoubting() throws Unavailable {
        try {
            Program stated = installAsStated();
            if (discovery.provesItsCalls()) {
                return stated;
            }
        } catch (Unavailable notAsStated) {
            // The search says what is there.
        }
        discovery = new Discovery(sandbox, tree, "", this::onHost, setup, progress);
        return search(Manifest.NONE, builder.ready());
    }

    private List<Candidate> build(Manifest manifest) {
        return manifest.build() == null
                ? builder.buildAsAsked()
                : builder.buildAsStated(new Origin.Build(Path.of(""), manifest.build()));
    }

    private Program follow(Manifest manifest) throws Unavailable {
        List<Candidate> products = new ArrayList<>(build(manifest));
        List<Command> commands = Stream.of(manifest.encode(), manifest.decode())
                .filter(Objects::nonNull)
                .toList();
        if (manifest.build() == null
                && builder.couldBuildMore()
                && commands.stream().anyMatch(this::lacksAFile)) {
            products.addAll(builder.buildMore());
        }
        if (manifest.build() != null || commands.stream().anyMatch(this::lacksAFile) || products.isEmpty()) {
            refuseFor(history.obstacle());
        }
        commands.forEach(history::checkScriptsOf);
        refuseFor(history.outOfReach());
        Invocation encode = ready(manifest.encode(), manifest.encodeInput());
        Invocation decode = ready(manifest.decode(), manifest.decodeInput());
        List<Command> ready = Stream.of(encode, decode)
                .filter(Objects::nonNull)
                .map(Invocation::command)
                .toList();
        Discovery.Found found;
        try {
            found = discovery.settle(encode, decode);
        } catch (Unavailable cannotStart) {
            refuseFor(history.checkMachine(ready));
            throw cannotStart;
        }
        if (!discovery.provesItsCalls()) {
            refuseFor(history.checkMachine(ready));
        }
        return program(
                found,
                manifest.build() != null ? new Origin.Build(Path.of(""), manifest.build()) : maker(products, found));
    }

    private boolean lacksAFile(Command command) {
        return command.anchored(copy, this::exists).toRun("", "").matches("(?s)(.*[ '])?\\./.*");
    }

    private @Nullable Invocation ready(@Nullable Command command, String answers) throws Unavailable {
        if (command == null) {
            return null;
        }
        Command anchored = command.anchored(copy, this::exists);
        if (anchored.program().startsWith("./")) {
            throw new Unavailable(Stage.PROGRAM, Message.of("intake.not-there", anchored.program()));
        } else if (anchored.program().startsWith(top.toString())) {
            // A download or a zip file loses the run bit.
            succeeds("chmod u+x " + Shell.quote(anchored.program()));
        }
        return Invocation.of(anchored.under(toolchain.assignments()), answers);
    }

    private Program search(Manifest manifest, List<Candidate> built) throws Unavailable {
        List<Candidate> candidates = new ArrayList<>(built);
        candidates.addAll(builder.scripts());
        candidates.addAll(builder.wrappers());
        discovery.add(candidates, this::anchor);
        if (manifest.build() == null && builder.couldBuildMore() && !discovery.findsBothHalvesSoon()) {
            List<Candidate> more = new ArrayList<>(builder.buildMore());
            builder.wrappers().stream()
                    .filter(wrapper -> !candidates.contains(wrapper))
                    .forEach(more::add);
            discovery.add(more, this::anchor);
            candidates.addAll(more);
        }
        refuseFor(history.outOfReach());
        Optional<Discovery.Found> found = discovery.find();
        if (found.filter(one -> one.calls().encoder() != null && one.calls().decoder() != null)
                .isEmpty()) {
            // A half that is missing may be the one that did not build.
            refuseFor(history.obstacle().filter(failure -> found.isPresent() || !history.isBesideThePoint(failure)));
            refuseFor(history.checkMachine(candidates.stream().map(this::anchor).toList()));
        }
        if (found.isPresent()) {
            return program(found.get(), maker(candidates, found.get()));
        }
        Unavailable none = discovery.failure().orElseGet(this::nothingToRun);
        List<Message> details = new ArrayList<>(none.details());
        history.failure().ifPresent(failure -> {
            details.add(Message.of("intake.another-part"));
            details.add(failure.headline());
            details.addAll(failure.details());
        });
        throw new Unavailable(none.stage(), none.headline(), details);
    }

    private void refuseFor(Optional<BuildFailure> failure) throws Unavailable {
        if (failure.isPresent()) {
            blamed = failure.get();
            List<Message> details = new ArrayList<>(blamed.details());
            details.addAll(blamed.isOurs() ? List.of() : history.versionsNote());
            throw new Unavailable(blamed.stage(), blamed.headline(), details);
        }
    }

    private Unavailable nothingToRun() {
        Optional<Message> unsupported = MissingTools.unsupported(tree);
        if (unsupported.isPresent()) {
            return new Unavailable(Stage.TOOL, unsupported.get());
        }
        List<String> sources = ProjectSurvey.sources(tree).stream()
                .limit(SOURCES_NAMED)
                .map(file -> Shown.name(file.toString()))
                .toList();
        Message otherwise = sources.isEmpty() ? Message.of("intake.nothing") : Message.of("intake.no-main", sources);
        return new Unavailable(
                Stage.PROGRAM,
                builder.likeliestBuild()
                        .map(build -> Message.of("intake.makes-nothing", build.label()))
                        .orElse(otherwise));
    }

    /** What a compiler made for the processor needs no toolchain to run. */
    private Command anchor(Candidate candidate) {
        boolean compiled = candidate.build() != null && candidate.words().size() == 1;
        return Command.of(candidate.words()).anchoredIfExplicit(copy).under(compiled ? "" : toolchain.assignments());
    }

    /** The builds that made the two halves, as one. */
    private static Origin.@Nullable Build maker(List<Candidate> candidates, Discovery.Found found) {
        List<String> calls = Stream.of(found.calls().encoder(), found.calls().decoder())
                .filter(Objects::nonNull)
                .map(call -> call.invocation().command() + " ")
                .toList();
        List<Origin.Build> builds = candidates.stream()
                .filter(candidate -> calls.stream().anyMatch(call -> call.startsWith(candidate + " ")))
                .map(Candidate::build)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        if (builds.size() < 2) {
            // A wrapper script may start whatever was built.
            return Stream.concat(
                            builds.stream(),
                            candidates.stream().map(Candidate::build).filter(Objects::nonNull))
                    .findFirst()
                    .orElse(null);
        }
        return new Origin.Build(
                Path.of(""),
                builds.stream().map(build -> "(" + build.fromTop() + ")").collect(Collectors.joining("; ")));
    }

    private Program program(Discovery.Found found, Origin.@Nullable Build build) {
        List<Message> notes = new ArrayList<>(history.notes());
        if (build != null && !found.notes().isEmpty()) {
            notes.add(Message.of("intake.built-with", build.label()));
        }
        notes.addAll(history.versionsNote());
        notes.addAll(found.notes());
        Origin.Build fromTop = build == null
                ? null
                : new Origin.Build(project.home.resolve(build.folder()), build.script(), toolchain.preamble());
        Origin origin = new Origin(project.lasting ? project.sources : null, top, fromTop, notes);
        return new Program(sandbox, found.calls(), origin, setup);
    }

    private boolean exists(Path path) {
        return succeeds("test -e " + Shell.quote(path.toString()));
    }

    private boolean succeeds(String script) {
        return sandbox.script(top, script, QUICK).ending().succeeded();
    }

    /**
     * A manifest may name any path, and must not get us to open it outside the sandbox. What a build has made is not
     * the file of that name that came with the sources.
     */
    private Path onHost(Path inSandbox) {
        Path path = inSandbox.normalize();
        boolean rebuilt = builder.ready().stream()
                .anyMatch(one -> one.build() != null
                        && path.equals(copy.resolve(one.words().get(0)).normalize()));
        return path.startsWith(top) && !rebuilt ? project.sources.resolve(top.relativize(path)) : Path.of("/dev/null");
    }
}
