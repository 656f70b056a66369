package hfcheck.harness.explain;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/**
 * Draws a tree in ASCII. A subtree that would run off the right edge is numbered and drawn below.
 *
 * <pre>
 * *
 * |-0 'a'
 * `-1 *
 *     |-0 'b'
 *     `-1 EOF
 * </pre>
 */
final class TreeDrawing {
    private static final int WIDEST_INDENT = 50;

    private final PrintWriter out;
    private final List<Sketch> postponed = new ArrayList<>();

    private TreeDrawing(PrintWriter out) {
        this.out = out;
    }

    static void print(Sketch root, PrintWriter out) {
        TreeDrawing drawing = new TreeDrawing(out);
        drawing.node(root, "  ", "  ");
        for (int i = 0; i < drawing.postponed.size(); i++) {
            Sketch subtree = drawing.postponed.get(i);
            out.println("  [" + (i + 1) + "], at depth " + subtree.code().length());
            drawing.node(subtree, "  ", "  ");
        }
    }

    private void node(Sketch node, String lead, String indent) {
        List<Sketch> children = node.children();
        if (!children.isEmpty() && indent.length() >= WIDEST_INDENT) {
            postponed.add(node);
            out.println(lead + "see [" + postponed.size() + "]");
            return;
        }
        out.println(lead + label(node) + (node.marked() ? "  <-- the fault" : ""));
        if (children.size() == 2) {
            node(children.get(0), indent + "|-0 ", indent + "|   ");
            node(children.get(1), indent + "`-1 ", indent + "    ");
        } else if (children.size() == 1) {
            node(children.get(0), indent, indent);
        }
    }

    private static String label(Sketch node) {
        return switch (node.kind()) {
            case BRANCH -> "*";
            case LEAF, MISSING -> node.label();
            case FOLDED -> "(" + node.label() + ")";
            case SKIPPED -> ": " + node.label() + " down";
        };
    }
}
