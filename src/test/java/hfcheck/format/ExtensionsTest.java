package hfcheck.format;

import static hfcheck.format.Samples.hex;
import static hfcheck.format.Samples.in;
import static hfcheck.format.Samples.skewed;
import static hfcheck.format.Samples.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hfcheck.coding.BitReader;
import hfcheck.format.internal.HfAnatomy;
import hfcheck.fuzz.DecodeResult;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.input.BrokenInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The two extensions of a {@code .hf} file, and our checksum in the second. */
class ExtensionsTest {
    private static final HuffOptions CHECKSUM = HuffOptions.defaults().withChecksum(true);

    /** CRC catalogues give e3069283 as the CRC-32C of this text. */
    private static final byte[] DIGITS = text("123456789");

    @Test
    void theChecksumHasItsDocumentedLayout() throws IOException {
        byte[] file = Huff.compress(DIGITS, CHECKSUM);

        assertThat(file)
                .hasSize(Huff.compress(DIGITS).length + 16)
                .endsWith(hex("10 89435243 0000000000000009 e3069283"));
        assertThat(readToEnd(file).hasChecksum()).isTrue();
        assertThat(readToEnd(file).trailer()).isEmpty();
    }

    @Test
    void aDecoderThatKnowsNoChecksumReadsTheFile() throws IOException {
        ByteArrayOutputStream content = new ByteArrayOutputStream();

        assertThat(HfAnatomy.read(new BitReader(Huff.compress(DIGITS, CHECKSUM)), content)
                        .fault())
                .isEmpty();
        assertThat(content.toByteArray()).isEqualTo(DIGITS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0000000000000002 c1d04330 | checksum at byte 13, bit 0: the content has 1 bytes, but had 2
            0000000000000001 c1d04331 | checksum at byte 21, bit 0: the content's CRC-32C is c1d04330, but was c1d04331
            """)
    void aWrongChecksumIsRefusedUnasked(String stored, String message) {
        byte[] file = hex("874a1f4800985ff4 10 89435243" + stored);

        assertThatThrownBy(() -> Huff.decompress(file)).hasMessage(message);
        assertThatThrownBy(() -> Huff.decompress(file, new byte[1], HuffOptions.defaults()))
                .hasMessage(message);
        assertThatThrownBy(() -> readToEnd(file)).hasMessage(message);
    }

    @Test
    void aChecksumCoversContentThatComesInPieces() throws IOException {
        byte[] content = skewed(3 << 20);
        byte[] file = Huff.compress(content, CHECKSUM);

        assertThat(Huff.decompress(file)).isEqualTo(content);
        assertThat(Huff.decompress(file, new byte[content.length], CHECKSUM)).isEqualTo(content.length);
    }

    @Test
    void bytesAfterARightChecksumAreNotBlamedOnIt() {
        byte[] good = Huff.compress(DIGITS, CHECKSUM);
        byte[] file = Arrays.copyOf(good, good.length + 1000);
        file[file.length - 1] = 1;

        assertThatThrownBy(() -> Huff.decompress(file)).hasMessageStartingWith("trailing-bytes");
    }

    @Test
    void noFlippedBitGivesWrongContent() throws IOException {
        byte[] file = Huff.compress(DIGITS, CHECKSUM);
        for (int bit = 0; bit < 8 * file.length; bit++) {
            byte[] damaged = file.clone();
            damaged[bit / 8] ^= (byte) (0x80 >> (bit % 8));
            DecodeResult outcome = DecodeResult.agreed(damaged, in(Format.HF));
            assertThat(outcome instanceof DecodeResult.Refusal || outcome.equals(DecodeResult.content(DIGITS)))
                    .as("bit %d", bit)
                    .isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "cedced92", "89435243 0000000000000009 e30692", "89435244 0000000000000000 00000000"})
    void otherTrailersAreHandedOverUnchecked(String trailer) throws IOException {
        HuffInputStream stream =
                readToEnd(Huff.compress(DIGITS, HuffOptions.defaults().withTrailer(hex(trailer))));

        assertThat(stream.hasChecksum()).isFalse();
        assertThat(stream.trailer()).isEqualTo(hex(trailer));
        assertThat(stream.trailingZeros()).isZero();
    }

    @Test
    void fullExtensionsComeBackBesideAChecksum() throws IOException {
        HuffInputStream stream = readToEnd(
                Huff.compress(DIGITS, CHECKSUM.withHeadExtension(skewed(255)).withTrailer(skewed(239))));

        assertThat(stream.headExtension()).isEqualTo(skewed(255));
        assertThat(stream.trailer()).isEqualTo(skewed(239));
        assertThat(stream.hasChecksum()).isTrue();
    }

    @ParameterizedTest
    @EnumSource(names = {"HUFF", "HUF"})
    void otherFormatsHoldNone(Format format) throws IOException {
        HuffOptions plain = in(format);
        for (HuffOptions options :
                List.of(plain.withChecksum(true), plain.withHeadExtension(DIGITS), plain.withTrailer(DIGITS))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Huff.compress(DIGITS, options))
                    .withMessage("a %s file holds no checksum and no extension", format.suffix());
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> new HuffOutputStream(OutputStream.nullOutputStream(), options));
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Huff.compress(new BrokenInputStream(), OutputStream.nullOutputStream(), options));
        }
        HuffInputStream stream = new HuffInputStream(new ByteArrayInputStream(Huff.compress(DIGITS, plain)), plain);
        assertThat(stream.readAllBytes()).isEqualTo(DIGITS);
        assertThat(stream.headExtension()).isEmpty();
        assertThat(stream.trailer()).isEmpty();
        assertThat(stream.hasChecksum()).isFalse();
    }

    private static HuffInputStream readToEnd(byte[] file) throws IOException {
        HuffInputStream stream = new HuffInputStream(new ByteArrayInputStream(file));
        stream.transferTo(OutputStream.nullOutputStream());
        return stream;
    }
}
