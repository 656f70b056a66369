package hfcheck.format.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlockCopierTest {
    @ParameterizedTest
    @CsvSource({"1, 1024", "3, 3072", "100, 8192"})
    void blocksGrowToAMebibyteForEachThread(int threads, int largestKib) throws IOException {
        List<Integer> kib = new ArrayList<>();
        OutputStream sink = new BlockSink() {
            @Override
            public void write(byte[] data, int offset, int length) {
                kib.add(data.length >> 10);
            }
        };

        assertThat(BlockCopier.copy(new ByteArrayInputStream(new byte[10 << 20]), sink, threads))
                .isEqualTo(10 << 20);
        assertThat(kib).startsWith(16, 128, 1024, largestKib).endsWith(largestKib);
    }
}
