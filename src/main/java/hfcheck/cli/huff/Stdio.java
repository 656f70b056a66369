package hfcheck.cli.huff;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The three standard streams.
 *
 * @param terminals the numbers of the streams that are terminals, such as {@code "02"}
 * @param inFile a name for whatever is behind standard input, if there is one
 * @param outFile the same for standard output
 */
record Stdio(
        InputStream in,
        OutputStream out,
        OutputStream err,
        String terminals,
        @Nullable Path inFile,
        @Nullable Path outFile) {
    /** The process's own streams, unbuffered. The launcher finds out which are terminals. */
    static Stdio ofProcess() {
        return new Stdio(
                new FileInputStream(FileDescriptor.in),
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                System.getProperty("huff.terminals", ""),
                Path.of("/dev/stdin"),
                Path.of("/dev/stdout"));
    }

    boolean inIsTerminal() {
        return terminals.contains("0");
    }

    boolean outIsTerminal() {
        return terminals.contains("1");
    }

    boolean errIsTerminal() {
        return terminals.contains("2");
    }

    /** Whether standard output leads to this file. */
    boolean writesTo(Path file) throws IOException {
        return outFile != null && Files.exists(outFile) && Files.exists(file) && Files.isSameFile(outFile, file);
    }

    void print(String text) throws OutputException {
        try {
            out.write(encode(text));
        } catch (IOException e) {
            throw new OutputException(Output.STANDARD_LABEL, e);
        }
    }

    void printError(String text) {
        try {
            err.write(encode(text));
        } catch (IOException e) {
            // There is nowhere left to say so.
        }
    }

    private static byte[] encode(String text) {
        return text.getBytes(Charset.forName(System.getProperty("native.encoding")));
    }
}
