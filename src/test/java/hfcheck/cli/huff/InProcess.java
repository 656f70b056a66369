package hfcheck.cli.huff;

import static hfcheck.format.Samples.text;
import static java.nio.charset.StandardCharsets.UTF_8;

import hfcheck.format.Huff;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Runs huff inside the test's JVM, on a folder of its own and on streams in memory. */
abstract class InProcess {
    static final byte[] CONTENT = text("abracadabra");
    static final byte[] COMPRESSED = Huff.compress(CONTENT);

    @TempDir
    Path folder;

    final ByteArrayOutputStream out = new ByteArrayOutputStream();
    final ByteArrayOutputStream err = new ByteArrayOutputStream();
    final InterruptGuard guard = new InterruptGuard();
    InputStream stdin = InputStream.nullInputStream();
    OutputStream stdout = out;
    String terminals = "";

    /** In an argument, {@code ~} stands for the test's folder. */
    int huff(String... words) {
        out.reset();
        err.reset();
        return new HuffCommand(new Stdio(stdin, stdout, err, terminals, "", null, null), guard)
                .run(Stream.of(words)
                        .map(word -> word.replace("~", folder.toString()))
                        .toList());
    }

    Path write(String name, byte[] content) throws IOException {
        return Files.write(file(name), content);
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    String[] files() {
        return folder.toFile().list();
    }

    String printed() {
        return out.toString(UTF_8).replace(folder.toString(), "~");
    }

    String errors() {
        return err.toString(UTF_8).replace(folder.toString(), "~");
    }
}
