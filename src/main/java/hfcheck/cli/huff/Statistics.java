package hfcheck.cli.huff;

import hfcheck.coding.CodeTable;
import hfcheck.coding.CodeTree;
import hfcheck.coding.Histogram;
import hfcheck.format.Format;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Locale;

/** The report of {@code --stats} and {@code -v} on one file. */
final class Statistics {
    private final Format format;
    private final Histogram counts;
    private final CodeTree tree;
    private final CodeTable codes;
    private final long fileSize;

    Statistics(Format format, Histogram counts, CodeTree tree, long fileSize) {
        this.format = format;
        this.counts = counts;
        this.tree = tree;
        this.codes = new CodeTable(tree);
        this.fileSize = fileSize;
    }

    String summary() {
        long length = counts.total();
        long byteBits = codes.cost(counts.weights());
        int eofBits = format == Format.HF ? codes.code(CodeTree.EOF).length() : 0;
        long codeBits = byteBits + eofBits;
        String report = row("format", format.suffix())
                + row("original size", bytes(length) + ", " + counts.distinct() + " distinct")
                + row("compressed size", bytes(fileSize));
        if (length > 0) {
            report += row("ratio", String.format(Locale.ROOT, "%.1f%% of the original", 100.0 * fileSize / length))
                    + row("entropy", perByte(entropy()))
                    + row("mean code length", perByte((double) byteBits / length));
        }
        return report
                + row("code bits", codeBits + (format == Format.HF ? ", with " + eofBits + " for EOF" : ""))
                + row("overhead", (8 * fileSize - codeBits) + " bits that are not codes");
    }

    private double entropy() {
        double length = counts.total();
        return Arrays.stream(counts.weights())
                .filter(count -> count > 0)
                .mapToDouble(count -> count / length * Math.log(length / count) / Math.log(2))
                .sum();
    }

    /** The counts and codes, most frequent first, then the tree. Empty content has a tree only in {@code .hf}. */
    String details() {
        if (format != Format.HF && counts.total() == 0) {
            return "";
        }
        long[] weights = counts.weightsWithEof();
        StringBuilder report = new StringBuilder("\n  symbol         count  bits  code\n");
        tree.symbols().stream()
                .sorted(Comparator.<Integer>comparingLong(symbol -> -weights[symbol])
                        .thenComparing(Comparator.naturalOrder()))
                .map(symbol -> String.format(
                        Locale.ROOT,
                        "  %-6s %13d %5d  %s",
                        name(symbol),
                        weights[symbol],
                        codes.code(symbol).length(),
                        codes.code(symbol)))
                .forEach(row -> report.append(row.stripTrailing()).append('\n'));
        draw(tree, "  ", report.append("\n  "));
        return report.toString();
    }

    /**
     * Draws a tree on its side, from the current column on.
     *
     * <pre>
     * +-0- 'a'
     * `-1-+-0- 'b'
     *     `-1- EOF
     * </pre>
     */
    private static void draw(CodeTree node, String margin, StringBuilder drawing) {
        if (node instanceof CodeTree.Branch branch) {
            draw(branch.left(), margin + "|   ", drawing.append("+-0-"));
            draw(branch.right(), margin + "    ", drawing.append(margin).append("`-1-"));
        } else {
            drawing.append(' ').append(name(((CodeTree.Leaf) node).symbol())).append('\n');
        }
    }

    private static String name(int symbol) {
        if (symbol == CodeTree.EOF) {
            return "EOF";
        }
        return symbol >= ' ' && symbol <= '~'
                ? "'" + (char) symbol + "'"
                : "0x" + HexFormat.of().toHexDigits((byte) symbol);
    }

    private static String row(String title, String value) {
        return String.format(Locale.ROOT, "  %-17s %s\n", title, value);
    }

    private static String bytes(long count) {
        return count + (count == 1 ? " byte" : " bytes");
    }

    private static String perByte(double bits) {
        return String.format(Locale.ROOT, "%.3f bits per byte", bits);
    }
}
