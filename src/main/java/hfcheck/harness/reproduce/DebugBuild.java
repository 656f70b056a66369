package hfcheck.harness.reproduce;

import static java.nio.charset.StandardCharsets.UTF_8;

import hfcheck.harness.diagnosis.LineFinder;
import hfcheck.harness.judge.Death;
import hfcheck.harness.judge.Role;
import hfcheck.harness.judge.SourceLines;
import hfcheck.harness.matrix.ProgramRuns;
import hfcheck.harness.program.Call;
import hfcheck.harness.program.Origin;
import hfcheck.harness.runner.Job;
import hfcheck.harness.runner.Runner;
import hfcheck.harness.runner.Sandbox;
import hfcheck.harness.runner.Shell;
import hfcheck.harness.text.Printable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the line of a crash. If the program does not print it, it is run with OCaml's backtraces on; and if we built
 * it, it is built once more beside the first copy, with debug information and sanitizers. No verdict comes from there.
 */
public final class DebugBuild implements LineFinder {
    private static final String SETTINGS = "env OCAMLRUNPARAM=b RUST_BACKTRACE=0 ASAN_OPTIONS=detect_leaks=0"
            + ":handle_abort=1:handle_sigill=1:allocator_may_return_null=1:hard_rss_limit_mb=1500 ";
    private static final Pattern SANITIZER_ERROR =
            Pattern.compile("AddressSanitizer: (?:attempting )?([a-z]+(?:-[a-z]+)+)");

    private final ProgramRuns runs;
    private final Origin origin;
    private final Map<List<Object>, Optional<String>> found = new HashMap<>();
    private @Nullable Boolean built;

    public DebugBuild(ProgramRuns runs) {
        this.runs = runs;
        this.origin = runs.program().origin();
    }

    @Override
    public Optional<String> find(Role role, byte[] given, Death death, boolean mayRun) {
        Sandbox sandbox = runs.program().sandbox().orElse(null);
        if (death.line() != null || !mayRun || sandbox == null || death.forWantOfMemory()) {
            return Optional.ofNullable(death.line()).map(this::fromTheProjectsTop);
        }
        return found.computeIfAbsent(
                List.of(role, ByteBuffer.wrap(given)),
                untried -> lineIn(sandbox, false, role, given)
                        .or(() -> isBuilt(sandbox) ? lineIn(sandbox, true, role, given) : Optional.empty())
                        .map(this::fromTheProjectsTop));
    }

    private Optional<String> lineIn(Sandbox sandbox, boolean second, Role role, byte[] given) {
        Call dying =
                role == Role.ENCODER ? runs.program().encoder() : runs.program().decoder();
        String input = dying.placement().storedAs().get(0);
        Runner debugging = sandbox.changing(job -> {
            // In a round trip, a sanitizer must not stop the encoder before the decoder has its turn.
            boolean moved = second && job.inputName().equals(input);
            String command = moved ? job.command().replace(String.valueOf(origin.copy()), secondCopy()) : job.command();
            return job.with(SETTINGS + command, job.timeLimit().multipliedBy(2), Job.Purpose.TRIAL);
        });
        return runs.runAgain(runs.program().through(debugging), role, given)
                .filter(run -> !run.ending().succeeded())
                .map(run -> Printable.decode(run.stderr()))
                .flatMap(printed -> SourceLines.in(printed).map(line -> line + errorNamedIn(printed)));
    }

    private static String errorNamedIn(String printed) {
        Matcher error = SANITIZER_ERROR.matcher(printed);
        return error.find() ? " (" + error.group(1).replace('-', ' ') + ")" : "";
    }

    /** A build that fails may have made the program first, so only a run tells. */
    private boolean isBuilt(Sandbox sandbox) {
        Origin.Build build = origin.build();
        Path copy = origin.copy();
        if (built == null) {
            built = build != null && copy != null;
            if (build != null && copy != null) {
                String script = "set -- " + Shell.quote(secondCopy()) + " " + Shell.quote("./" + build.folder()) + " "
                        + Shell.quote(build.script().replace(copy.toString(), secondCopy())) + "\n" + resource();
                sandbox.script(copy, script, runs.program().setup().buildTimeLimit());
            }
        }
        return built;
    }

    private String secondCopy() {
        return origin.copy() + "-debug";
    }

    private String fromTheProjectsTop(String line) {
        return line.replace(secondCopy() + "/", "")
                .replace(origin.copy() + "/", "")
                .replaceFirst("^\\./", "");
    }

    private static String resource() {
        try (InputStream script = DebugBuild.class.getResourceAsStream("debug-build.sh")) {
            return new String(Objects.requireNonNull(script).readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
