package hfcheck.harness.explain;

import hfcheck.coding.CodeTree;
import hfcheck.format.internal.HfAnatomy;
import hfcheck.format.internal.HfAnatomy.Part;
import hfcheck.harness.text.Printable;
import java.io.PrintWriter;
import java.util.Optional;

/** What {@code hfcheck explain} prints. All but the file's name is ASCII. */
public final class Explanation {
    private static final int MOST_LEAVES = 24;

    private Explanation() {}

    /** With {@code full}, nothing is left out but the middle of the codes and of what follows a fault. */
    public static void print(String name, Dissection file, boolean full, PrintWriter out) {
        HfAnatomy anatomy = file.anatomy();
        out.println(Printable.line(name) + ": " + headline(file));
        out.println();
        boolean shortened = new FieldListing(file, out).print(full);

        Optional<Sketch> sketch = file.sketch(
                full ? CodeTree.SYMBOLS : MOST_LEAVES, file.faultMark().orElse(null));
        if (sketch.isPresent()) {
            out.println();
            out.println("Tree: " + file.treeSize());
            TreeDrawing.print(sketch.get(), out);
            shortened |= sketch.get().isShortened();
        }
        if (anatomy.has(Part.TREE)) {
            CodeListing codes = new CodeListing(anatomy, out);
            out.println();
            shortened |= codes.printTable(full);
            if (anatomy.has(Part.CODES)) {
                out.println();
                codes.printCost();
            }
        }
        if (shortened) {
            out.println();
            out.println("Shortened: --full shows the whole tree, table and extensions.");
        }
        file.fault().ifPresent(fault -> {
            out.println();
            out.println("FAULT " + fault.getMessage());
        });
    }

    private static String headline(Dissection file) {
        HfAnatomy anatomy = file.anatomy();
        String size = (file.sizeIsExact() ? "" : "at least ") + Printable.count(file.size(), "byte");
        if (!anatomy.has(Part.MAGIC)) {
            return size + ", not a .hf file"
                    + ForeignFile.kind(file.head()).map(kind -> " but " + kind).orElse("");
        }
        String content = Printable.count(anatomy.counts().total(), "byte");
        return file.fault()
                .map(fault -> size + ", breaks the rule " + fault.rule()
                        + (anatomy.has(Part.TREE) ? " after decoding to " + content : ""))
                .orElse(size + ", valid, decodes to " + content);
    }
}
