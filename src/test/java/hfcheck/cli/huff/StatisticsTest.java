package hfcheck.cli.huff;

import static hfcheck.format.Samples.everyByte;
import static hfcheck.format.Samples.text;
import static org.assertj.core.api.Assertions.assertThat;

import hfcheck.format.Format;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StatisticsTest extends InProcess {
    @Test
    void statsCompressAndReport() throws IOException {
        write("a", text("satisfaisant"));

        assertThat(huff("--stats", "~/a")).isZero();
        assertThat(file("a.hf")).hasSize(20);
        assertThat(printed()).isEqualTo("""
                ~/a -> ~/a.hf
                  format            .hf
                  original size     12 bytes, 6 distinct
                  compressed size   20 bytes
                  ratio             166.7% of the original
                  entropy           2.459 bits per byte
                  mean code length  2.667 bits per byte
                  code bits         35, with 3 for EOF
                  overhead          125 bits that are not codes
                """);
    }

    @Test
    void verboseAddsCountsCodesAndTheTree() throws IOException {
        write("a", text("aaaa\n\nb"));

        assertThat(huff("-v", "c", "~/a")).isZero();
        assertThat(printed()).contains("code bits         10\n").endsWith("""
                  symbol         count  bits  code
                  'a'                4     1  1
                  0x0a               2     2  01
                  'b'                1     2  00

                  +-0-+-0- 'b'
                  |   `-1- 0x0a
                  `-1- 'a'
                """);
    }

    @ParameterizedTest
    @EnumSource
    void aTestReportsWhatCompressionDid(Format format) throws IOException {
        for (byte[] content : List.of(new byte[0], text("aaa"), everyByte())) {
            write("a", content);
            assertThat(huff("-fv", "--format=" + format, "~/a")).isZero();
            List<String> written = printed().lines().skip(1).toList();

            assertThat(huff("-tv", "~/a" + format.suffix())).isZero();
            assertThat(printed().lines().skip(1)).containsExactlyElementsOf(written);
            assertThat(printed()).doesNotContain("NaN", "Infinity", "-0.0");
        }
    }

    @Test
    void theReportKeepsOutOfTheData() throws IOException {
        write("a", CONTENT);

        assertThat(huff("-c", "--stats", "~/a")).isZero();
        assertThat(out.toByteArray()).isEqualTo(COMPRESSED);
        assertThat(errors()).startsWith("~/a -> standard output\n");
    }
}
