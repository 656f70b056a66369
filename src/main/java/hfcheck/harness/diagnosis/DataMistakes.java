package hfcheck.harness.diagnosis;

import hfcheck.harness.judge.Words;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Mistakes in reading or writing plain data, which encoders and decoders make alike. */
final class DataMistakes {
    private record Mistake(String sentence, UnaryOperator<String> redo) {}

    private static final List<Mistake> ALL = List.of(
            stopsAt(0xff, "Byte 255 is taken for the end of the data."),
            stopsAt(0x00, "Byte 0 is taken for the end of the data, as in a C string."),
            stopsAt(0x1a, "Byte 26 is taken for the end of the data, as in a file opened in text mode."),
            stopsAt('\n', "Only the first line is handled."),
            drops(0x00),
            drops(0xff),
            drops('\n'),
            new Mistake("CR LF becomes LF, as in a file opened in text mode.", data -> data.replace("\r\n", "\n")),
            new Mistake("LF becomes CR LF, as in a file opened in text mode.", data -> data.replace("\n", "\r\n")),
            drops('\r'),
            new Mistake("White space is skipped, as by formatted input.", data -> data.replaceAll("\\s", "")),
            new Mistake(
                    "Bytes above 127 are written as UTF-8 text.",
                    data -> latin1(data.getBytes(StandardCharsets.UTF_8))),
            new Mistake("Bytes above 127 are left out.", data -> data.replaceAll("[^\\x00-\\x7f]", "")),
            new Mistake("The end of the data is itself treated as a byte 255.", data -> data + '\u00ff'),
            new Mistake("The end of the data is itself treated as a byte 0.", data -> data + '\0'),
            new Mistake("A line end is added after the data.", data -> data + '\n'),
            new Mistake("The last byte is handled twice.", data -> data.replaceFirst("(?s).\\z", "$0$0")),
            new Mistake("The last byte of the data is lost.", data -> data.replaceFirst("(?s).\\z", "")));

    private DataMistakes() {}

    /** The mistakes that would turn the wanted data into exactly what came out. */
    static List<String> matching(byte[] wanted, byte[] got) {
        List<String> sentences = new ArrayList<>();
        for (Mistake mistake : ALL) {
            String redone = mistake.redo.apply(latin1(wanted));
            if (redone.equals(latin1(got)) && !redone.equals(latin1(wanted))) {
                sentences.add(mistake.sentence);
            }
        }
        return sentences;
    }

    private static Mistake stopsAt(int value, String sentence) {
        return new Mistake(sentence, data -> data.indexOf(value) < 0 ? data : data.substring(0, data.indexOf(value)));
    }

    private static Mistake drops(int value) {
        String sentence = "Every " + Words.symbol(value) + " is left out.";
        return new Mistake(sentence, data -> data.replace(String.valueOf((char) value), ""));
    }

    private static String latin1(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }
}
