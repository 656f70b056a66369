package hfcheck.format;

import static hfcheck.format.Samples.in;
import static hfcheck.format.Samples.skewed;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An array is decompressed with no copy if its file states the length, and else with one. */
class AllocationTest {
    private static final ThreadMXBean THREADS = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    private static final int LENGTH = 4 << 20;

    @ParameterizedTest
    @CsvSource({"HUF, false, 1.7", "HUF, true, 1.7", "HF, false, 2.9"})
    void allocatesLittleBesidesTheContent(Format format, boolean oneValue, double mostPerByte) throws IOException {
        byte[] file = Huff.compress(oneValue ? new byte[LENGTH] : skewed(LENGTH), in(format));

        long before = THREADS.getCurrentThreadAllocatedBytes();
        Huff.decompress(file, in(format));
        long allocated = THREADS.getCurrentThreadAllocatedBytes() - before;

        assertThat((double) allocated / LENGTH).isBetween(1.0, mostPerByte);
    }

    @ParameterizedTest
    @ValueSource(ints = {1024, 4096, 16_384})
    void aSmallInputGetsSmallTables(int length) throws IOException {
        byte[] content = skewed(length);
        Huff.decompress(Huff.compress(skewed(100_000)));

        long start = THREADS.getCurrentThreadAllocatedBytes();
        byte[] file = Huff.compress(content);
        long compressed = THREADS.getCurrentThreadAllocatedBytes();
        Huff.decompress(file);
        long decompressed = THREADS.getCurrentThreadAllocatedBytes();

        assertThat(compressed - start).isLessThan(25_000 + 3L * length);
        assertThat(decompressed - compressed).isLessThan(10_000 + 8L * length);
    }
}
