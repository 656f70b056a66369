package hfcheck.harness.runner;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;

/**
 * The harness's side of the protocol that {@code driver.sh} describes. One driver serves all of a program's jobs over
 * one pair of streams, so a small job costs one process, one exchange and no call to the container engine.
 */
final class Driver {
    private static final String END_ANSWER = "; echo \"$mark-\"";
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(60);
    private static final Duration LONGEST_ANSWER = Duration.ofMinutes(5);

    /**
     * Its first character occurs nowhere else in it, so a failed match never has to look back. Alone it ends nothing,
     * since a job may print it with its environment.
     */
    private final String mark =
            "_" + Long.toHexString(ThreadLocalRandom.current().nextLong() | Long.MIN_VALUE);

    private final ChunkPipe answers = new ChunkPipe();
    private final Consumer<byte[]> commands;
    private final String lostMessage;
    private final StringBuilder unsent = new StringBuilder();
    private final byte[] buffer = new byte[1 << 16];
    private int position;
    private int limit;

    Driver(Consumer<byte[]> commands, String lostMessage) {
        this.commands = commands;
        this.lostMessage = lostMessage;
        tellLater(script("driver.sh"));
    }

    /** The command line that starts the other side. */
    List<String> commandLine(String shell, Path scratch, String place) {
        return List.of(shell, "-s", "--", scratch.toString(), place, mark, script("worker.sh"), shell);
    }

    private static String script(String name) {
        try (InputStream in = Objects.requireNonNull(Driver.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Where the other side's standard output must be put. */
    ChunkPipe answers() {
        return answers;
    }

    /** Keeps a command back, to travel with the next. */
    void tellLater(String command) {
        unsent.append(command).append('\n');
    }

    void tell(String command) {
        tellLater(command);
        byte[] lines = unsent.toString().getBytes(StandardCharsets.UTF_8);
        unsent.setLength(0);
        commands.accept(lines);
    }

    void tellWorker(String command) {
        tell("to_worker " + Shell.quote(command));
    }

    /** Runs a command to its end and returns what it printed. */
    String ask(String command) {
        tell(command + END_ANSWER);
        return answer();
    }

    /** As {@link #ask}, for a command that reads all of this data through {@code receive}. */
    String ask(String command, InputStream data) throws IOException {
        ask(":" + END_ANSWER + "; " + command);
        for (byte[] chunk = data.readNBytes(1 << 16); chunk.length > 0; chunk = data.readNBytes(1 << 16)) {
            commands.accept(chunk);
        }
        return answer();
    }

    private String answer() {
        return new String(readUntil(mark + "-\n", 1 << 22), StandardCharsets.UTF_8);
    }

    /** The next name or content that the worker sends, of which only the first {@code most} bytes are kept. */
    byte[] piece(long most) {
        return readUntil(mark + "+\n", most);
    }

    /** Saves the first {@code most} bytes that a command prints, and returns whether it succeeded. */
    boolean save(String command, Path file, long most) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            tell(command + "; status=$?" + END_ANSWER + "; echo $status");
            copyUntil(mark + "-\n", out, most);
        }
        return line().equals("0");
    }

    private byte[] readUntil(String ending, long most) {
        ByteArrayOutputStream kept = new ByteArrayOutputStream();
        try {
            copyUntil(ending, kept, most);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return kept.toByteArray();
    }

    private void copyUntil(String ending, OutputStream kept, long most) throws IOException {
        byte[] end = ending.getBytes(StandardCharsets.US_ASCII);
        long room = most;
        int matched = 0;
        long deadline = System.nanoTime() + LONGEST_ANSWER.toNanos();
        while (matched < end.length) {
            if (System.nanoTime() - deadline > 0) {
                throw new RunnerFault("the sandbox sends data without end");
            }
            fill();
            int start = position;
            int heldBack = matched;
            while (position < limit && matched < end.length) {
                byte next = buffer[position++];
                matched = next == end[matched] ? matched + 1 : next == end[0] ? 1 : 0;
            }
            // What may still prove to be the ending is held back.
            int data = (int) Math.min(room, heldBack + position - start - matched);
            kept.write(end, 0, Math.min(data, heldBack));
            kept.write(buffer, start, Math.max(0, data - heldBack));
            room -= data;
        }
    }

    /** Whether the driver says anything within this time. */
    boolean speaks(Duration wait) {
        try {
            return position < limit || answers.await(wait);
        } catch (IOException e) {
            throw new RunnerFault("the run was interrupted", e);
        }
    }

    String line() {
        StringBuilder line = new StringBuilder();
        for (fill(); buffer[position] != '\n' && line.length() < 100; fill()) {
            line.append((char) buffer[position++]);
        }
        position++;
        return line.toString();
    }

    private void fill() {
        if (position < limit) {
            return;
        }
        try {
            position = 0;
            limit = 0;
            limit = speaks(LONGEST_WAIT) ? answers.read(buffer, 0, buffer.length) : -1;
        } catch (IOException e) {
            throw new RunnerFault(lostMessage, e);
        }
        if (limit < 0) {
            Shutdown.stayIfBegun();
            throw new RunnerFault(lostMessage);
        }
    }
}
