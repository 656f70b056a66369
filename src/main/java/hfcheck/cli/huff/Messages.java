package hfcheck.cli.huff;

import hfcheck.format.HuffFormatException;
import hfcheck.format.Rule;
import hfcheck.format.internal.InputChangedException;
import hfcheck.harness.text.Printable;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** What huff says on standard error. Each message is one line, in which a file's name can only be text. */
final class Messages {
    private Messages() {}

    static String line(String text) {
        return "huff: " + Printable.line(text) + "\n";
    }

    static String failure(String inputLabel, IOException e) {
        return e instanceof OutputException output
                ? line(output.label() + ": " + reason(output.failure()))
                : line(inputLabel + ": " + reason(e));
    }

    private static String reason(IOException e) {
        if (e instanceof HuffFormatException fault && fault.rule() == Rule.OUTPUT_LIMIT) {
            return fault.getMessage() + "; --max-size raises the limit";
        } else if (e instanceof InputChangedException) {
            return e.getMessage() + "; to read it only once, use: cat FILE | huff > FILE.hf";
        } else if (e instanceof NoSuchFileException) {
            return "no such file or directory";
        } else if (e instanceof AccessDeniedException) {
            return "permission denied";
        } else if (e instanceof FileAlreadyExistsException) {
            return "already exists; -f overwrites it";
        } else if (e instanceof FileSystemException failure && failure.getReason() != null) {
            return failure.getReason();
        }
        String reason = e.getMessage() != null ? e.getMessage() : e.toString();
        return e.getCause() instanceof IOException cause ? reason + ": " + reason(cause) : reason;
    }
}
