package hfcheck.harness.judge;

import hfcheck.coding.CodeTree;
import hfcheck.harness.runner.Run;
import hfcheck.harness.text.Printable;
import java.math.BigDecimal;
import java.util.Arrays;

/** The phrases that faults share. */
public final class Words {
    private Words() {}

    /** "byte 97 'a'", "byte 255" or "EOF". */
    public static String symbol(int symbol) {
        if (symbol == CodeTree.EOF) {
            return "EOF";
        }
        return "byte " + symbol + (symbol > ' ' && symbol < 127 ? " '" + (char) symbol + "'" : "");
    }

    /** How a run ended, as the rest of a sentence that starts "The encoder". */
    public static String ending(Run run) {
        return switch (run.ending().kind()) {
            case EXITED -> "exits with status " + run.ending().status();
            case SIGNALLED -> "dies on signal " + run.ending().signal();
            case OUT_OF_TIME ->
                "is still running after "
                        + BigDecimal.valueOf(run.timeLimit().toMillis() / 100, 1)
                                .stripTrailingZeros()
                                .toPlainString() + " s";
            case OUT_OF_MEMORY -> "is killed, as happens past 2 GiB of memory";
            case TOO_MUCH_OUTPUT -> "writes far too much, and is stopped";
        };
    }

    /** What a program printed, on either stream. */
    public static String message(Run run) {
        return (Printable.excerpt(run.stdout(), 400) + "\n" + Printable.excerpt(run.stderr(), 600)).strip();
    }

    /** How data differs from what it should be, as the rest of a sentence about that data. */
    static String difference(byte[] got, byte[] wanted) {
        int at = Arrays.mismatch(got, wanted);
        if (at == got.length) {
            return "stops after " + at + " of " + Printable.count(wanted.length, "byte");
        } else if (at == wanted.length) {
            return "goes on after the last byte, with " + symbol(got[at] & 0xff);
        }
        return "has " + symbol(got[at] & 0xff) + " at offset " + at + ", in place of " + symbol(wanted[at] & 0xff);
    }
}
