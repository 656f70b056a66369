package hfcheck.harness.text;

import java.util.Locale;

/** Foreign text, fit for a page. Templates escape markup; this bounds the size and spells out unseen characters. */
public final class Shown {
    private Shown() {}

    public static String name(String text) {
        return clip(Printable.line(text), 160);
    }

    public static String sentence(String text) {
        return clip(Printable.line(text), 600);
    }

    /** Commands and program output, with their line breaks. */
    public static String block(String text) {
        return clip(Printable.lines(text), 6000);
    }

    public static String number(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    private static String clip(String text, int most) {
        if (text.codePointCount(0, text.length()) <= most) {
            return text;
        }
        return text.substring(0, text.offsetByCodePoints(0, most / 2))
                + " [...] "
                + text.substring(text.offsetByCodePoints(text.length(), -most / 2));
    }
}
