package hfcheck.format;

import static hfcheck.format.Samples.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HuffOptionsTest {
    private static final HuffOptions DEFAULTS = HuffOptions.defaults();

    @Test
    void defaultsAskForNothing() {
        assertThat(DEFAULTS.format()).isEmpty();
        assertThat(DEFAULTS.threads()).isOne();
        assertThat(DEFAULTS.outputLimit()).isEmpty();
        assertThat(DEFAULTS.checksum()).isFalse();
        assertThat(DEFAULTS.headExtension()).isEmpty();
        assertThat(DEFAULTS.trailer()).isEmpty();
    }

    @Test
    void eachSettingKeepsTheOthers() {
        HuffOptions options = DEFAULTS.withTrailer(hex("02"))
                .withHeadExtension(hex("01"))
                .withChecksum(true)
                .withOutputLimit(0)
                .withThreads(3)
                .withFormat(Format.HF);

        assertThat(options.format()).contains(Format.HF);
        assertThat(options.threads()).isEqualTo(3);
        assertThat(options.outputLimit()).hasValue(0);
        assertThat(options.checksum()).isTrue();
        assertThat(options.headExtension()).containsExactly(1);
        assertThat(options.trailer()).containsExactly(2);
    }

    @Test
    void arraysAreCopiedBothWays() {
        byte[] bytes = {1};
        HuffOptions options = DEFAULTS.withHeadExtension(bytes).withTrailer(bytes);
        bytes[0] = 2;
        options.headExtension()[0] = 3;
        options.trailer()[0] = 3;

        assertThat(options.headExtension()).containsExactly(1);
        assertThat(options.trailer()).containsExactly(1);
    }

    @Test
    void valuesOutOfRangeAreRefused() {
        assertThat(DEFAULTS.withThreads(1).withTrailer(new byte[255]).trailer()).hasSize(255);
        assertThatIllegalArgumentException().isThrownBy(() -> DEFAULTS.withThreads(0));
        assertThatIllegalArgumentException().isThrownBy(() -> DEFAULTS.withOutputLimit(-1));
        assertThatIllegalArgumentException().isThrownBy(() -> DEFAULTS.withHeadExtension(new byte[256]));
        assertThatIllegalArgumentException().isThrownBy(() -> DEFAULTS.withTrailer(new byte[256]));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DEFAULTS.withTrailer(new byte[240]).withChecksum(true))
                .withMessage("the trailer has room for 239 bytes, not 240");
    }

    @Test
    void aTrailerMayNotPoseAsAChecksum() {
        assertThatIllegalArgumentException().isThrownBy(() -> DEFAULTS.withTrailer(Arrays.copyOf(hex("89435243"), 16)));
    }

    @ParameterizedTest
    @CsvSource({"a.hf, HF", "a.hf.huff, HUFF", "a.huf, HUF", "a.hf.txt,", "ahf,"})
    void aSuffixNamesAFormat(String name, Format format) {
        assertThat(Format.ofFileName(name)).isEqualTo(Optional.ofNullable(format));
    }
}
