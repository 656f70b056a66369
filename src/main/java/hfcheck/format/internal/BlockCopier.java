package hfcheck.format.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Copies a stream in blocks that grow with it: small data gets no large buffer, and large data few calls. */
final class BlockCopier {
    private static final int FIRST = 16 << 10;
    private static final int GROWTH = 8;
    private static final int PER_THREAD = 1 << 20;
    private static final int MOST_THREADS = 8;

    private BlockCopier() {}

    static long copy(InputStream from, OutputStream to, int threads) throws IOException {
        int largest = PER_THREAD * Math.min(threads, MOST_THREADS);
        byte[] block = new byte[FIRST];
        long total = 0;
        while (true) {
            int count = from.read(block, 0, block.length);
            if (count == -1) {
                return total;
            }
            to.write(block, 0, count);
            total += count;
            if (total >= block.length && block.length != largest) {
                block = new byte[Math.min(GROWTH * block.length, largest)];
            }
        }
    }
}
