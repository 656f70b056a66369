package hfcheck.harness.diagnosis;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import hfcheck.coding.CodeTree;
import hfcheck.format.internal.HfAnatomy;
import hfcheck.format.internal.HfAnatomy.Part;
import hfcheck.format.internal.HfWriter;
import hfcheck.harness.cases.Bits;
import hfcheck.harness.cases.Data;
import hfcheck.harness.judge.HfFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Mistakes in reading a valid file. One matches if making it on purpose gives exactly the decoder's output. */
final class DecoderMistakes {
    static final String STOPS_AT_255 = "A byte 255 in the compressed file is taken for the end of that file.";

    private DecoderMistakes() {}

    static boolean holds255BeforeItsPadding(byte[] file) {
        int at = new String(file, ISO_8859_1).indexOf(0xff);
        HfAnatomy anatomy = HfFile.read(file).anatomy();
        return at >= 0 && 8L * at < anatomy.end(Part.CODES) && 8L * at >= anatomy.start(Part.TREE);
    }

    static List<String> matching(byte[] given, byte[] output) {
        HfFile file = HfFile.read(given);
        List<String> sentences = new ArrayList<>(DataMistakes.matching(file.content(), output));
        if (holds255BeforeItsPadding(given)
                && decodesTo(Bits.of(given, 0, 8 * new String(given, ISO_8859_1).indexOf(0xff)), output)) {
            sentences.add(STOPS_AT_255);
        }
        if (output.length == 0 || Arrays.equals(output, file.content())) {
            // Nearly any mistake can end with no output.
            return sentences;
        }
        String bits = Bits.of(given);
        String header = bits.substring(0, (int) file.anatomy().start(Part.TREE));
        int treeEnd = (int) file.anatomy().end(Part.TREE);
        String mirrored = HfWriter.spell(mirror(file.anatomy().tree().orElseThrow()));
        if (decodesTo(header + mirrored + bits.substring(treeEnd), output)) {
            sentences.add("Left and right are swapped: a 0 must go left, to the subtree that is stored first.");
        }
        if (decodesTo(bits.substring(0, treeEnd) + bits.substring((treeEnd + 7) / 8 * 8), output)) {
            sentences.add("The codes are read from the next whole byte; they follow the tree at once.");
        }
        String text = new String(given, ISO_8859_1);
        if (Stream.of("\r\n", "\r\n?")
                .anyMatch(lineEnd -> decodesTo(Bits.of(Data.text(text.replaceAll(lineEnd, "\n"))), output))) {
            sentences.add(
                    "The compressed file is read in text mode, which changes the line ends that it seems to hold.");
        }
        int length = file.content().length;
        String afterEof = bits.substring((int) file.anatomy().end(Part.CODES));
        if (output.length > length && Arrays.equals(output, 0, length, file.content(), 0, length)) {
            byte[] padding = HfFile.read(Bits.pack(bits.substring(0, treeEnd) + afterEof))
                    .content();
            if (padding.length > 0 && output[length] == padding[0]) {
                sentences.add("Decoding goes on after the EOF code, so the padding is read as data.");
            }
        }
        return sentences;
    }

    private static boolean decodesTo(String bits, byte[] output) {
        return Arrays.equals(HfFile.read(Bits.pack(bits)).content(), output);
    }

    private static CodeTree mirror(CodeTree tree) {
        return tree instanceof CodeTree.Branch branch
                ? new CodeTree.Branch(mirror(branch.right()), mirror(branch.left()))
                : tree;
    }
}
