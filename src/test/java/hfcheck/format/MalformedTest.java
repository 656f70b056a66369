package hfcheck.format;

import static hfcheck.format.Samples.hex;
import static hfcheck.format.Samples.in;
import static hfcheck.format.Samples.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import hfcheck.fuzz.DecodeResult;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each way to break a format gives its rule, its exact position and a reason. */
class MalformedTest {
    private static final String TWO_BYTES = "48554646 0000000000000002 ";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                         | magic at byte 0, bit 0: the file ends before the end of the magic number
            874a1f                     | magic at byte 3, bit 0: the file ends before the end of the magic number
            874a1f48                   | head-extension at byte 4, bit 0: the file ends before the end of the head
            874a1f48 02 00             | head-extension at byte 6, bit 0: the file ends before the end of the head
            874a1f48 00                | tree-shape at byte 5, bit 0: the file ends before the end of the tree
            874a1f48 00 984c20         | tree-duplicate at byte 6, bit 2: a second leaf for byte 97
            874a1f48 00 bfeff8         | tree-duplicate at byte 6, bit 3: a second leaf for EOF
            874a1f48 00 984c40         | tree-eof at byte 7, bit 3: the tree ends with no EOF leaf
            874a1f48 00 985ff0         | eof-code at byte 8, bit 0: the file ends before the EOF code
            874a1f48 00 985ff5 00      | padding at byte 7, bit 7: a padding bit is 1
            874a1f48 00 985ff4 02 00   | trailer at byte 10, bit 0: the file ends before the end of the trailer
            874a1f48 00 985ff4 00 0001 | trailing-bytes at byte 9, bit 0: bytes follow the trailer
            """)
    void hf(String file, String message) throws IOException {
        assertThat(refusal(Format.HF, hex(file))).hasMessageStartingWith(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            48554600                       | magic at byte 3, bit 0: the file does not start with HUFF
            48554646 00000000000000        | length at byte 11, bit 0: the file ends before the end of the length
            48554646 8000000000000000      | length at byte 4, bit 0: the file claims 9223372036854775808 bytes
            48554646 0000000000000000 0000 00 | trailing-bytes at byte 14, bit 0: bytes follow the codes
            """)
    void huffLength(String file, String message) throws IOException {
        assertThat(refusal(Format.HUFF, hex(file))).hasMessageStartingWith(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            00                                 | counts at byte 13, bit 0: the file ends before the end of the table
            0101                               | counts at byte 12, bit 0: the table lists 257 distinct bytes
            0100                               | counts at byte 14, bit 0: the file ends before the end of the table
            0000                               | counts at byte 14, bit 0: the counts add up to less than the length, 2
            0001 61 0000000000000001           | counts at byte 23, bit 0: the counts add up to less
            0001 61 0000000000000003           | counts at byte 15, bit 0: the counts add up to more
            0001 61 ffffffffffffffff           | counts at byte 15, bit 0: the counts add up to more
            0001 61 0000000000000000           | counts at byte 15, bit 0: byte 97 is listed with a count of 0
            0002 61 0000000000000001 61        | counts at byte 23, bit 0: byte 97 is listed after byte 97
            0002 61 0000000000000001 60        | counts at byte 23, bit 0: byte 96 is listed after byte 97
            0002 61 0000000000000001 62 0000000000000002      | counts at byte 24, bit 0: the counts add up to more
            0002 61 0000000000000001 62 0000000000000001      | codes at byte 32, bit 0: the file ends before the codes
            0002 61 0000000000000001 62 0000000000000001 60   | padding at byte 32, bit 2
            0002 61 0000000000000001 62 0000000000000001 4000 | trailing-bytes at byte 33, bit 0
            0002 61 0000000000000001 62 0000000000000001 00   | counts at byte 15, bit 0: byte 97 is counted 1 times
            """)
    void huffAfterTheLength(String rest, String message) throws IOException {
        assertThat(refusal(Format.HUFF, hex(TWO_BYTES + rest))).hasMessageStartingWith(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                        | length at byte 0, bit 0: the file ends before the end of the length
            0000000000000080          | length at byte 0, bit 0: the file claims 9223372036854775808 bytes
            0000000000000000 00       | trailing-bytes at byte 8, bit 0
            0300000000000000 98       | tree-shape at byte 9, bit 0
            0300000000000000 984c20   | tree-duplicate at byte 9, bit 2: a second leaf for byte 97
            0600000000000000 988c38   | codes at byte 11, bit 0: the file ends before the codes of its 6 bytes
            ffffffffffffff00 988c38   | output-limit at byte 0, bit 0
            0300000000000000 988c39   | padding at byte 10, bit 7
            0300000000000000 988c3800 | trailing-bytes at byte 11, bit 0
            """)
    void huf(String file, String message) throws IOException {
        HuffOptions options = in(Format.HUF).withOutputLimit(100);
        assertThat(refusal(options, hex(file))).hasMessageStartingWith(message);
    }

    @ParameterizedTest
    @CsvSource({
        "HF, 874a1f4800, 'tree-shape at byte 37, bit 0: the tree has more than 257 leaves'",
        "HUF, 0100000000000000, 'tree-shape at byte 39, bit 7: the tree has more than 256 leaves'"
    })
    void aMegabyteOfBranchesIsRefusedAtTheFirstTooMany(Format format, String header, String message)
            throws IOException {
        assertThat(refusal(format, hex(header + "ff".repeat(1 << 20)))).hasMessage(message);
    }

    @ParameterizedTest
    @EnumSource
    void everyCutIsRefusedAtTheEnd(Format format) throws IOException {
        byte[] file = Huff.compress(text("abracadabra\377"), in(format));
        for (int length = 0; length < file.length; length++) {
            assertThat(refusal(format, Arrays.copyOf(file, length)).byteOffset())
                    .isEqualTo(length);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            HF   | 1f8b0800         | it looks like a gzip file, not a .hf file
            HF   | 504b0304         | it looks like a zip archive, not a .hf file
            HF   | 48554646         | it looks like a .huff file, not a .hf file
            HUFF | 874a1f48         | it looks like a .hf file, not a .huff file
            HF   | 874a1f49         | it is not compressed, or is in another program's own format
            HUF  | 1f8b080000000000 | it looks like a gzip file, not a .huf file
            HUF  | 1f8b080000000000 988c38 | 559903 bytes; it looks like a gzip file, not a .huf file
            HF   | 874a             | the end of the magic number
            HF   | 874a1f48         | the head extension's length byte
            HUF  | 01               | the end of the length
            """)
    void aFileOfAnotherKindIsNamed(Format format, String file, String ending) throws IOException {
        assertThat(refusal(format, hex(file))).hasMessageEndingWith(ending);
    }

    @Test
    void aMagicNumberAloneNamesTheFormat() {
        assertThat(catchThrowableOfType(HuffFormatException.class, () -> Huff.decompress(text("HUFF"))))
                .hasMessageStartingWith("length at byte 4");
    }

    @Test
    void namingTheKindKeepsThePosition() throws IOException {
        assertThat(refusal(Format.HUF, hex("1f8b080000000000 3081")))
                .hasMessageStartingWith("padding at byte 9, bit 7: a padding bit is 1; it looks like a gzip file");
    }

    @Test
    void aHufLengthThatSpellsASignatureIsNoFault() throws IOException {
        assertThat(Huff.decompress(hex("1f8b080000000000 3080"), in(Format.HUF)))
                .hasSize(0x088b1f);
    }

    private static HuffFormatException refusal(Format format, byte[] file) throws IOException {
        return refusal(in(format), file);
    }

    private static HuffFormatException refusal(HuffOptions options, byte[] file) throws IOException {
        assertThat(DecodeResult.agreed(file, options)).isInstanceOf(DecodeResult.Refusal.class);
        return catchThrowableOfType(HuffFormatException.class, () -> Huff.decompress(file, options));
    }
}
