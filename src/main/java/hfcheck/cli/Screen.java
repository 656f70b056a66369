package hfcheck.cli;

import hfcheck.harness.io.Progress;
import hfcheck.harness.report.Palette;
import hfcheck.harness.text.Catalogue;
import hfcheck.harness.text.Message;
import hfcheck.harness.text.Printable;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Colour and a progress line, where there is a terminal. Java cannot tell that for each stream; the launcher can. */
final class Screen implements Progress, AutoCloseable {
    private static final String ERASE_LINE = "\r\u001b[K";
    private static final long REDRAW_NANOS = 50_000_000;
    /** In a log, a line now and then tells a slow run from a stuck one. */
    private static final long LOG_NANOS = 30_000_000_000L;

    private static final int WIDTH = 78;

    private final PrintWriter err;
    private final Catalogue words;
    private long lastDrawn = System.nanoTime() - REDRAW_NANOS;

    Screen(PrintWriter err, Catalogue words) {
        this.words = words;
        this.err = err;
    }

    static Palette palette() {
        return isTerminal("stdout")
                        && System.getenv().getOrDefault("NO_COLOR", "").isEmpty()
                ? Palette.COLOUR
                : Palette.PLAIN;
    }

    /** Java's own default no longer follows the locale, from version 18 on. */
    static Charset localeCharset() {
        String name = System.getProperty("native.encoding", "UTF-8");
        return Charset.isSupported(name) ? Charset.forName(name) : StandardCharsets.UTF_8;
    }

    /** The launcher has then given Java a UTF-8 locale all the same, for the sake of file names. */
    static boolean isAsciiOnly() {
        return System.getProperty("hfcheck.terminal", "").contains("ascii");
    }

    private static boolean isTerminal(String stream) {
        return System.getProperty("hfcheck.terminal", "").contains(stream) && !"dumb".equals(System.getenv("TERM"));
    }

    @Override
    public synchronized void update(int done, int total, Message doing) {
        boolean terminal = isTerminal("stderr");
        if (System.nanoTime() - lastDrawn >= (terminal ? REDRAW_NANOS : LOG_NANOS)
                || (terminal && done == total && total > 0)) {
            lastDrawn = System.nanoTime();
            String line = (total == 0 ? "" : "[" + done + "/" + total + "] ") + Printable.line(words.render(doing));
            err.print(terminal ? ERASE_LINE + line.substring(0, Math.min(line.length(), WIDTH)) : line + "\n");
            err.flush();
        }
    }

    @Override
    public synchronized void found(Message fault) {
        if (isTerminal("stderr")) {
            err.print(ERASE_LINE + Printable.line(words.say("cli.found", fault)) + "\n");
            err.flush();
        }
    }

    /** Prints a line that stays, in place of the progress line. */
    synchronized void say(PrintWriter out, Object line) {
        close();
        out.println(words.render(line));
        out.flush();
    }

    /** Takes the progress line away. */
    @Override
    public synchronized void close() {
        if (isTerminal("stderr")) {
            err.print(ERASE_LINE);
            err.flush();
        }
    }
}
