package hfcheck.harness.intake.compile;

import hfcheck.harness.intake.compile.BuildFailure.Cause;
import hfcheck.harness.program.Command;
import hfcheck.harness.program.Origin;
import hfcheck.harness.runner.Shell;
import hfcheck.harness.text.Message;
import hfcheck.harness.text.Shown;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which parts of a project were built, which failed, and which of those failures speaks for the project. */
public final class BuildHistory {
    /** No build tool or library would have got past this. */
    private static final Pattern TYPING_MISTAKE = Pattern.compile("Error: Syntax error|error: .{0,20}expected");

    private static final int MAX_STARTS = 6;

    private final SourceTree tree;
    private final Workbench bench;
    private final Path copy;
    private final Blame blame;
    private final List<ProjectPart> built = new ArrayList<>();

    /** The project's own builds that made what they were for, though a test or a step after that may have failed. */
    private final List<ProjectPart> complete = new ArrayList<>();

    private final List<BuildFailure> failures = new ArrayList<>();
    private final Map<ProjectPart, Origin.Build> builds = new HashMap<>();
    private final List<Message> notes = new ArrayList<>();
    private boolean madeUpFor;

    BuildHistory(SourceTree tree, Workbench bench, Path copy) {
        this.tree = tree;
        this.bench = bench;
        this.copy = copy;
        this.blame = new Blame(tree, bench);
    }

    void note(Message note) {
        notes.add(note);
    }

    void built(ProjectPart part) {
        built.add(part);
    }

    void completed(ProjectPart part) {
        complete.add(part);
    }

    void failedAs(ProjectPart part, Origin.Build build) {
        builds.putIfAbsent(part, build);
    }

    void failed(BuildFailure failure) {
        failures.add(failure);
    }

    Optional<Origin.Build> buildOf(BuildFailure failure) {
        return Optional.ofNullable(builds.get(failure.part()));
    }

    /**
     * The compiler alone stands in for the project's builds if it builds every program. Where it fails too, that says
     * nothing against a project whose own build this machine could not run, unless it shows a typing mistake.
     */
    void compiledDirectly(boolean madeSome, List<BuildFailure> failed) {
        if (madeSome) {
            failures.stream()
                    .filter(one -> builds.containsKey(one.part()))
                    .findFirst()
                    .ifPresent(own ->
                            note(Message.of("compile.directly", own.part().label())));
        }
        boolean mistyped = failed.stream()
                .anyMatch(one ->
                        !one.isOurs() && TYPING_MISTAKE.matcher(one.log()).find());
        madeUpFor |= failures.removeIf(own ->
                builds.containsKey(own.part()) && (failed.isEmpty() || (mistyped && own.cause() == Cause.MISSING)));
        failures.addAll(failed);
    }

    /**
     * Reads a script as its interpreter would, and starts it. Only one that needs another version of that interpreter
     * is not to be run.
     */
    boolean admits(Path script, Command start) {
        Interpreter interpreter = Interpreter.of(script).orElseThrow();
        List<Path> files = Scripts.withImports(tree, script);
        ProjectPart part = new ProjectPart(
                Message.verbatim(Shown.name(script.toString())), script, files, List.of(interpreter.control()));
        Optional<BuildFailure> failure = blame.wrongVersion(part, "");
        if (failure.isEmpty() && !interpreter.check().isEmpty()) {
            String names = files.stream().map(file -> Shell.quote("./" + file)).collect(Collectors.joining(" "));
            Workbench.Ran ran = bench.run(copy, interpreter.check() + " " + names, Workbench.QUICK);
            failure = ran.ending().succeeded() ? refusedByRuntime(part, start) : Optional.of(blame.of(part, ran));
        }
        failure.ifPresentOrElse(failures::add, () -> built(part));
        return failure.filter(one -> one.cause() == Cause.VERSION).isEmpty();
    }

    private Optional<BuildFailure> refusedByRuntime(ProjectPart part, Command start) {
        Workbench.Ran ran = bench.runAside(start.toRun("absent", "absent"), bench.setup.timeout());
        return ran.ending().succeeded() ? Optional.empty() : blame.wrongVersion(part, ran.log());
    }

    /** Reads the scripts that a stated command gives to their usual interpreter. */
    public void checkScriptsOf(Command command) {
        List<String> words = command.values();
        for (Path file : tree.named(Interpreter.SOURCES)) {
            if (words.contains(Interpreter.of(file).orElseThrow().tool().command)
                    && (words.contains(file.toString()) || words.contains("./" + file))) {
                admits(file, command.anchored(copy, path -> path.normalize().equals(copy.resolve(file))));
            }
        }
    }

    /**
     * For programs that did not work: asks whether Java or OCaml's toplevel is of the wrong age for them, and then runs
     * the tools' controls.
     */
    public Optional<BuildFailure> checkMachine(List<Command> commands) {
        List<Command> inJava = commands.stream()
                .filter(command -> command.program().equals("java"))
                .toList();
        List<BuildControl> controls = Stream.concat(
                        built.stream().flatMap(part -> part.controls().stream()),
                        inJava.stream().map(command -> Language.of(Tool.JAVA).control()))
                .distinct()
                .toList();
        ProjectPart all = new ProjectPart(Message.verbatim(""), Path.of(""), List.of(), controls);
        return (all.tools().contains(Tool.OCAML) ? commands : inJava)
                .stream()
                        .limit(MAX_STARTS)
                        .flatMap(command -> refusedByRuntime(all, command).stream())
                        .findFirst()
                        .or(() -> blame.brokenTool(all));
    }

    boolean aBuildFailed() {
        return failures.stream().anyMatch(one -> builds.containsKey(one.part()));
    }

    /** The failure of the largest part, among those that nothing has made up for. */
    public Optional<BuildFailure> failure() {
        return largest(failures.stream());
    }

    private Optional<BuildFailure> largest(Stream<BuildFailure> some) {
        return some.min(Comparator.comparingLong(one -> -one.part().size(tree)));
    }

    /** The failure that may be why a program is missing. */
    public Optional<BuildFailure> obstacle() {
        return largest(failures.stream().filter(one -> one.isOurs() || !complete.contains(one.part())));
    }

    /**
     * Whether the project has more to offer than the part that failed. That part is then an early draft, a helper or
     * a report: the project's own build does without it, or another part, outside it and at least half as large, was
     * built.
     */
    public boolean isBesideThePoint(BuildFailure failure) {
        ProjectPart failed = failure.part();
        if (!failure.isOurs() && complete.stream().anyMatch(part -> SourceTree.isWithin(failed.home(), part.home()))) {
            return true;
        }
        return built.stream()
                .anyMatch(part -> !SourceTree.isWithin(part.home(), failed.home())
                        && failures.stream().noneMatch(other -> other.part().equals(part))
                        && 2 * part.size(tree) >= failed.size(tree));
    }

    /**
     * A part that this machine is too old or too new for, and that may be the real program. What was built beside it
     * may be an early draft, so it is not to be judged.
     */
    public Optional<BuildFailure> outOfReach() {
        long largest = built.stream().mapToLong(part -> part.size(tree)).max().orElse(0);
        return failures.stream()
                .filter(one -> one.cause() == Cause.VERSION && !built.contains(one.part()))
                .filter(one -> 2 * one.part().size(tree) >= largest)
                .findFirst();
    }

    /** Fewer is better. A failure that was made up for counts less than one that was not. */
    public int troubles() {
        return 2 * failures.size() + (madeUpFor ? 1 : 0);
    }

    /** The versions of the tools that were used. */
    public Map<Tool, String> versions() {
        Set<Tool> tools = EnumSet.noneOf(Tool.class);
        Stream.concat(built.stream(), failures.stream().map(BuildFailure::part))
                .forEach(part -> tools.addAll(part.tools()));
        return bench.versions(tools);
    }

    public List<Message> versionsNote() {
        return Blame.note(versions());
    }

    /** What its author should know of how it was built. */
    public List<Message> notes() {
        Stream<Message> unbuilt = failure().stream()
                .filter(one -> !built.contains(one.part()))
                .map(one -> Message.of("compile.part-failed", one.part().label()));
        return Stream.concat(notes.stream(), unbuilt).toList();
    }
}
