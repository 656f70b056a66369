package hfcheck.cli.huff;

import hfcheck.format.internal.BlockSink;
import hfcheck.format.internal.Source;
import hfcheck.harness.text.Printable;
import java.io.IOException;
import java.io.OutputStream;

/**
 * One line on a terminal, drawn only once a task has taken half a second.
 *
 * <pre>
 * notes.txt  coding  [##########----------]  50%
 * </pre>
 */
class ProgressLine implements AutoCloseable {
    private static final long DELAY_NANOS = 500_000_000;
    private static final long INTERVAL_NANOS = 100_000_000;
    private static final int BAR_WIDTH = 20;
    private static final int LABEL_WIDTH = 20;
    private static final String ERASE_LINE = "\r\033[K";

    private final Stdio stdio;
    private final String label;
    private final boolean wanted;
    private long nextDraw;
    private String phase = "";
    private long total;
    private long done;
    private boolean drawn;

    ProgressLine(Stdio stdio, String label, boolean wanted) {
        this.stdio = stdio;
        this.label = label;
        this.wanted = wanted && stdio.errIsTerminal();
    }

    /** Starts a pass over so many bytes, or 0 if their number is unknown. */
    void begin(String newPhase, long bytes) {
        if (phase.isEmpty()) {
            nextDraw = nanoTime() + DELAY_NANOS;
        }
        phase = newPhase;
        total = bytes;
        done = 0;
    }

    void advance(long bytes) {
        done += bytes;
        if (wanted && nanoTime() - nextDraw >= 0) {
            nextDraw = nanoTime() + INTERVAL_NANOS;
            drawn = true;
            stdio.printError(ERASE_LINE + shortLabel() + "  " + phase + "  " + amount());
        }
    }

    /** The same content, moving the bar in each pass. */
    Source track(Source source) {
        return new Source() {
            @Override
            public void writeTo(OutputStream pass) throws IOException {
                source.writeTo(new BlockSink() {
                    @Override
                    public void write(byte[] data, int offset, int length) throws IOException {
                        pass.write(data, offset, length);
                        advance(length);
                    }
                });
            }

            @Override
            public boolean mayChange() {
                return source.mayChange();
            }
        };
    }

    /** Tests supply their own clock. */
    long nanoTime() {
        return System.nanoTime();
    }

    /** A line that wrapped could not be erased. */
    private String shortLabel() {
        String safe = Printable.line(label);
        int excess = safe.codePointCount(0, safe.length()) - LABEL_WIDTH;
        return excess <= 0 ? safe : "..." + safe.substring(safe.offsetByCodePoints(0, excess + 3));
    }

    private String amount() {
        if (total == 0) {
            return (done >> 20) + " MiB";
        }
        int percent = (int) Math.min(100, 100.0 * done / total);
        int filled = percent * BAR_WIDTH / 100;
        return "[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "]  " + percent + "%";
    }

    @Override
    public void close() {
        if (drawn) {
            stdio.printError(ERASE_LINE);
        }
    }
}
