package hfcheck.harness.intake;

import hfcheck.harness.cases.Recipe;
import hfcheck.harness.judge.Words;
import hfcheck.harness.program.Call;
import hfcheck.harness.program.Command;
import hfcheck.harness.program.Executables;
import hfcheck.harness.program.Program;
import hfcheck.harness.program.Setup;
import hfcheck.harness.program.Unavailable;
import hfcheck.harness.runner.Job;
import hfcheck.harness.runner.Run;
import hfcheck.harness.runner.Sandbox;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A first run, so that a program that cannot start is reported as that and not as breaking every rule. */
final class Launch {
    static final Recipe SAMPLE = Recipe.of("abracadabra");

    /** A program that cannot start says so at once. */
    private static final Duration TIME_LIMIT = Duration.ofSeconds(1);

    private static final Pattern RUNTIME_COMPLAINT = Pattern.compile(
            "error while loading shared libraries|version .GLIBC\\w*_[\\d.]+' not found|Exec format error"
                    + "|Could not find or load main class|Unable to access jarfile|UnsupportedClassVersionError"
                    + "|no main manifest attribute|python[\\d.]*: can't open file|ModuleNotFoundError");

    private Launch() {}

    /** It also shows where each half puts its result. {@code onHost} gives the place of a sandbox's file outside. */
    static void check(Program.Calls halves, Sandbox sandbox, Setup setup, UnaryOperator<Path> onHost)
            throws Unavailable {
        byte[] file = SAMPLE.bytes();
        Call encoder = halves.encoder();
        if (encoder != null) {
            Run run = encoder.run(call(SAMPLE.content()));
            requireStarted(encoder.invocation().command(), run, sandbox, onHost);
            file = setup.ownFormat() && run.output() != null ? run.output() : file;
        }
        Call decoder = halves.decoder();
        if (decoder != null) {
            requireStarted(decoder.invocation().command(), decoder.run(call(file)), sandbox, onHost);
        }
    }

    private static Call.Use call(byte[] input) {
        return new Call.Use(input, Map.of(), input.length, TIME_LIMIT, Job.Purpose.TRIAL);
    }

    static void requireStarted(Command command, Run run, Sandbox sandbox, UnaryOperator<Path> onHost)
            throws Unavailable {
        String cause = whyNot(command, run, onHost);
        if (cause != null) {
            String hint = sandbox.name().equals("container") && run.ending().status() == 127
                    ? "\nThe container sees only the system's folders: --toolchain DIR adds one,"
                            + " and --runner local uses no container."
                    : "";
            throw new Unavailable(
                    Unavailable.Stage.PROGRAM, command.toShow("FILE", "OUT") + " cannot start: " + cause + hint);
        }
    }

    private static @Nullable String whyNot(Command command, Run run, UnaryOperator<Path> onHost) {
        byte[] output = run.output();
        if (!run.ending().exited() || run.ending().succeeded() || (output != null && output.length > 0)) {
            return null;
        }
        String message = Words.message(run).replaceAll("(?m)^(hfcheck-worker: (?:\\d+: )?exec|sh: \\d+): ", "");
        Optional<String> obstacle = command.program().startsWith("/")
                ? Executables.obstacle(onHost.apply(Path.of(command.program())))
                : Optional.empty();
        boolean shellFailed = (run.ending().status() == 126 || run.ending().status() == 127) && !message.isEmpty();
        return obstacle.orElse(shellFailed || RUNTIME_COMPLAINT.matcher(message).find() ? message : null);
    }
}
