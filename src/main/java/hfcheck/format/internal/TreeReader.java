package hfcheck.format.internal;

import hfcheck.coding.CodeTree;
import hfcheck.format.HuffFormatException;
import hfcheck.format.Rule;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads a tree in preorder, without recursion: {@code 1} is a branch, {@code 0} and a symbol is a leaf.
 *
 * <p>It reads the whole tree before judging the leaves, so that a cut or oversized tree is always called that.
 */
final class TreeReader {
    private final Fields fields;
    private final int symbols;
    private final BitSet seen = new BitSet();
    private @Nullable HuffFormatException duplicate;

    private TreeReader(Fields fields, int symbols) {
        this.fields = fields;
        this.symbols = symbols;
    }

    /** A tree of bytes, each in 8 bits. */
    static CodeTree ofBytes(Fields fields) throws IOException {
        return new TreeReader(fields, 256).read();
    }

    /** A tree that must hold EOF, which a ninth bit tells from byte 255. */
    static CodeTree withEof(Fields fields) throws IOException {
        TreeReader reader = new TreeReader(fields, CodeTree.SYMBOLS);
        CodeTree tree = reader.read();
        if (!reader.seen.get(CodeTree.EOF)) {
            throw new HuffFormatException(Rule.TREE_EOF, fields.position(), "the tree ends with no EOF leaf");
        }
        return tree;
    }

    static String oversized(int symbols) {
        return "the tree has more than " + symbols + " leaves";
    }

    private CodeTree read() throws IOException {
        // One entry for each branch that is still open: its left child, once that is read.
        Deque<Optional<CodeTree>> open = new ArrayDeque<>();
        int branches = 0;
        while (true) {
            long start = fields.position();
            if (need(1) == 1) {
                if (++branches == symbols) {
                    throw new HuffFormatException(Rule.TREE_SHAPE, start, oversized(symbols));
                }
                open.push(Optional.empty());
                continue;
            }
            CodeTree done = leaf(start);
            while (!open.isEmpty() && open.element().isPresent()) {
                done = new CodeTree.Branch(open.pop().orElseThrow(), done);
            }
            if (!open.isEmpty()) {
                open.pop();
                open.push(Optional.of(done));
            } else if (duplicate != null) {
                throw duplicate;
            } else {
                return done;
            }
        }
    }

    private CodeTree leaf(long start) throws IOException {
        int symbol = need(8);
        if (symbol == 255 && symbols == CodeTree.SYMBOLS) {
            symbol += need(1);
        }
        if (seen.get(symbol) && duplicate == null) {
            String name = symbol == CodeTree.EOF ? "EOF" : "byte " + symbol;
            duplicate = new HuffFormatException(Rule.TREE_DUPLICATE, start, "a second leaf for " + name);
        }
        seen.set(symbol);
        return new CodeTree.Leaf(symbol);
    }

    private int need(int count) throws IOException {
        return fields.need(count, Rule.TREE_SHAPE, "the tree");
    }
}
