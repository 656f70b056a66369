package hfcheck.harness.watch;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import hfcheck.harness.assignment.FileFormat;
import hfcheck.harness.cases.Recipe;
import hfcheck.harness.intake.compile.BuildSystem;
import hfcheck.harness.intake.compile.SourceTree;
import hfcheck.harness.judge.Headway;
import hfcheck.harness.program.Origin;
import hfcheck.harness.program.Program;
import hfcheck.harness.runner.JobResult;
import hfcheck.harness.runner.Sandbox;
import hfcheck.harness.runner.Shell;
import hfcheck.harness.text.Printable;
import hfcheck.harness.watch.WatchedFiles.Stamp;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** A program whose sandbox, build and calls are kept from save to save, for as long as they can be trusted. */
final class KeptProgram implements AutoCloseable {
    private static final long MAX_FILE_BYTES = 256 << 10;

    /** Spelt in octal, this much still fits on a command line. */
    private static final int PIECE_BYTES = 16 << 10;

    private static final int LOG_CHARACTERS = 4000;
    private static final Duration QUICK = Duration.ofSeconds(30);
    private static final byte[] SAMPLE = Headway.WORD.getBytes(StandardCharsets.US_ASCII);

    /** A makefile seldom lists its headers, and the others decide how the project is built and called. */
    private static final Pattern NEEDS_A_FULL_BUILD = Pattern.compile(".*\\.(h|hh|hpp|mk|sh|toml)");

    private record Answering(boolean encoder, boolean decoder) {}

    private final Program program;
    private final Answering atFirst;
    private Map<Path, Stamp> files;
    private Path lastWritten = Path.of("");

    KeptProgram(Program program, Map<Path, Stamp> files) {
        this.program = program;
        this.files = files;
        try {
            this.atFirst = answering();
        } catch (RuntimeException lost) {
            program.close();
            throw lost;
        }
    }

    Program program() {
        return program;
    }

    boolean hasBothHalves() {
        return program.encodeCommand().isPresent() && program.decodeCommand().isPresent();
    }

    /** Copies in the files that have changed. False if the change is one that calls for a new start. */
    boolean takes(Map<Path, Stamp> now) throws IOException {
        Path sources = program.origin().sources();
        Path copy = program.origin().copy();
        List<Path> changed = now.keySet().stream()
                .filter(file -> !Objects.equals(now.get(file), files.get(file)))
                .toList();
        if (sources == null || copy == null || !now.keySet().equals(files.keySet())) {
            return false;
        }
        // Should it stop half-way, the copy is never used again.
        files = Map.of();
        for (Path file : changed) {
            if (!isPlainSource(file, sources) || !write(Files.readAllBytes(file), copy, sources.relativize(file))) {
                return false;
            }
        }
        files = now;
        return true;
    }

    private static boolean isPlainSource(Path file, Path sources) throws IOException {
        String name = SourceTree.name(file);
        return file.startsWith(sources)
                && Files.isRegularFile(file, NOFOLLOW_LINKS)
                && Files.size(file) <= MAX_FILE_BYTES
                && !BuildSystem.readsFile(name)
                && !NEEDS_A_FULL_BUILD.matcher(name).matches();
    }

    private boolean write(byte[] content, Path copy, Path file) {
        lastWritten = file;
        boolean written = true;
        for (int from = 0; written && (from == 0 || from < content.length); from += PIECE_BYTES) {
            byte[] piece = Arrays.copyOfRange(content, from, Math.min(content.length, from + PIECE_BYTES));
            String script = Shell.printing(piece) + (from == 0 ? " >" : " >>") + Shell.quote("./" + file);
            written = sandbox().script(copy, script, QUICK).ending().succeeded();
        }
        return written;
    }

    /** Runs the build that made it, over what that left. Returns the compiler's words if it fails. */
    Optional<String> rebuild() {
        Origin.Build build = program.origin().build();
        Path copy = program.origin().copy();
        if (build == null || copy == null) {
            return Optional.empty();
        }
        JobResult result = sandbox()
                .script(
                        copy,
                        build.preamble() + build.fromTop(),
                        program.setup().buildTimeLimit());
        return result.ending().succeeded()
                ? Optional.empty()
                : Optional.of(Printable.excerpt(result.stdout(), LOG_CHARACTERS).replace(copy + "/", ""));
    }

    /** A makefile that lists no sources finds nothing to do, and leaves the old program. */
    boolean buildNoticed() {
        Path copy = program.origin().copy();
        String newer = "find . -type f -newer " + Shell.quote("./" + lastWritten) + " | grep -q .";
        return program.origin().build() == null
                || (copy != null
                        && sandbox().script(copy, newer, QUICK).ending().succeeded());
    }

    /** A half that starts or stops giving any result may have a new command line. */
    boolean answersAsAtFirst() {
        return answering().equals(atFirst);
    }

    private Answering answering() {
        byte[] own = program.encodeCommand().isPresent()
                ? program.encode(SAMPLE, false).output()
                : null;
        byte[] file = own == null || program.setup().assignment().format() == FileFormat.HF
                ? Recipe.of(SAMPLE).bytes()
                : own;
        byte[] restored = program.decodeCommand().isPresent()
                ? program.decode(file, SAMPLE.length, false).output()
                : null;
        return new Answering(own != null && own.length > 0, restored != null && restored.length > 0);
    }

    private Sandbox sandbox() {
        return program.sandbox().orElseThrow();
    }

    @Override
    public void close() {
        program.close();
    }
}
