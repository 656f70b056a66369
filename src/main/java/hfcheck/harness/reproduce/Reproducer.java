package hfcheck.harness.reproduce;

import hfcheck.format.Rule;
import hfcheck.harness.cases.Data;
import hfcheck.harness.diagnosis.Diagnosis.Cause;
import hfcheck.harness.diagnosis.Finding;
import hfcheck.harness.judge.HfFile;
import hfcheck.harness.judge.Role;
import hfcheck.harness.matrix.ProgramRuns;
import hfcheck.harness.matrix.RunJudge;
import hfcheck.harness.program.Call;
import hfcheck.harness.program.Program;
import hfcheck.harness.runner.Ending;
import hfcheck.harness.runner.LocalSandbox;
import hfcheck.harness.runner.Run;
import hfcheck.harness.runner.Sandbox;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives each finding of one program its "Try it" command, and keeps the promise by running that command. */
public final class Reproducer {
    private static final int TRIES = 3;
    private static final int TRIES_OF_A_CRASH = 5;

    /** Larger data takes too long to try more than twice. */
    private static final int LARGE = 256 << 10;

    private static final int ENDLESS_BYTES = 1 << 20;
    private static final String OUTPUT = "output";

    private final ProgramRuns runs;
    private final RunJudge judge;
    private final SavedFiles saved;
    private final boolean ownFormat;

    private record Attempt(Finding finding, String command, int shown, int tries) {}

    public Reproducer(ProgramRuns runs, RunJudge judge, SavedFiles saved) {
        this.runs = runs;
        this.judge = judge;
        this.saved = saved;
        this.ownFormat = runs.program().setup().ownFormat();
    }

    public Finding reproduce(Cause cause) throws IOException {
        String name = saved.freeName(cause.finding().rule());
        Optional<Sandbox> sandbox = runs.program().sandbox();
        if (sandbox.isEmpty()) {
            saved.write(name, cause.finding(), Map.of(givenName(cause.finding().role()), cause.smallest()));
            return cause.finding();
        }
        Attempt attempt = attempt(cause, name, sandbox.get());
        if (attempt.shown < attempt.tries && cause.finding().rule() != Rule.TIMEOUT) {
            attempt = attempt(cause.unshrunk().get(), name, sandbox.get());
        }
        if (attempt.shown == attempt.tries) {
            return attempt.finding.shownBy(attempt.command, List.of());
        }
        String note = attempt.shown == 0
                ? "When the saved input was tried again, the fault did not show. It is in "
                        + saved.shownAs().resolve(name) + "."
                : "The command showed the fault in " + attempt.shown + " of " + attempt.tries
                        + " tries, so run it several times.";
        return attempt.finding.shownBy(attempt.shown == 0 ? null : attempt.command, List.of(note));
    }

    private Attempt attempt(Cause cause, String name, Sandbox sandbox) throws IOException {
        Finding finding = cause.finding();
        Role role = finding.role();
        byte[] given = cause.smallest();
        Program program = runs.program()
                .laidOut(cause.layout(), role == Role.ENCODER, given)
                .orElse(runs.program());
        Map<String, byte[]> files = script(cause, program, sandbox);
        Path place = saved.write(name, finding, files);
        String command = saved.command(name);
        Rehearsal rehearsal = sandbox instanceof LocalSandbox && saved.isWhereTheUserStands()
                ? Rehearsal.asPrinted(sandbox, place, command)
                : Rehearsal.inside(sandbox, files, program.origin().copy());

        boolean waits = finding.rule() == Rule.TIMEOUT;
        int tries = waits ? 1 : given.length > LARGE ? 2 : finding.rule() == Rule.CRASH ? TRIES_OF_A_CRASH : TRIES;
        Duration limit = waits
                ? program.setup().timeout()
                : program.setup().timeLimit(8L * given.length).multipliedBy(2);
        int shown = 0;
        for (int i = 0; i < tries; i++) {
            Optional<Run> run = role == Role.ENCODER
                    ? rehearsal.run(program.encoder(), compressedName(), given.length, limit, waits)
                    : rehearsal.run(program.decoder(), OUTPUT, given.length, limit, waits);
            shown += run.isPresent() && shows(cause, run.get()) ? 1 : 0;
        }
        return new Attempt(finding, command, shown, tries);
    }

    private boolean shows(Cause cause, Run run) {
        Finding finding = cause.finding();
        Ending.Kind ending = run.ending().kind();
        if (finding.rule() == Rule.OUTPUT_LIMIT) {
            return ending == Ending.Kind.TOO_MUCH_OUTPUT
                    || ending == Ending.Kind.OUT_OF_TIME
                    || run.size() >= endlessBytes(cause);
        }
        // Side files count towards the size, and the script does not hand them back.
        boolean hidden = finding.rule() == Rule.OPTIMAL
                && !runs.program().usualSideFiles().isEmpty();
        return (hidden && run.output() != null)
                || judge.judge(runs, finding.role(), cause.smallest(), run).stream()
                        .anyMatch(fault -> fault.rule() == finding.rule());
    }

    private static long endlessBytes(Cause cause) {
        return ENDLESS_BYTES + (long) cause.smallest().length / 512 * 512 * 8;
    }

    private Map<String, byte[]> script(Cause cause, Program program, Sandbox sandbox) {
        Finding finding = cause.finding();
        Role role = finding.role();
        byte[] given = cause.smallest();
        TryScript script = new TryScript(program.origin().copy());
        saved.leadToTheProgram(script, program, sandbox);
        script.save(givenName(role), given);
        if (finding.evidence().message().contains("Fatal error: exception")) {
            script.line("export OCAMLRUNPARAM=b");
        }
        if (finding.rule() == Rule.OUTPUT_LIMIT) {
            script.line("say 'It writes far too much, so its files are cut off at a few megabytes.'");
            script.line("ulimit -f " + endlessBytes(cause) / 512);
        }
        if (role != Role.DECODER) {
            Call encoder = program.encoder();
            String path = resultPath(program, encoder, role == Role.ENCODER ? cause : null);
            script.call("encode", encoder, "input", compressedName(), path, Map.of(), Set.of());
        }
        if (role == Role.ROUND_TRIP) {
            Call decoder = program.decoder();
            Set<String> sideFiles = program.encoder().results().sideFiles();
            script.call(
                    "decode",
                    decoder,
                    compressedName(),
                    OUTPUT,
                    resultPath(program, decoder, cause),
                    Map.of(),
                    sideFiles);
            script.compare(OUTPUT, "input");
        } else if (role == Role.DECODER) {
            Call decoder = program.decoder();
            String path = resultPath(program, decoder, cause);
            script.call("decode", decoder, compressedName(), OUTPUT, path, runs.sideFilesOf(given), Set.of());
            if (!ownFormat && finding.evidence().wanted() != null) {
                script.save(TryScript.EXPECTED, HfFile.read(given).content());
                script.compare(OUTPUT, TryScript.EXPECTED);
            }
        }
        return script.finish();
    }

    /** A program that chooses the name is run once, to see what it chooses. Null stands for its usual choice. */
    private String resultPath(Program program, Call call, @Nullable Cause cause) {
        String usual = Objects.requireNonNullElse(
                call.results().name(), call.placement().outPath());
        if (!call.writesFiles() || (cause != null && cause.finding().rule() == Rule.TIMEOUT)) {
            return usual;
        }
        byte[] given = cause == null ? Data.withCounts(2, 4, 8, 16) : cause.smallest();
        if (cause != null && cause.finding().role() == Role.ROUND_TRIP) {
            Run encoding = program.encode(given, false);
            return Optional.ofNullable(encoding.output())
                    .flatMap(file -> program.resultPath(call, file, encoding.sideFiles()))
                    .orElse(usual);
        }
        return program.resultPath(call, given, runs.sideFilesOf(given)).orElse(usual);
    }

    private String givenName(Role role) {
        return role == Role.DECODER ? compressedName() : "input";
    }

    private String compressedName() {
        return ownFormat ? "compressed" : "input.hf";
    }
}
