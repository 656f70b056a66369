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
 * @param closed the numbers of those that were closed when huff was started
 * @param inFile a name for whatever is behind standard input, if there is one
 * @param outFile the same for standard output
 */
record Stdio(
        InputStream in,
        OutputStream out,
        OutputStream err,
        String terminals,
        String closed,
        @Nullable Path inFile,
        @Nullable Path outFile) {
    /** The process's own streams, unbuffered. The launcher finds out which are terminals, and which are closed. */
    static Stdio ofProcess() {
        return new Stdio(
                new FileInputStream(FileDescriptor.in),
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                System.getProperty("huff.terminals", ""),
                System.getProperty("huff.closed", ""),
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

    /** Refuses standard input if it is closed, also under a name such as {@code /dev/stdin}. */
    void requireOpenInput(@Nullable Path name) throws IOException {
        if (closed.contains("0")
                && (name == null || (inFile != null && Files.isSymbolicLink(name) && Files.isSameFile(name, inFile)))) {
            throw new IOException("it is closed");
        }
    }

    void requireOpenOutput() throws IOException {
        if (closed.contains("1")) {
            throw new IOException("it is closed");
        }
    }

    /** Whether standard output leads to this file. */
    boolean writesTo(Path file) throws IOException {
        return outFile != null && Files.exists(outFile) && Files.exists(file) && Files.isSameFile(outFile, file);
    }

    void print(String text) throws OutputException {
        try {
            requireOpenOutput();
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
