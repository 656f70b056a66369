package hfcheck.harness.diagnosis;

import hfcheck.harness.judge.Words;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Mistakes in reading or writing plain data, which encoders and decoders make alike. */
final class DataMistakes {
    private record Mistake(String sentence, UnaryOperator<String> redo) {}

    private static final List<Mistake> CONDITIONAL = List.of(
            stopsAt(0xff, "Byte 255 is taken for the end of the data."),
            stopsAt(0x00, "Byte 0 is taken for the end of the data, as in a C string."),
            stopsAt(0x1a, "Byte 26 is taken for the end of the data, as in a file opened in text mode."),
            stopsAt('\n', "Only the first line is handled."),
            drops(0x00),
            drops(0xff),
            drops('\n'),
            new Mistake("CR LF becomes LF, as in a file opened in text mode.", data -> data.replace("\r\n", "\n")),
            new Mistake("LF becomes CR LF, as in a file opened in text mode.", data -> data.replace("\n", "\r\n")),
            new Mistake(
                    "CR and CR LF become LF, as in a file opened in text mode.",
                    data -> data.replaceAll("\r\n?", "\n")),
            new Mistake(
                    "The data is read line by line, as text, and each line is given an LF.",
                    data -> data.replaceAll("\r\n?", "\n").replaceFirst("[^\n]\\z", "$0\n")),
            new Mistake(
                    "The data is read as UTF-8 text, so bytes that are not UTF-8 are replaced.",
                    data -> latin1(asUtf8(data).getBytes(StandardCharsets.UTF_8))),
            new Mistake(
                    "The data is read as UTF-8 text, so bytes that are not UTF-8 are left out.",
                    data -> latin1(asUtf8(data).replace("\ufffd", "").getBytes(StandardCharsets.UTF_8))),
            new Mistake(
                    "The data is read as UTF-8 text, and each character is cut to one byte.",
                    data -> asUtf8(data)
                            .chars()
                            .mapToObj(c -> Character.toString(c & 0xff))
                            .collect(Collectors.joining())),
            drops('\r'),
            new Mistake("White space is skipped, as by formatted input.", data -> data.replaceAll("\\s", "")),
            new Mistake(
                    "Bytes above 127 are written as UTF-8 text.",
                    data -> latin1(data.getBytes(StandardCharsets.UTF_8))),
            new Mistake("Bytes above 127 are left out.", data -> data.replaceAll("[^\\x00-\\x7f]", "")),
            new Mistake("A line end at the end of the data is left out.", data -> data.replaceFirst("\n\\z", "")),
            new Mistake("A byte 0 at the end of the data is left out.", data -> data.replaceFirst("\0\\z", "")),
            new Mistake("White space is stripped from the end of the data.", data -> data.replaceFirst("\\s+\\z", "")),
            new Mistake(
                    "White space is stripped from both ends of the data.",
                    data -> data.replaceAll("\\A\\s+|\\s+\\z", "")),
            new Mistake(
                    "A line end is added where the data lacks one.", data -> data.endsWith("\n") ? data : data + '\n'));

    /** These spoil all data. On some they look like one of the others, which a single right run rules out. */
    private static final List<Mistake> UNCONDITIONAL = List.of(
            new Mistake("The end of the data is itself treated as a byte 255.", data -> data + '\u00ff'),
            new Mistake("The end of the data is itself treated as a byte 0.", data -> data + '\0'),
            new Mistake("A line end is added after the data.", data -> data + '\n'),
            new Mistake("The last byte is handled twice.", data -> data.replaceFirst("(?s).\\z", "$0$0")),
            new Mistake("The last byte of the data is lost.", data -> data.replaceFirst("(?s).\\z", "")));

    private static final List<Mistake> ALL =
            Stream.concat(UNCONDITIONAL.stream(), CONDITIONAL.stream()).toList();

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

    /** The mistake that an uncaught exception gives away, if any. */
    static List<String> behindException(String message) {
        if (message.matches(".*(UnicodeDecodeError|MalformedInputException).*")) {
            return List.of("Bytes are read as text. Open the file in binary mode, and do not decode what it holds.");
        }
        return message.matches(".*(UnicodeEncodeError|UnmappableCharacterException).*")
                ? List.of("Bytes are written as text. Open the file in binary mode, and write bytes.")
                : List.of();
    }

    private static String asUtf8(String latin1) {
        return new String(latin1.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
    }

    /** The mistakes that would change this data. */
    static List<String> changing(byte[] data) {
        return ALL.stream()
                .filter(mistake -> !mistake.redo.apply(latin1(data)).equals(latin1(data)))
                .map(Mistake::sentence)
                .toList();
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
