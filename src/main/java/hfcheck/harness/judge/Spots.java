package hfcheck.harness.judge;

import hfcheck.coding.CodeTable;
import hfcheck.coding.CodeTree;
import hfcheck.format.HuffFormatException;
import hfcheck.format.Rule;
import hfcheck.format.internal.HfAnatomy.Part;
import hfcheck.format.internal.HfWriter;
import hfcheck.harness.cases.Bits;

/** Finds the bits in a file that a fault is about. */
final class Spots {
    private Spots() {}

    /** Where a malformed file breaks its rule. */
    static Spot ofFault(HfFile file) {
        HuffFormatException fault = file.anatomy().fault().orElseThrow();
        long position = 8 * fault.byteOffset() + fault.bitOffset();
        if (fault.rule() == Rule.TREE_DUPLICATE) {
            String leaf = Bits.of(file.bytes(), position, 10);
            String note = leaf.equals("0111111111") ? "; byte 255 is 0 11111111 0" : "";
            return Spot.at(position, spaced(leaf), fault.reason() + note);
        }
        int shown =
                switch (fault.rule()) {
                    case PADDING -> 8 - fault.bitOffset();
                    case TREE_EOF -> 0;
                    default -> 8;
                };
        return Spot.at(position, Bits.of(file.bytes(), position, shown), fault.reason());
    }

    /** The code of the content's symbol at this index, where EOF follows the last byte. */
    static Spot ofCode(HfFile file, int index, String remark) {
        int symbol = symbolAt(file.content(), index);
        String code = codes(file).code(symbol);
        return Spot.at(codeStart(file, index), code, "the code of " + Words.symbol(symbol) + remark);
    }

    /** The first bit that keeps a file from decoding to the input, given the first symbol that differs. */
    static Spot ofWrongCode(HfFile file, byte[] input, int index) {
        int wanted = symbolAt(input, index);
        CodeTable codes = codes(file);
        if (!codes.has(wanted)) {
            return Spot.at(file.anatomy().end(Part.TREE), "", "the tree ends with no leaf for " + Words.symbol(wanted));
        }
        String code = codes.code(wanted);
        long start = codeStart(file, index);
        String found = Bits.of(file.bytes(), start, code.length());
        int same = 0;
        while (same < found.length() && found.charAt(same) == code.charAt(same)) {
            same++;
        }
        return Spot.at(
                start + same,
                found.substring(same),
                "wanted " + code.substring(same) + (same == 0 ? ", " : ", the rest of " + code + ", ") + "the code of "
                        + Words.symbol(wanted) + " in this tree");
    }

    static Spot ofLeaf(HfFile file, int symbol, String note) {
        long position = file.anatomy().start(Part.TREE);
        CodeTree node = file.anatomy().tree().orElseThrow();
        for (char step : codes(file).code(symbol).toCharArray()) {
            CodeTree.Branch branch = (CodeTree.Branch) node;
            position += 1L + (step == '0' ? 0 : HfWriter.spell(branch.left()).length());
            node = step == '0' ? branch.left() : branch.right();
        }
        return Spot.at(position, spaced(HfWriter.spell(node)), note);
    }

    /** Takes the bits from the start of a leaf and sets its fields apart. */
    private static String spaced(String leaf) {
        return "0 " + leaf.substring(1, 9) + (leaf.startsWith("011111111") ? " " + leaf.charAt(9) : "");
    }

    private static long codeStart(HfFile file, int index) {
        long[] counts = new long[256];
        for (int i = 0; i < index; i++) {
            counts[file.content()[i] & 0xff]++;
        }
        return file.anatomy().end(Part.TREE) + codes(file).cost(counts);
    }

    private static int symbolAt(byte[] data, int index) {
        return index < data.length ? data[index] & 0xff : CodeTree.EOF;
    }

    private static CodeTable codes(HfFile file) {
        return new CodeTable(file.anatomy().tree().orElseThrow());
    }
}
