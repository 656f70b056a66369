package hfcheck.harness.runner;

import hfcheck.harness.machine.Patience;
import hfcheck.harness.machine.RunnerFault;
import hfcheck.harness.machine.Shutdown;
import hfcheck.harness.text.Message;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * The harness's side of the protocol that {@code supervisor.sh} describes. One driver serves all the jobs of a sandbox
 * over one pair of streams, so a job costs no call to the container engine.
 */
final class Driver {
    static final String END_ANSWER = "; echo \"$mark-\"";

    private static final Duration LONGEST_SILENCE = Duration.ofSeconds(60);
    private static final long LONGEST_ANSWER = 4L << 30;

    /**
     * Its first character occurs nowhere else in it, so a failed match never has to look back. Alone it ends nothing,
     * since a job may print it with its environment.
     */
    private final String mark =
            "_" + Long.toHexString(ThreadLocalRandom.current().nextLong() | Long.MIN_VALUE);

    private final Pattern ended = Pattern.compile(mark + " ended (\\d{1,3})");
    private final ChunkPipe answers = new ChunkPipe();
    private final Consumer<byte[]> commands;
    private final Message lost;
    private final byte[] buffer = new byte[1 << 16];
    private int position;
    private int limit;
    private long answered;

    Driver(Consumer<byte[]> commands, Message lost) {
        this.commands = commands;
        this.lost = lost;
    }

    /** The command line that starts the other side. */
    List<String> commandLine(String shell, Path scratch, String place) {
        try (InputStream in = Objects.requireNonNull(Driver.class.getResourceAsStream("supervisor.sh"))) {
            String script = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            return List.of(
                    shell,
                    "-c",
                    script,
                    "hfcheck-driver",
                    scratch.toString(),
                    place,
                    mark,
                    shell,
                    script,
                    "512",
                    JobVariables.words(JobVariables.ofAnyJob()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Where the other side's standard output must be put. */
    ChunkPipe answers() {
        return answers;
    }

    /** What the worker says when a job has ended. The group is its status. */
    Pattern ended() {
        return ended;
    }

    void tell(String command) {
        answered = 0;
        commands.accept((command + "\n").getBytes(StandardCharsets.UTF_8));
    }

    /** For a command that reads all of this data through {@code receive}. */
    void tell(String command, InputStream data) throws IOException {
        tell(command);
        for (byte[] chunk = data.readNBytes(1 << 16); chunk.length > 0; chunk = data.readNBytes(1 << 16)) {
            commands.accept(chunk);
        }
    }

    /** Runs a command to its end and returns what it printed. */
    String ask(String command) {
        tell(command + END_ANSWER);
        return answer();
    }

    String answer() {
        return new String(readUntil(mark + "-\n", 1 << 22), StandardCharsets.UTF_8);
    }

    String line() {
        return new String(readUntil("\n", 1 << 12), StandardCharsets.UTF_8) + "\n";
    }

    /** The next name or content that is sent, of which only the first {@code most} bytes are kept. */
    byte[] piece(long most) {
        return readUntil(mark + "+\n", most);
    }

    void copyPiece(OutputStream kept, long most) throws IOException {
        copyUntil(mark + "+\n", kept, most);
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
        while (matched < end.length) {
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

    /** Whether the other side says anything within this time. */
    boolean speaks(Duration wait) {
        return position < limit || answers.await(wait);
    }

    private void fill() {
        if (position < limit) {
            return;
        }
        position = 0;
        limit = Patience.holdsWithin(LONGEST_SILENCE, answers::await) ? answers.read(buffer, 0, buffer.length) : -1;
        answered += limit;
        if (limit < 0) {
            Shutdown.stayIfBegun();
            throw new RunnerFault(lost);
        } else if (answered > LONGEST_ANSWER) {
            throw new RunnerFault(Message.of("runner.endless-answer"));
        }
    }
}
