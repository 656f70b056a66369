package hfcheck.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.zip.DataFormatException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * One coder on text of one size, in a JVM of its own. An operation codes one text into a new array.
 *
 * <p>Small texts take turns, because a processor that meets the same one again and again learns its branches by heart.
 */
@State(Scope.Benchmark)
@Fork(
        value = 1,
        jvmArgsAppend = {"-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 7, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 300, timeUnit = TimeUnit.MILLISECONDS)
public class NewArrayBenchmark {
    private static final int MOST_TEXTS = 32;
    private static final int SPREAD = 1 << 20;

    @Param("")
    public String canterbury;

    @Param("1024")
    public int size;

    @Param({"JDK", "ONE_THREAD"})
    public Coder coder;

    private byte[][] contents;
    private byte[][] files;
    private int turn;

    @Setup
    public void checkTheRoundTrips() throws IOException, DataFormatException {
        byte[] text = BenchmarkData.TEXT.bytes(Path.of(canterbury), Math.max(size, SPREAD));
        int count = Math.min(MOST_TEXTS, text.length / size);
        contents = new byte[count][];
        files = new byte[count][];
        for (int i = 0; i < count; i++) {
            int start = i * (text.length / count);
            contents[i] = Arrays.copyOfRange(text, start, start + size);
            files[i] = coder.encode(contents[i]);
            if (!Arrays.equals(coder.decode(files[i], size), contents[i])) {
                throw new IllegalStateException(coder + " does not restore " + size + " bytes of text");
            }
        }
    }

    @Benchmark
    public byte[] encode() {
        return coder.encode(contents[nextTurn()]);
    }

    @Benchmark
    public byte[] decode() throws IOException, DataFormatException {
        return coder.decode(files[nextTurn()], size);
    }

    private int nextTurn() {
        turn = (turn + 1) % contents.length;
        return turn;
    }
}
