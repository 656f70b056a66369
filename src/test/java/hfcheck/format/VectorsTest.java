package hfcheck.format;

import static hfcheck.format.Samples.everyByte;
import static hfcheck.format.Samples.hex;
import static hfcheck.format.Samples.in;
import static hfcheck.format.Samples.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import hfcheck.coding.BitReader;
import hfcheck.coding.CodeTable;
import hfcheck.coding.CodeTree;
import hfcheck.coding.Histogram;
import hfcheck.format.internal.Decoder;
import hfcheck.format.internal.HfAnatomy;
import hfcheck.format.internal.HfWriter;
import hfcheck.fuzz.DecodeResult;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The worked examples of the three formats, and files that students' programs wrote. */
class VectorsTest {
    @ParameterizedTest
    @CsvSource({
        "874a1f48007fc000, ''",
        "874a1f4800985ff400, 61",
        "874a1f4800c832210e427fc9ac00, 41424344",
        "874a1f4804cedced927fc004cedced92, ''",
        "874a1f4804cedced92cc4ff5ff30e90004cedced92, 61ff62",
        "874a1f480098731dff324e4627c8b7ca00, 6162726163616461627261",
    })
    void validFilesDecode(String file, String content) throws IOException {
        assertThat(DecodeResult.agreed(hex(file), in(Format.HF))).isEqualTo(DecodeResult.content(hex(content)));
        assertThat(anatomy(hex(file)).fault()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "874a1f4800985ff700, padding, 7, 6",
        "874a1f4800985ff4, trailer, 8, 0",
        "874a1f4800308000, tree-eof, 6, 1",
        "874a1f4800cc461bfeffb98000, tree-duplicate, 8, 7",
        "874a1f48007f, tree-shape, 6, 0",
    })
    void invalidFilesBreakTheirRule(String file, String rule, long byteOffset, int bitOffset) throws IOException {
        HuffFormatException fault = catchThrowableOfType(HuffFormatException.class, () -> Huff.decompress(hex(file)));

        assertThat(fault.rule().id()).isEqualTo(rule);
        assertThat(fault.byteOffset()).isEqualTo(byteOffset);
        assertThat(fault.bitOffset()).isEqualTo(bitOffset);
        assertThat(fault).hasMessage("%s at byte %d, bit %d: %s", rule, byteOffset, bitOffset, fault.reason());
        assertThat(anatomy(hex(file)).fault().orElseThrow()).hasMessage(fault.getMessage());
    }

    @Test
    void oneZeroTooManyBreaksARuleButDecodes() throws IOException {
        byte[] file = hex("874a1f48009877fcc5394c6645ce7ae40000");
        HuffInputStream stream = new HuffInputStream(new ByteArrayInputStream(file));

        assertThat(stream.readAllBytes()).isEqualTo(text("abracadabra"));
        assertThat(stream.trailingZeros()).isOne();
        assertThat(anatomy(file).fault().orElseThrow().rule()).isEqualTo(Rule.TRAILING_BYTES);
    }

    @ParameterizedTest
    @CsvSource({
        "HF, '', 874a1f48007fc000",
        "HF, a, 874a1f4800985ff400",
        "HUFF, '', 48554646 0000000000000000 0000",
        "HUFF, aaa, 48554646 0000000000000003 0001 61 0000000000000003",
        "HUFF, aab, 48554646 0000000000000003 0002 61 0000000000000002 62 0000000000000001 c0",
        "HUF, '', 0000000000000000",
        "HUF, aaa, 0300000000000000 3080",
        "HUF, aab, 0300000000000000 988c38",
    })
    void smallFilesAreExact(Format format, String content, String file) throws IOException {
        assertThat(Huff.compress(text(content), in(format))).isEqualTo(hex(file));
        assertThat(Huff.decompress(hex(file), in(format))).isEqualTo(text(content));
    }

    @Test
    void hfSizesAreExact() {
        assertThat(Huff.compress(text("abracadabra"))).hasSize(17);
        assertThat(Huff.compress(text("satisfaisant"))).hasSize(20);
        assertThat(Huff.compress(everyByte())).hasSize(585);
    }

    @Test
    void huffBuildsTheTreeOfItsAssignment() throws IOException {
        byte[] file = Huff.compress(text("BACFGABDDACEACG"), in(Format.HUFF));
        CodeTable codes = codesOf(file);

        assertThat("ABCDEFG".chars().mapToObj(codes::code))
                .containsExactly("01", "100", "00", "101", "1110", "1111", "110");
        assertThat(file).hasSize(14 + 7 * 9 + 5).endsWith(hex("89f996a726"));
    }

    @Test
    void satisfaisantTakesThirtyBitsInHuff() throws IOException {
        byte[] content = text("satisfaisant");
        CodeTable codes = codesOf(Huff.compress(content, in(Format.HUFF)));

        assertThat(codes.cost(Histogram.of(content).weights())).isEqualTo(30);
    }

    @Test
    void fibonacciCountsForceCodesOverThirtyTwoBits() throws IOException {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        int count = 1;
        int next = 2;
        for (int value = 0; value < 33; value++) {
            byte[] run = new byte[count];
            Arrays.fill(run, (byte) value);
            content.write(run);
            next += count;
            count = next - count;
        }
        byte[] file = Huff.compress(content.toByteArray());

        assertThat(codesOf(file).code(0)).hasSize(33);
        assertThat(Arrays.mismatch(Huff.decompress(file), content.toByteArray()))
                .isEqualTo(-1);
    }

    @Test
    void codesOfTwoHundredFiftySixBitsDecode() throws IOException {
        CodeTree comb = new CodeTree.Leaf(CodeTree.EOF);
        for (int value = 255; value >= 0; value--) {
            comb = new CodeTree.Branch(comb, new CodeTree.Leaf(value));
        }
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        HfWriter writer = new HfWriter(file, new byte[0], comb, 1);
        writer.write(everyByte(), 0, 256);
        writer.finish(new byte[0]);

        assertThat(comb.depth()).isEqualTo(256);
        assertThat(DecodeResult.agreed(file.toByteArray(), in(Format.HF))).isEqualTo(DecodeResult.content(everyByte()));
    }

    private static HfAnatomy anatomy(byte[] file) throws IOException {
        return HfAnatomy.read(new BitReader(file), OutputStream.nullOutputStream());
    }

    private static CodeTable codesOf(byte[] file) throws IOException {
        return new CodeTable(Decoder.of(new ByteArrayInputStream(file), HuffOptions.defaults(), Format.HF)
                .tree());
    }
}
