package hfcheck.fuzz;

import hfcheck.coding.CodeTable;
import hfcheck.coding.CodeTree;
import hfcheck.format.Format;
import hfcheck.format.HuffOptions;
import hfcheck.format.Rule;
import hfcheck.format.internal.HfParser;
import hfcheck.format.internal.HfWriter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The input chooses a {@code .hf} file, with a tree of any shape, and one kind of damage. The file is put together bit
 * by bit here, so the right outcome, down to the position, is known without decoding it.
 */
final class DamagedHf {
    private enum Damage {
        NONE,
        CUT,
        NO_EOF_LEAF,
        DUPLICATE_LEAF,
        OVERSIZED_TREE,
        PADDING,
        TRAILING_BYTE,
        FLIPPED_BIT
    }

    private static final HuffOptions HF = HuffOptions.defaults().withFormat(Format.HF);

    private final Choices choices;
    private final Damage damage;
    private final int place;
    private final StringBuilder bits = new StringBuilder();
    private final NavigableMap<Integer, Rule> ruleIfCutFrom = new TreeMap<>();

    private DamagedHf(Choices choices) {
        this.choices = choices;
        damage = choices.oneOf(Damage.values());
        place = choices.below(1 << 16);
    }

    static void check(byte[] input) throws IOException {
        new DamagedHf(new Choices(input)).check();
    }

    private void check() throws IOException {
        byte[] trailer = choices.bytes(255);
        begin(Rule.MAGIC, ByteBuffer.allocate(4).putInt(HfParser.MAGIC).array());
        begin(Rule.HEAD_EXTENSION, withLength(choices.bytes(255)));
        begin(Rule.TREE_SHAPE);
        List<Integer> symbols = chooseSymbols();
        switch (damage) {
            case NO_EOF_LEAF -> checkTreeWithoutEof(symbols);
            case DUPLICATE_LEAF -> checkDuplicate(symbols);
            case OVERSIZED_TREE -> checkOversizedTree();
            default -> checkWholeFile(symbols, trailer);
        }
    }

    /** From 1 to 257 distinct symbols, with EOF anywhere among them. */
    private List<Integer> chooseSymbols() {
        int bytes = choices.below(CodeTree.SYMBOLS);
        int first = choices.below(256);
        List<Integer> symbols = new ArrayList<>(List.of(CodeTree.EOF));
        for (int i = 0; i < bytes; i++) {
            symbols.add((first + i) % 256);
        }
        Collections.swap(symbols, 0, choices.below(symbols.size()));
        return symbols;
    }

    private CodeTree appendTree(List<Integer> symbols) {
        CodeTree tree = choices.tree(symbols);
        bits.append(HfWriter.spell(tree));
        return tree;
    }

    private void checkTreeWithoutEof(List<Integer> symbols) throws IOException {
        symbols.remove((Integer) CodeTree.EOF);
        appendTree(symbols.isEmpty() ? List.of(place % 256) : symbols);
        expect(new DecodeResult.Refusal(Rule.TREE_EOF, bits.length()), file());
    }

    private void checkDuplicate(List<Integer> symbols) throws IOException {
        List<Integer> leaves = new ArrayList<>(symbols.subList(0, Math.min(symbols.size(), 256)));
        int repeated = leaves.get(place % leaves.size());
        leaves.add(repeated);
        appendTree(leaves);
        int lastLeaf = bits.length() - (repeated < 255 ? 9 : 10);
        expect(new DecodeResult.Refusal(Rule.TREE_DUPLICATE, lastLeaf), file());
    }

    private void checkOversizedTree() throws IOException {
        for (int branch = 0; branch < 256; branch++) {
            bits.append(choices.flag() ? "1" + HfWriter.spell(new CodeTree.Leaf(branch)) : "1");
        }
        DecodeResult expected = new DecodeResult.Refusal(Rule.TREE_SHAPE, bits.length());
        bits.append('1');
        expect(expected, file());
    }

    private void checkWholeFile(List<Integer> symbols, byte[] trailer) throws IOException {
        CodeTable codes = new CodeTable(appendTree(symbols));
        symbols.remove((Integer) CodeTree.EOF);
        begin(Rule.EOF_CODE);
        byte[] content = symbols.isEmpty() ? new byte[0] : choices.rest();
        for (int i = 0; i < content.length; i++) {
            int symbol = symbols.get((content[i] & 0xff) % symbols.size());
            content[i] = (byte) symbol;
            bits.append(codes.code(symbol));
        }
        bits.append(codes.code(CodeTree.EOF));
        int paddingStart = bits.length();
        int padding = -paddingStart & 7;
        bits.append("0".repeat(padding));
        begin(Rule.TRAILER, withLength(trailer));

        byte[] file = file();
        if (damage == Damage.CUT) {
            int kept = place % file.length;
            expect(
                    new DecodeResult.Refusal(ruleIfCutFrom.floorEntry(8 * kept).getValue(), 8L * kept),
                    Arrays.copyOf(file, kept));
        } else if (damage == Damage.PADDING && padding > 0) {
            int bit = paddingStart + place % padding;
            expect(new DecodeResult.Refusal(Rule.PADDING, bit), flip(file, bit));
        } else if (damage == Damage.TRAILING_BYTE) {
            byte[] longer = Arrays.copyOf(file, file.length + 1 + (place >> 8));
            longer[longer.length - 1] = (byte) place;
            DecodeResult refusal = new DecodeResult.Refusal(Rule.TRAILING_BYTES, bits.length());
            expect((byte) place == 0 ? DecodeResult.content(content) : refusal, longer);
        } else if (damage == Damage.FLIPPED_BIT) {
            RawBytes.check(Format.HF, flip(file, place % bits.length()));
        } else {
            expect(DecodeResult.content(content), file);
        }
    }

    private void begin(Rule ruleIfCut, byte... bytes) {
        ruleIfCutFrom.put(bits.length(), ruleIfCut);
        for (byte value : bytes) {
            bits.append(Integer.toBinaryString(0x100 | (value & 0xff)), 1, 9);
        }
    }

    private static byte[] withLength(byte[] extension) {
        return ByteBuffer.allocate(1 + extension.length)
                .put((byte) extension.length)
                .put(extension)
                .array();
    }

    private byte[] file() {
        byte[] file = new byte[(bits.length() + 7) / 8];
        for (int bit = bits.indexOf("1"); bit != -1; bit = bits.indexOf("1", bit + 1)) {
            flip(file, bit);
        }
        return file;
    }

    private static byte[] flip(byte[] file, int bit) {
        file[bit / 8] ^= (byte) (0x80 >> (bit % 8));
        return file;
    }

    private void expect(DecodeResult expected, byte[] file) throws IOException {
        expected.require("with damage " + damage + ", decoding", DecodeResult.agreed(file, HF));
    }
}
