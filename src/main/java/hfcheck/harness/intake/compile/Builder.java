package hfcheck.harness.intake.compile;

import hfcheck.harness.intake.compile.BuildFailure.Cause;
import hfcheck.harness.program.Command;
import hfcheck.harness.program.Origin;
import hfcheck.harness.text.Message;
import hfcheck.harness.text.Shown;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Builds a sandbox's copy of a project: first as the project asks, then, if that was not enough, in other ways. */
public final class Builder {
    private static final int MAX_BUILDS = 5;
    private static final int MAX_MAINS = 8;
    private static final int COMMANDS_AT_ONCE = 100;
    private static final Pattern NEEDS_OTHER_FILES = Pattern.compile(
            "undefined reference|Undefined symbols|multiple definition|duplicate (class|symbol)|cannot find symbol"
                    + "|Unbound module");

    private static final Pattern DID_NOT_COMPILE = Pattern.compile("(?ms): (fatal )?error\\b|^error\\b|\\[ERROR]"
            + "|^File \".*^Error\\b|undefined reference|No rule to make");

    /**
     * Another encoding, a newer standard, or an older one: a new compiler refuses some code that was once right. Or
     * OCaml's toplevel, which takes some code that its compiler does not.
     */
    private static final Pattern NEEDS_OTHER_OPTIONS = Pattern.compile("(?i)unmappable"
            + "|c\\+\\+ ?2|not a member of .std|concept"
            + "|reference to .{1,40} is ambiguous|c\\+\\+17 does not allow|-std=c23|expected 0, have"
            + "|error: .{1,300}\\[-W(implicit|incompatible-pointer|int-conversion|return-mismatch)"
            + "|\\| *#(use|load|require|open|directory)\\b|Multiple definition of the|cannot be generalized"
            + "|non-generalizable");

    private final SourceTree tree;
    private final Workbench bench;
    private final Path copy;
    private final Blame blame;
    private final BuildHistory history;
    private final Candidates products;
    private final Map<Origin.Build, BuildSystem> ownBuilds;
    private final List<Path> mains;
    private Duration spent = Duration.ZERO;

    public Builder(SourceTree tree, Workbench bench, Path copy) {
        this.tree = tree;
        this.bench = bench;
        this.copy = copy;
        this.blame = new Blame(tree, bench);
        this.history = new BuildHistory(tree, bench, copy);
        this.ownBuilds = BuildSystem.in(tree, bench.mavenOptions());
        this.mains = Language.ALL.stream()
                .flatMap(language -> language.mains(tree).stream())
                .toList();
        List<Path> crLf = Leftovers.withCrLf(tree);
        runAll(Stream.concat(Leftovers.runBits(tree).stream(), crLf.stream().map(Leftovers::toUnix))
                .toList());
        crLf.stream().limit(3).forEach(file -> history.note(Message.of("compile.crlf", Shown.name(file.toString()))));
        this.products = new Candidates(tree, bench.sandbox, copy);
    }

    public BuildHistory history() {
        return history;
    }

    /** Runs a build that a manifest states. */
    public List<Candidate> buildAsStated(Origin.Build build) {
        List<BuildControl> controls = BuildSystem.ALL.stream()
                .flatMap(system -> system.control(bench.mavenOptions()).stream())
                .filter(control -> build.script().matches("(?s).*\\b" + control.tool().command + "\\b.*"))
                .toList();
        List<Candidate> found = new ArrayList<>(attempt(build, controls));
        if (mains.isEmpty() && !history.aBuildFailed()) {
            found.addAll(products.shipped());
        }
        return found;
    }

    /** Runs the project's own builds. What came compiled counts only where there are no sources. */
    public List<Candidate> buildAsAsked() {
        boolean hasSources = ProjectSurvey.hasCompiledSources(tree);
        if (hasSources) {
            runAll(Leftovers.removals(tree));
        }
        List<Candidate> found = new ArrayList<>();
        ownBuilds.entrySet().stream().limit(MAX_BUILDS).forEach(own -> {
            if (found.stream().noneMatch(one -> covers(one, own.getKey()))) {
                found.addAll(attempt(own.getKey(), controlsOf(own.getValue())));
            }
        });
        if (!hasSources && !history.aBuildFailed()) {
            found.addAll(products.shipped());
        }
        return found;
    }

    private List<BuildControl> controlsOf(BuildSystem system) {
        return system.control(bench.mavenOptions()).stream().toList();
    }

    /** All that has been built so far, or has come compiled and counts. */
    public List<Candidate> ready() {
        return products.all();
    }

    private static boolean covers(Candidate product, Origin.Build build) {
        Origin.Build maker = product.build();
        return maker != null && SourceTree.isWithin(build.folder(), maker.folder());
    }

    /** The scripts in an interpreted language that this machine's interpreter is of the right age for. */
    public List<Candidate> scripts() {
        List<Candidate> admitted = new ArrayList<>();
        for (Path file : Scripts.programs(tree)) {
            Candidate script = Scripts.candidate(tree, file);
            if (history.admits(file, Command.of(script.words()).anchoredIfExplicit(copy))) {
                admitted.add(script);
            }
        }
        return admitted;
    }

    /** There are none after a failed build: a wrapper may need what did not build, and be blamed for that. */
    public List<Candidate> wrappers() {
        return history.aBuildFailed() || (made() == 0 && !mains.isEmpty()) ? List.of() : Scripts.wrappers(tree);
    }

    private long made() {
        return programsAmong(products.all());
    }

    /** Tests are not counted, as they are not among the mains. */
    private long programsAmong(List<Candidate> found) {
        return found.stream()
                .filter(one -> one.build() != null)
                .filter(one ->
                        !tree.isBystander(Path.of(one.words().get(one.words().size() - 1))))
                .count();
    }

    /** Whether the sources hold more programs than have been built. */
    public boolean couldBuildMore() {
        return lacksAProgram() || (made() == 0 && ownBuilds.containsValue(BuildSystem.MAKE));
    }

    /** Two builds may have made the same program, and both have failed on another. */
    private boolean lacksAProgram() {
        boolean failed = history.obstacle()
                .filter(failure -> !history.isBesideThePoint(failure))
                .isPresent();
        return made() < mains.size() || (failed && !mains.isEmpty());
    }

    /** Runs the makefiles' other targets, and then the compiler itself. */
    public List<Candidate> buildMore() {
        List<Candidate> found = new ArrayList<>();
        for (Path makefile : tree.named(BuildSystem.MAKE.marker())) {
            List<String> targets = MakeTargets.of(tree.text(makefile));
            ownBuilds.keySet().stream()
                    .filter(build -> BuildSystem.MAKE.equals(ownBuilds.get(build)) && !targets.isEmpty())
                    .filter(build -> build.folder().equals(SourceTree.folderOf(makefile)))
                    .limit(1)
                    .map(build -> new Origin.Build(build.folder(), build.script() + " -k " + String.join(" ", targets)))
                    .forEach(build -> found.addAll(attempt(build, controlsOf(BuildSystem.MAKE))));
        }
        if (lacksAProgram() && ownBuilds.values().stream().noneMatch(BuildSystem::isIndispensable)) {
            found.addAll(compileDirectly());
        }
        return found;
    }

    private List<Candidate> compileDirectly() {
        List<Candidate> found = new ArrayList<>();
        List<BuildFailure> failures = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Language language : Language.ALL) {
            for (Path main : language.mains(tree).stream()
                    .limit(Math.max(0, MAX_MAINS - names.size()))
                    .toList()) {
                String name = SourceTree.stem(main).replaceAll("\\W", "_");
                while (!names.add(name)) {
                    name += "_";
                }
                compile(new DirectBuilds(tree, language, main), "built/" + name, failures).stream()
                        // A Java class that another one uses is compiled with each.
                        .filter(product ->
                                product.words().size() == 1 || product.name().equals(SourceTree.stem(main)))
                        .forEach(found::add);
            }
        }
        history.compiledDirectly(!found.isEmpty(), failures);
        return found;
    }

    /** Other files or options are tried only where the compiler's complaint suggests them. The first one counts. */
    private List<Candidate> compile(DirectBuilds builds, String program, List<BuildFailure> failures) {
        BuildFailure kept = null;
        for (List<String> scripts : builds.scripts(program)) {
            String complaint = "";
            for (String script : scripts) {
                Origin.Build build = new Origin.Build(Path.of(""), "mkdir -p built && " + script);
                ProjectPart part = builds.part(build.label());
                Workbench.Ran ran = run(build);
                if (ran.ending().succeeded()) {
                    history.built(part);
                    return products.madeBy(build);
                }
                kept = kept == null
                        ? blame.of(part, ran)
                        : kept.cause() == Cause.PROJECT
                                ? blame.wrongVersion(part, ran.log()).orElse(kept)
                                : kept;
                history.failedAs(kept.part(), build);
                complaint = ran.log();
                if (!NEEDS_OTHER_OPTIONS.matcher(complaint).find()) {
                    break;
                }
            }
            if (!NEEDS_OTHER_FILES.matcher(complaint).find()) {
                break;
            }
        }
        Optional.ofNullable(kept).ifPresent(failures::add);
        return List.of();
    }

    /** A build that fails may have made the program first, and only then failed on its tests or its report. */
    private List<Candidate> attempt(Origin.Build build, List<BuildControl> controls) {
        ProjectPart part = ProjectSurvey.partUnder(tree, build.folder(), build.label(), controls);
        Workbench.Ran ran = run(build);
        List<Candidate> found = products.madeBy(build);
        if (!found.isEmpty()) {
            history.built(part);
            long wanted = mains.stream().filter(part.sources()::contains).count();
            if (ran.ending().succeeded()
                    || programsAmong(found) >= wanted
                    || !DID_NOT_COMPILE.matcher(ran.log()).find()) {
                history.completed(part);
            }
        }
        if (!ran.ending().succeeded()) {
            history.failedAs(part, build);
            history.failed(blame.of(part, ran));
        }
        return found;
    }

    private Workbench.Ran run(Origin.Build build) {
        Duration left = bench.setup.buildTimeLimit().minus(spent);
        Duration least = bench.setup.timeout();
        Workbench.Ran ran =
                bench.run(copy.resolve(build.folder()), build.script(), left.compareTo(least) < 0 ? least : left);
        spent = spent.plus(ran.elapsed());
        return ran;
    }

    /** Whether another toolchain is worth a try: something has failed, and there is time left. */
    public boolean mayDoBetterElsewhere() {
        return history.troubles() > 0 && spent.compareTo(bench.setup.buildTimeLimit()) < 0;
    }

    /** The build to write in a manifest that somebody is to finish. */
    public Optional<Origin.Build> likeliestBuild() {
        return history.failure()
                .flatMap(history::buildOf)
                .or(() -> ownBuilds.keySet().stream().findFirst());
    }

    private void runAll(List<String> commands) {
        for (int i = 0; i < commands.size(); i += COMMANDS_AT_ONCE) {
            List<String> some = commands.subList(i, Math.min(commands.size(), i + COMMANDS_AT_ONCE));
            bench.sandbox.script(copy, String.join("\n", some), Workbench.QUICK);
        }
    }
}
