package hfcheck.harness.cases;

import hfcheck.coding.CodeTable;
import hfcheck.coding.CodeTree;
import hfcheck.coding.Histogram;
import hfcheck.coding.Huffman;
import hfcheck.format.internal.HfWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Every choice that goes into a valid {@code .hf} file. The tree has EOF and each byte of the content. */
@SuppressWarnings("ArrayRecordComponent") // Never changed and never compared.
public record Recipe(byte[] head, CodeTree tree, byte[] content, byte[] trailer) {
    /** The file that our encoder writes. */
    public static Recipe of(byte[] content) {
        return of(Huffman.tree(Histogram.of(content).weightsWithEof()), content);
    }

    public static Recipe of(String latin1) {
        return of(latin1.getBytes(StandardCharsets.ISO_8859_1));
    }

    public static Recipe of(CodeTree tree, byte[] content) {
        return new Recipe(new byte[0], tree, content, new byte[0]);
    }

    public Recipe withHead(byte[] other) {
        return new Recipe(other, tree, content, trailer);
    }

    public Recipe withTrailer(byte[] other) {
        return new Recipe(head, tree, content, other);
    }

    public Recipe withTree(CodeTree other) {
        return new Recipe(head, other, content, trailer);
    }

    /** Keeps the tree if it has the leaves for the new content, else takes Huffman's. */
    public Recipe withContent(byte[] other) {
        CodeTable codes = new CodeTable(tree);
        for (byte value : other) {
            if (!codes.has(value & 0xff)) {
                return new Recipe(head, of(other).tree, other, trailer);
            }
        }
        return new Recipe(head, tree, other, trailer);
    }

    /** The bit at which the codes start. */
    public long treeEnd() {
        return 8L * (5 + head.length) + HfWriter.spell(tree).length();
    }

    /** The bit just after the EOF code. */
    public long codesEnd() {
        return treeEnd() + new CodeTable(tree).cost(Histogram.of(content).weightsWithEof());
    }

    public byte[] bytes() {
        try {
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            HfWriter writer = new HfWriter(file, head, tree, 1);
            writer.write(content, 0, content.length);
            writer.finish(trailer);
            return file.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
