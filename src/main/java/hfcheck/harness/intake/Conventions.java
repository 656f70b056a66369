package hfcheck.harness.intake;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The ways in which compressors are called: a word that picks the direction, then a shape for the file names. */
final class Conventions {
    record Convention(String mode, String shape) {
        String arguments() {
            return mode + " " + shape;
        }
    }

    private record Modes(String encode, String decode) {}

    private static final List<Modes> MODES = List.of(
            new Modes("-c", "-d"),
            new Modes("", "-d"),
            new Modes("", ""),
            new Modes("c", "d"),
            new Modes("--compress", "--decompress"),
            new Modes("compress", "decompress"),
            new Modes("-e", "-d"),
            new Modes("e", "d"),
            new Modes("--encode", "--decode"),
            new Modes("encode", "decode"),
            new Modes("-z", "-x"),
            new Modes("-compress", "-decompress"),
            new Modes("-c", "-u"),
            new Modes("c", "x"));

    private static final List<String> SHAPES = List.of(
            "{in}",
            "{in} {out}",
            "",
            "-o {out} {in}",
            "{in} -o {out}",
            "--output {out} {in}",
            "{in} --output {out}",
            "-i {in} -o {out}",
            "--input {in} --output {out}");

    private Conventions() {}

    static List<Convention> toEncode() {
        return combine(MODES.stream().map(Modes::encode).distinct().toList());
    }

    /** Those that go with the encoder's convention come first. */
    static List<Convention> toDecode(@Nullable Convention encoder) {
        List<Convention> all =
                combine(MODES.stream().map(Modes::decode).distinct().toList());
        if (encoder != null) {
            all.sort(Comparator.comparing((Convention one) -> !MODES.contains(new Modes(encoder.mode, one.mode)))
                    .thenComparing(one -> !one.shape.equals(encoder.shape)));
        }
        return all;
    }

    /** All that is tried, in a few lines. */
    static String summary() {
        return "  to compress:   " + list(MODES.stream().map(Modes::encode).toList(), "no option")
                + "\n  to decompress: " + list(MODES.stream().map(Modes::decode).toList(), "no option")
                + "\n  each with:     " + list(SHAPES, "no file (a filter)");
    }

    private static String list(List<String> items, String forEmpty) {
        return items.stream()
                .distinct()
                .map(item -> item.isEmpty() ? forEmpty : item)
                .collect(Collectors.joining(", "));
    }

    private static List<Convention> combine(List<String> modes) {
        List<Convention> all = new ArrayList<>();
        modes.forEach(mode -> SHAPES.forEach(shape -> all.add(new Convention(mode, shape))));
        return all;
    }
}
