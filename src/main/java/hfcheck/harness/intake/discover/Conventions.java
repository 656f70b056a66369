package hfcheck.harness.intake.discover;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** The usual ways of calling a compressor. Each list starts with the commonest. */
final class Conventions {
    /** The word to compress, then the word to decompress. */
    static final List<List<String>> WORDS = pairs("""
            -c|-d, |-d, |, c|d, --compress|--decompress, compress|decompress, -e|-d, e|d, 1|2, --encode|--decode, \
            encode|decode, -z|-x, -compress|-decompress, -c|-u, c|x, -c|-x, 0|1""");

    private static final List<String> ARGUMENTS = List.of("""
            {word} {in}, {word} {in} {out}, {word} {in} -o {out}, {word} -i {in} -o {out}, {word}, \
            {word} -o {out} {in}, {word} -i {in}, {word} {out} {in}, {in} {out} {word}, {in} {word}, \
            {word} -f {in}, {word} -f {in} -o {out}, {word} --input {in} --output {out}, {word} --file {in}, \
            {in} {word} {out}, {word} {in} {out} {side}, {word} {in} {side} {out}, {word} {in} {side}, \
            {word} {side} {in} {out}""".split(", "));

    /** For a program that asks: its arguments, then its answers. */
    static final List<List<String>> DIALOGUES = pairs("""
            |{word} {in} {out}, |{word} {in}, |{word}, |{in} {word}, |{in} {out} {word}, |{in} {word} {out}, \
            |{word} {in} {out} {side}, |{word} {in} {side} {out}, |{word} {in} {side}, |{word} {out} {in}, \
            |{word} {side} {in} {out}, {in}|{word}, {in} {out}|{word}, {in}|{word} {out}, {word}|{in} {out}, \
            {word}|{in}""");

    private Conventions() {}

    private static List<List<String>> pairs(String list) {
        return Stream.of(list.split(", "))
                .map(pair -> List.of(pair.split("\\|", -1)))
                .toList();
    }

    /** The usual ones, after those for a program that reads more than three: two are files, and others get 1. */
    static List<String> arguments(List<Integer> places) {
        List<String> shapes = new ArrayList<>();
        int last = places.size() - 1;
        for (int in = 1; in < last && places.get(last) - places.get(0) > 2; in++) {
            List<String> words = new ArrayList<>(Collections.nCopies(places.get(last) + 1, "1"));
            words.set(places.get(in), "{in}");
            words.set(places.get(in + 1), "{out}");
            shapes.add("{word} " + String.join(" ", words.subList(places.get(0) + 1, words.size())));
        }
        return Stream.concat(shapes.stream(), ARGUMENTS.stream()).toList();
    }

    /** Whether a word for this half usually goes with that word for the other. */
    static boolean arePaired(String word, Direction half, String other) {
        return WORDS.contains(half == Direction.ENCODE ? List.of(word, other) : List.of(other, word));
    }
}
