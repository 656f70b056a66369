package hfcheck.format;

import static hfcheck.format.Samples.everyByte;
import static hfcheck.format.Samples.in;
import static hfcheck.format.Samples.skewed;
import static hfcheck.format.Samples.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import hfcheck.coding.BitReader;
import hfcheck.coding.Histogram;
import hfcheck.coding.Huffman;
import hfcheck.format.internal.HfAnatomy;
import hfcheck.fuzz.DecodeResult;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RoundTripTest {
    @Property(tries = 200, seed = "1")
    void anyContentComesBack(@ForAll byte[] content, @ForAll Format format) throws IOException {
        assertThat(DecodeResult.agreed(Huff.compress(content, in(format)), in(format)))
                .isEqualTo(DecodeResult.content(content));
    }

    @Property(tries = 100, seed = "2")
    void hfCodesAreOptimal(@ForAll byte[] content) throws IOException {
        HfAnatomy file = HfAnatomy.read(new BitReader(Huff.compress(content)), OutputStream.nullOutputStream());

        assertThat(file.fault()).isEmpty();
        assertThat(file.end(HfAnatomy.Part.CODES) - file.start(HfAnatomy.Part.CODES))
                .isEqualTo(Huffman.optimalCost(Histogram.of(content).weightsWithEof()));
    }

    @ParameterizedTest
    @EnumSource
    void everyByteValueComesBack(Format format) throws IOException {
        assertThat(Huff.decompress(Huff.compress(everyByte(), in(format)), in(format)))
                .isEqualTo(everyByte());
    }

    @ParameterizedTest
    @EnumSource
    void streamsAndThreadsGiveTheSameFile(Format format) throws IOException {
        byte[] content = skewed(1_500_000);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ByteArrayOutputStream restored = new ByteArrayOutputStream();
        HuffOptions options = in(format).withThreads(3);

        Huff.compress(new ByteArrayInputStream(content), file, options);
        long length = Huff.decompress(new ByteArrayInputStream(file.toByteArray()), restored, options);

        assertThat(file.toByteArray()).isEqualTo(Huff.compress(content, in(format)));
        assertThat(restored.toByteArray()).isEqualTo(content);
        assertThat(length).isEqualTo(content.length);
    }

    @Test
    void aGivenArrayTakesTheFileIfItFits() {
        byte[] content = text("abracadabra");
        byte[] exact = new byte[17];

        assertThat(Huff.compress(content, exact, in(Format.HF))).isEqualTo(17);
        assertThat(exact).isEqualTo(Huff.compress(content));
        assertThat(Huff.compress(content, new byte[99], in(Format.HF))).isEqualTo(17);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Huff.compress(content, new byte[16], in(Format.HF)))
                .withMessage("the compressed file, 17 bytes, does not fit in an array of 16");
    }

    @Test
    void anyNumberOfThreadsMayBeAllowed() throws IOException {
        HuffOptions options = HuffOptions.defaults().withThreads(Integer.MAX_VALUE);
        byte[] content = skewed(300_000);

        assertThat(Huff.decompress(Huff.compress(content, options), options)).isEqualTo(content);
    }

    @Test
    void contentFarLongerThanItsTreeSuggestsComesBack() throws IOException {
        byte[] content = Arrays.copyOf(everyByte(), 100_000);
        assertThat(Huff.decompress(Huff.compress(content))).isEqualTo(content);
    }

    @ParameterizedTest
    @EnumSource(names = {"HF", "HUFF"})
    void aMagicNumberNamesTheFormat(Format format) throws IOException {
        byte[] file = Huff.compress(text("abc"), in(format));

        assertThat(Huff.decompress(file)).isEqualTo(text("abc"));
        assertThat(new HuffInputStream(new ByteArrayInputStream(file)).format()).isEqualTo(format);
    }
}
