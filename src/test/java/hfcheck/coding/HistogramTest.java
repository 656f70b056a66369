package hfcheck.coding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HistogramTest {
    @ParameterizedTest
    @CsvSource({"0, 1", "4095, 1", "4096, 1", "4103, 2", "262144, 2", "262145, 1", "524288, 2", "1000003, 4"})
    void countsJustTheGivenRange(int length, int threads) {
        byte[] data = new byte[5 + length + 9];
        new Random(length).nextBytes(data);
        long[] expected = new long[256];
        for (int i = 5; i < 5 + length; i++) {
            expected[data[i] & 0xff]++;
        }
        Histogram histogram = new Histogram();

        histogram.add(data, 5, length, threads);

        assertThat(histogram.weights()).isEqualTo(expected);
    }

    @Test
    void sumsUpAllThatWasAdded() {
        Histogram histogram = Histogram.of(new byte[] {0, -1, -1});
        histogram.add(new byte[5000], 0, 5000, 1);

        assertThat(histogram.count(255)).isEqualTo(2);
        assertThat(histogram.total()).isEqualTo(5003);
        assertThat(histogram.distinct()).isEqualTo(2);
        assertThat(histogram.weightsWithEof()).hasSize(257).startsWith(5001, 0).endsWith(0, 2, 1);
    }
}
