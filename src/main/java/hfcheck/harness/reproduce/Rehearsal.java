package hfcheck.harness.reproduce;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import hfcheck.harness.io.FileTree;
import hfcheck.harness.program.Call;
import hfcheck.harness.runner.Ending;
import hfcheck.harness.runner.Job;
import hfcheck.harness.runner.JobResult;
import hfcheck.harness.runner.Run;
import hfcheck.harness.runner.Sandbox;
import hfcheck.harness.runner.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Runs a finding's command in the program's sandbox, and reads what it shows as a run that a judge can take.
 *
 * <p>Where programs run as the user, that is the very command, in the user's own folder. Otherwise the saved files are
 * brought into the sandbox, and the script is pointed at the build that is there.
 */
final class Rehearsal {
    private static final String BROUGHT = "saved/";
    private static final Pattern STATUS = Pattern.compile(Pattern.quote(TryScript.VOICE) + "exit status (\\d+)\n");
    private static final Pattern SCRIPTS_WORDS = Pattern.compile(Pattern.quote(TryScript.VOICE) + "[^\n]*\n");

    /** What a program may print besides its result. */
    private static final long ALLOWANCE = 16 << 20;

    private final Sandbox sandbox;
    private final @Nullable Path onHost;
    private final String command;
    private final Map<String, byte[]> brought = new TreeMap<>();

    private Rehearsal(Sandbox sandbox, @Nullable Path onHost, String command) {
        this.sandbox = sandbox;
        this.onHost = onHost;
        this.command = Shell.script(command);
    }

    static Rehearsal asPrinted(Sandbox sandbox, Path place, String printed) {
        String here = Path.of("").toAbsolutePath().toString();
        return new Rehearsal(sandbox, place, "cd " + Shell.quote(here) + " && " + printed);
    }

    static Rehearsal inside(Sandbox sandbox, Map<String, byte[]> files, @Nullable Path copy) {
        String project = copy == null ? "" : " " + Shell.quote(copy.toString());
        Rehearsal rehearsal = new Rehearsal(
                sandbox, null, "sh " + BROUGHT + TryScript.NAME + project + "; rm -rf " + BROUGHT + TryScript.WORK);
        files.forEach((name, content) -> rehearsal.brought.put(BROUGHT + name, content));
        return rehearsal;
    }

    /**
     * Empty if the script did not get as far as the program. {@code result} is the file that it saves last.
     * {@code hangs} says that the program is known not to end, so that this need not be proven again.
     */
    Optional<Run> run(Call call, String result, long size, Duration timeLimit, boolean hangs) throws IOException {
        JobResult job = sandbox.run(new Job(
                command,
                false,
                "unused",
                new byte[0],
                timeLimit,
                8 * size + ALLOWANCE,
                hangs ? Job.Purpose.TRIAL : Job.Purpose.JUDGED,
                new Job.Extras(brought, "", false)));
        byte[] output = onHost == null ? job.created().get(BROUGHT + result) : takeFromHost(onHost, result);
        String printed = new String(job.stdout(), ISO_8859_1);
        Optional<Ending> ending = !job.ending().exited() && job.ending().status() < 0
                ? Optional.of(job.ending())
                : STATUS.matcher(printed)
                        .results()
                        .reduce((first, second) -> second)
                        .map(status -> Ending.of(Integer.parseInt(status.group(1))));
        byte[] stdout = SCRIPTS_WORDS.matcher(printed).replaceAll("").getBytes(ISO_8859_1);
        return ending.map(how ->
                new Run(how, output, !call.writesFiles(), stdout, job.stderr(), job.elapsed(), timeLimit, 0, Map.of()));
    }

    /** Leaves the folder as it was saved. */
    private static byte @Nullable [] takeFromHost(Path place, String result) throws IOException {
        Path file = place.resolve(result);
        byte[] output = Files.isRegularFile(file, NOFOLLOW_LINKS) ? Files.readAllBytes(file) : null;
        Files.deleteIfExists(file);
        if (Files.exists(place.resolve(TryScript.WORK))) {
            FileTree.delete(place.resolve(TryScript.WORK));
        }
        return output;
    }
}
