package hfcheck.cli.huff;

import hfcheck.format.internal.OutputFile;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The shutdown hook: on Ctrl-C or a termination signal, it removes the file being written and lets no other begin. */
final class InterruptGuard implements Runnable {
    private @Nullable OutputFile current;
    private boolean interrupted;

    /** To be called before the file is opened. */
    synchronized void watch(OutputFile file) throws IOException {
        current = file;
        if (interrupted) {
            file.close();
        }
    }

    synchronized boolean interrupted() {
        return interrupted;
    }

    @Override
    public synchronized void run() {
        interrupted = true;
        try {
            if (current != null) {
                current.close();
            }
        } catch (IOException e) {
            // The process is ending, and the file does not have its real name.
        }
    }
}
