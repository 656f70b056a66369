package hfcheck.harness.runner;

import hfcheck.harness.machine.OperatingSystem;
import hfcheck.harness.machine.RunnerFault;
import hfcheck.harness.text.BadInput;
import hfcheck.harness.text.Message;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A place where one program is built and run, one job at a time, through a {@link Driver}. Subclasses differ in how a
 * job's files get in and out.
 *
 * <pre>
 * scratch/job/       the working folder of a job, empty before each
 * scratch/stdin      stdout and stderr, of the latest job
 * scratch/program/   the copy made by {@link #stage}
 * </pre>
 */
public abstract class Sandbox implements Runner {
    public static final long MEMORY_LIMIT = 2L << 30;

    /** A job that leaves this many files is writing without end. */
    static final int MAX_FILES = 64;

    /** How far below its folder a job may leave its result. */
    static final int MAX_DEPTH = 6;

    private static final long MAX_BUILD_FILE = 512L << 20;
    private static final int MAX_BUILD_LOG = 4 << 20;

    /** How far from the end of a stream a shell's word on a signal is looked for. */
    private static final int LAST_WORDS = 4096;

    /** The system that jobs run on. */
    final OperatingSystem platform;

    final long memoryLimit;

    private final SandboxPool pool = new SandboxPool(this);
    private final Map<List<Object>, JobResult> answers = new ConcurrentHashMap<>();

    /**
     * Which files to bring back: {@code stdout}, {@code stderr} and the regular files under {@code job} but the skipped
     * one. At most {@code bytes} of each are kept, and twice that in all.
     */
    record Wanted(String skipped, int files, long bytes) {}

    Sandbox(OperatingSystem platform, long memoryLimit) {
        this.platform = platform;
        this.memoryLimit = memoryLimit;
    }

    abstract Driver driver();

    abstract Path scratch();

    /**
     * Puts files in the scratch folder, and has the worker run a command. A folder's name ends in a slash.
     *
     * @param lasting whether what the command writes is to last, as a build's files do
     */
    abstract void start(Map<String, byte[]> files, String run, Wanted wanted, boolean lasting) throws IOException;

    /** The files by their paths within the scratch folder. A worker that was stopped has sent none. */
    abstract NavigableMap<String, byte[]> collect(Wanted wanted, boolean stopped) throws IOException;

    /** Copies a folder, without the hidden ones, to where it may be built. Returns its path as commands see it. */
    public abstract Path stage(Path folder) throws IOException;

    /** A second sandbox in which the same command lines work. Call it after the build, and close it before this one. */
    public abstract Sandbox duplicate() throws IOException;

    abstract void closeItself();

    /** Takes up to this many jobs at once, in this sandbox and in duplicates that are closed with it. */
    public final Runner atOnce(int jobs) {
        return pool.growingTo(jobs);
    }

    @Override
    public final Optional<Sandbox> sandbox() {
        return Optional.of(this);
    }

    @Override
    public final void close() {
        pool.closeDuplicates();
        closeItself();
    }

    /**
     * Copies a folder's regular files and folders to this machine, with their run bits, and replaces nothing. Links and
     * special files are left out. It fails past 256 MiB or 20,000 files, and may leave a part behind.
     */
    public final synchronized void copyOut(Path folderInSandbox, Path hostFolder) throws IOException {
        SentFiles.copyOut(driver(), folderInSandbox, hostFolder);
    }

    /** Runs a script in a folder, with both of its streams as standard output. What it writes there lasts. */
    public final synchronized JobResult script(Path folder, String script, Duration timeLimit) {
        String command = Shell.script("exec 2>&1\n" + script);
        String run = run(
                folder,
                Path.of("/dev/null"),
                MAX_BUILD_FILE,
                timeLimit,
                command,
                JobVariables.words(JobVariables.ofBuild()));
        return execute(Map.of(), run, new Wanted("", MAX_FILES, MAX_BUILD_LOG), true, timeLimit, false);
    }

    /** For a script that only asks something. Later calls get the first answer, and wait for no job. */
    public final JobResult scriptOnce(Path folder, String script, Duration timeLimit) {
        return answers.computeIfAbsent(List.of(folder, script), unasked -> script(folder, script, timeLimit));
    }

    @Override
    public final synchronized JobResult run(Job job) {
        Map<String, byte[]> given = new TreeMap<>();
        job.given().forEach((name, content) -> given.put("job/" + name, content));
        String input = "job/" + job.inputName();
        Path stdin = job.filter() ? scratch().resolve(input) : Path.of("/dev/null");
        if (!job.extras().typed().isEmpty()) {
            given.put("stdin", job.extras().typed().getBytes(StandardCharsets.UTF_8));
            stdin = scratch().resolve("stdin");
        }
        long most = job.outputLimit();
        Duration limit = job.timeLimit();
        String variables = "$usual " + JobVariables.OCAML + "=" + JobVariables.ocamlSettings(job.size());
        String run = run(scratch().resolve("job"), stdin, most, limit, job.command(), variables);
        Wanted wanted = new Wanted(job.extras().watchesInput() ? "" : input, MAX_FILES + given.size(), most);
        return execute(given, run, wanted, false, limit, job.measured());
    }

    private static String run(
            Path folder, Path stdin, long fileLimit, Duration timeLimit, String command, String variables) {
        // The kernel's limit stops a job that goes on while we are paused.
        long seconds = timeLimit.toSeconds() + 2;
        return Shell.arguments("run", folder, stdin, fileLimit, seconds, command) + " " + variables;
    }

    private JobResult execute(
            Map<String, byte[]> given, String run, Wanted wanted, boolean lasting, Duration limit, boolean measured) {
        JobMonitor monitor = new JobMonitor(this, limit, measured);
        NavigableMap<String, byte[]> files;
        try {
            start(given, run, wanted, lasting);
            monitor.follow();
            if (!monitor.endedCleanly()) {
                // The answer takes with it whatever the worker had still said.
                driver().ask("stop");
            }
            files = collect(wanted, !monitor.endedCleanly());
        } catch (IOException e) {
            throw new RunnerFault(Message.of("runner.scratch-unusable", BadInput.explain(e)), e);
        }
        files.entrySet().removeIf(file -> Arrays.equals(file.getValue(), given.get(file.getKey())));
        byte[] stdout = files.getOrDefault("stdout", new byte[0]);
        byte[] stderr = files.getOrDefault("stderr", new byte[0]);
        Ending ending = monitor.ending(lastWords(stdout) + lastWords(stderr));
        // Some programs survive the signal for a file's size.
        boolean endless =
                files.size() >= MAX_FILES || files.values().stream().anyMatch(file -> file.length >= wanted.bytes());
        if (endless && !lasting && ending.kind() != Ending.Kind.OUT_OF_TIME) {
            ending = Ending.stopped(Ending.Kind.TOO_MUCH_OUTPUT);
        }
        NavigableMap<String, byte[]> created = new TreeMap<>();
        files.subMap("job/", true, "job0", false).forEach((path, content) -> created.put(path.substring(4), content));
        return new JobResult(ending, stdout, stderr, created, monitor.time(), monitor.peakMemory());
    }

    private static String lastWords(byte[] printed) {
        int length = Math.min(printed.length, LAST_WORDS);
        return new String(printed, printed.length - length, length, StandardCharsets.ISO_8859_1);
    }
}
