package hfcheck.harness.intake.discover;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The usual ways of calling a compressor: a word that picks the half, and a shape for the file names. */
final class Conventions {
    /** A shape, and how unusual it is. {@code {i}} and {@code {o}} stand for the options that name the files. */
    private record Shape(String arguments, String answers, int cost) {}

    /** The word to compress, then the word to decompress. The commonest come first. */
    static final List<List<String>> MODES = Stream.of(
                    "-c -d",
                    " -d",
                    " ",
                    "c d",
                    "--compress --decompress",
                    "compress decompress",
                    "-e -d",
                    "e d",
                    "--encode --decode",
                    "encode decode",
                    "-z -x",
                    "-compress -decompress",
                    "-c -u",
                    "c x",
                    "-c -x",
                    "1 2",
                    "0 1")
            .map(pair -> List.of(pair.split(" ", -1)))
            .toList();

    static final List<String> INPUT_OPTIONS = List.of("-i", "--input", "-f", "--file");
    static final List<String> OUTPUT_OPTIONS = List.of("-o", "--output");

    private static final List<Shape> SHAPES = List.of(
            new Shape("{mode} {in}", "", 0),
            new Shape("{mode} {in} {out}", "", 0),
            new Shape("{mode} {in} {o} {out}", "", 1),
            new Shape("{mode} {i} {in} {o} {out}", "", 1),
            new Shape("{mode} {o} {out} {in}", "", 2),
            new Shape("{mode} {i} {in}", "", 2),
            new Shape("{mode}", "", 3),
            new Shape("{in} {out} {mode}", "", 5),
            new Shape("{in} {mode}", "", 5),
            // Some take the number of bytes in a symbol, or of threads.
            new Shape("{mode} {in} 1", "", 6),
            new Shape("{mode} {in} {out} 1", "", 9),
            new Shape("{mode} {out} {in}", "", 7),
            new Shape("{in} {mode} {out}", "", 8),
            new Shape("{mode} {in} {out} {side}", "", 10),
            new Shape("{mode} {in} {side} {out}", "", 11),
            new Shape("{mode} {in} {side}", "", 12),
            new Shape("{mode} {side} {in} {out}", "", 14));

    /** For a program that asks: with {@code {mode}} among the answers, it has a menu. */
    private static final List<Shape> DIALOGUES = List.of(
            new Shape("", "{mode} {in} {out}", 0),
            new Shape("", "{mode} {in}", 1),
            new Shape("", "{in} {mode}", 3),
            new Shape("", "{in} {out} {mode}", 3),
            new Shape("", "{in} {mode} {out}", 4),
            new Shape("", "{mode}", 4),
            new Shape("", "{mode} {in} {out} {side}", 6),
            new Shape("", "{mode} {in} {side} {out}", 6),
            new Shape("", "{mode} {in} {side}", 7),
            new Shape("", "{mode} {out} {in}", 8),
            new Shape("", "{mode} {side} {in} {out}", 9),
            new Shape("{in}", "{mode}", 9),
            new Shape("{in} {out}", "{mode}", 9),
            new Shape("{in}", "{mode} {out}", 10),
            new Shape("{mode}", "{in} {out}", 10),
            new Shape("{mode}", "{in}", 10));

    private Conventions() {}

    /** Every shape with one mode. The options that name files come with their own costs. */
    static List<Form> withArguments(Form mode, Map<String, Integer> inputs, Map<String, Integer> outputs) {
        List<Form> forms = new ArrayList<>();
        for (Shape shape : SHAPES) {
            choices(shape, "{i}", inputs)
                    .forEach((input, inputCost) -> choices(shape, "{o}", outputs)
                            .forEach((output, outputCost) -> forms.add(new Form(
                                    mode.mode(),
                                    shape.arguments.replace("{i}", input).replace("{o}", output),
                                    "",
                                    mode.direction(),
                                    mode.source(),
                                    mode.cost() + shape.cost + inputCost + outputCost))));
        }
        return forms;
    }

    private static Map<String, Integer> choices(Shape shape, String placeholder, Map<String, Integer> options) {
        return shape.arguments.contains(placeholder) ? options : Map.of("", 0);
    }

    /** Every dialogue with one key. {@code leaving} is what is typed afterwards, to get out of the menu. */
    static List<Form> withAnswers(Form key, String leaving) {
        List<Form> forms = new ArrayList<>();
        for (Shape shape : DIALOGUES) {
            String answers =
                    key.mode().isEmpty() ? shape.answers.replace(Form.MODE, "").strip() : shape.answers;
            if (!answers.isEmpty()) {
                String lines = answers.replaceAll(" +", "\n") + "\n" + leaving;
                forms.add(new Form(
                        key.mode(), shape.arguments, lines, key.direction(), Form.Basis.MENU, key.cost() + shape.cost));
            }
        }
        return forms;
    }

    static boolean arePaired(String encode, String decode) {
        return MODES.contains(List.of(encode, decode));
    }

    /** What is tried on any program, in a few lines. */
    static String summary() {
        return "  to compress:   " + list(MODES.stream().map(pair -> pair.get(0)), "no option")
                + "\n  to decompress: " + list(MODES.stream().map(pair -> pair.get(1)), "no option")
                + "\n  each with one file or two, with -i and -o, as a filter, and as answers to a menu";
    }

    private static String list(Stream<String> items, String forEmpty) {
        return items.distinct().map(item -> item.isEmpty() ? forEmpty : item).collect(Collectors.joining(", "));
    }
}
