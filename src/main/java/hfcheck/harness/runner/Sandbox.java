package hfcheck.harness.runner;

import hfcheck.harness.runner.LoadGuard.Attempt;
import hfcheck.harness.text.BadInput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;

/**
 * A place where one program is built and run, through a {@link Driver}. Subclasses differ in how files get in and out.
 *
 * <pre>
 * scratch/job/       the working folder of a job, empty before each; a container has several, with numbers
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

    private static final int KILLED_FOR_FILE_SIZE = 128 + 25;
    private static final long MAX_BUILD_FILE = 512L << 20;
    private static final Duration SAMPLING = Duration.ofMillis(200);
    private static final Duration CLOSE_SAMPLING = Duration.ofMillis(2);

    /** The system that jobs run on. */
    final OperatingSystem platform;

    final long memoryLimit;

    Sandbox(OperatingSystem platform, long memoryLimit) {
        this.platform = platform;
        this.memoryLimit = memoryLimit;
    }

    abstract Driver driver();

    abstract Path scratch();

    /**
     * Writes {@code stdin} and, as {@code job/PATH}, the files of a job. A folder's path ends in a slash.
     *
     * @return the job's folder, which holds nothing else
     */
    abstract Path prepare(Map<String, byte[]> files) throws IOException;

    /** What the worker must do after a job and before {@link #collect}. */
    abstract String sendCommand(String skipped, int mostFiles);

    /**
     * Reads {@code stdout}, {@code stderr} and, as {@code job/PATH}, the job's regular files but the skipped one:
     * at most {@code most} bytes of each, and twice that in all.
     */
    abstract NavigableMap<String, byte[]> collect(String skipped, int mostFiles, long most) throws IOException;

    /** Copies a folder to where the program may build in it, and returns its path as commands see it. */
    public abstract Path stage(Path folder) throws IOException;

    /**
     * A second sandbox in which the same command lines work, so that two jobs of one program can run at once. Call it
     * after the build. It waits for a running job of this sandbox. The two may be closed in either order.
     */
    public abstract Sandbox duplicate() throws IOException;

    /**
     * Copies a folder's regular files and folders to this machine, with their run bits, and replaces files of the same
     * name. Links and special files are left out. It fails past 256 MiB or 20,000 files, and may leave a part behind.
     */
    public final void copyOut(Path folderInSandbox, Path hostFolder) throws IOException {
        Path tar = Files.createTempFile("hfcheck", ".tar");
        try {
            pack(folderInSandbox, tar, 2 * FolderCopy.MAX_BYTES);
            UntrustedTar.unpack(tar, hostFolder);
        } catch (IOException e) {
            throw new IOException("cannot copy " + folderInSandbox + " out of the sandbox: " + BadInput.describe(e), e);
        } finally {
            Files.delete(tar);
        }
    }

    /** Saves a folder of the sandbox as a tar file of this machine. */
    final synchronized void pack(Path folder, Path tar, long most) throws IOException {
        String place = Shell.argument(folder);
        if (!driver().save("pack " + place + " " + most, tar, most)) {
            throw new IOException(
                    Files.size(tar) >= most
                            ? "it is too large (" + FolderCopy.LIMITS + ")"
                            : "it is not a folder, or a part of it cannot be read");
        }
    }

    /** Runs a script in a folder, with both of its streams as standard output. */
    public final JobResult script(Path folder, String script, Duration timeLimit) {
        String command = Shell.script("exec 2>&1\n" + script);
        return LoadGuard.MACHINE.run(hadCompany -> scriptOnce(folder, command, timeLimit, hadCompany));
    }

    private synchronized Attempt scriptOnce(
            Path folder, String command, Duration timeLimit, BooleanSupplier hadCompany) {
        try {
            prepare(Map.of());
            JobMonitor monitor = new JobMonitor(this, timeLimit, SAMPLING, hadCompany);
            execute(runCommand(folder, MAX_BUILD_FILE, "/dev/null", command), sendCommand("", MAX_FILES), monitor);
            return outcome(monitor.ending(), monitor, collect("", MAX_FILES, 4 << 20));
        } catch (IOException e) {
            throw fault(e);
        }
    }

    @Override
    public final JobResult run(Job job) {
        return switch (job.purpose()) {
            case JUDGED -> LoadGuard.MACHINE.run(hadCompany -> runOnce(job, hadCompany));
            case MEASURED -> LoadGuard.MACHINE.alone(hadCompany -> runOnce(job, hadCompany));
            case TRIAL -> LoadGuard.MACHINE.once(hadCompany -> runOnce(job, hadCompany));
        };
    }

    private synchronized Attempt runOnce(Job job, BooleanSupplier hadCompany) {
        try {
            Map<String, byte[]> given = new TreeMap<>();
            job.given().forEach((name, content) -> given.put("job/" + name, content));
            boolean typed = !job.extras().typed().isEmpty();
            if (typed) {
                given.put("stdin", job.extras().typed().getBytes(StandardCharsets.UTF_8));
            }
            Path folder = prepare(given);
            Path stdin = typed
                    ? scratch().resolve("stdin")
                    : job.filter() ? folder.resolve(job.inputName()) : Path.of("/dev/null");
            String skipped = job.extras().watchesInput() ? "" : job.inputName();
            int mostFiles = MAX_FILES + given.size();
            Duration sampling = job.purpose() == Job.Purpose.MEASURED ? CLOSE_SAMPLING : SAMPLING;
            JobMonitor monitor = new JobMonitor(this, job.timeLimit(), sampling, hadCompany);
            execute(
                    runCommand(folder, job.outputLimit(), stdin.toString(), job.command()),
                    sendCommand(skipped, mostFiles),
                    monitor);
            NavigableMap<String, byte[]> files = collect(skipped, mostFiles, job.outputLimit());
            files.entrySet().removeIf(file -> Arrays.equals(file.getValue(), given.get(file.getKey())));
            // A slow endless writer meets the time limit first, and some programs survive the signal for the size.
            boolean late = monitor.ending().kind() == Ending.Kind.OUT_OF_TIME;
            double plausible = job.plausibleOutput() * monitor.overrun();
            boolean endless = files.size() >= MAX_FILES
                    || files.values().stream().anyMatch(file -> file.length >= job.outputLimit())
                    || (late && files.values().stream().anyMatch(file -> file.length >= plausible))
                    || monitor.ending().status() == KILLED_FOR_FILE_SIZE;
            return outcome(endless ? Ending.stopped(Ending.Kind.TOO_MUCH_OUTPUT) : monitor.ending(), monitor, files);
        } catch (IOException e) {
            throw fault(e);
        }
    }

    private static String runCommand(Path folder, long fileLimit, String stdin, String command) {
        return "run " + Shell.argument(folder) + " " + fileLimit + " " + Shell.argument(stdin) + " "
                + Shell.argument(command);
    }

    /** Returns once nothing that the job started is left running, and its files are ready to collect. */
    private void execute(String run, String send, JobMonitor monitor) {
        driver().tellWorker(run + " && " + send);
        monitor.follow();
        if (!monitor.endedCleanly()) {
            // The answer takes with it whatever the old worker had still said.
            driver().ask("stop_worker");
            driver().tellWorker(send);
        }
    }

    private static Attempt outcome(Ending ending, JobMonitor monitor, NavigableMap<String, byte[]> files) {
        NavigableMap<String, byte[]> created = new TreeMap<>();
        files.subMap("job/", true, "job0", false).forEach((path, content) -> created.put(path.substring(4), content));
        byte[] nothing = {};
        JobResult result = new JobResult(
                ending,
                files.getOrDefault("stdout", nothing),
                files.getOrDefault("stderr", nothing),
                created,
                monitor.elapsed(),
                monitor.peakMemory());
        return new Attempt(result, ending.kind() == Ending.Kind.OUT_OF_TIME && monitor.loadMayBeTheCause());
    }

    private static RunnerFault fault(IOException e) {
        return new RunnerFault("cannot use the scratch folder: " + BadInput.describe(e), e);
    }
}
