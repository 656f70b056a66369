package hfcheck.coding;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Turns bytes into codes. The bits do not depend on the number of threads, nor on how the data is cut into writes.
 *
 * <p>Threads encode a block each into an array of their own, and the arrays are shifted into place as they are written.
 * That costs less than counting each block again to learn where it starts.
 *
 * <p>A byte that the tree lacks spoils the output silently. A caller whose data may change must check for that.
 */
public final class SymbolWriter {
    private static final int BLOCKS_PER_THREAD = 4;
    private static final int MAX_BLOCKS = 12;

    /** With codes longer than this, blocks get shorter so that their arrays get no larger. */
    private static final int USUAL_LONGEST = 32;

    private final CodeTable codes;
    private final BitWriter bits;
    private final int threads;
    private final LoopSizes sizes;
    private final byte[][] outputs;
    private @Nullable BlockEncoder encoder;
    private long written;

    public SymbolWriter(CodeTable codes, BitWriter bits, int threads) {
        this(codes, bits, threads, LoopSizes.DEFAULT);
    }

    SymbolWriter(CodeTable codes, BitWriter bits, int threads, LoopSizes sizes) {
        this.codes = codes;
        this.bits = bits;
        this.threads = threads;
        this.sizes = sizes;
        this.outputs = new byte[2 * (int) Math.min(MAX_BLOCKS, BLOCKS_PER_THREAD * (long) threads)][0];
    }

    public void write(byte[] data, int offset, int length) throws IOException {
        written += length;
        if (!ColdStart.isOver(length, sizes.coldBytes())) {
            for (int i = offset; i < offset + length; i++) {
                if (codes.has(data[i] & 0xff)) {
                    codes.write(data[i] & 0xff, bits);
                }
            }
            return;
        }
        boolean withPairs = written >= sizes.pairInput();
        if (encoder == null || encoder.hasPairs() != withPairs) {
            encoder = new BlockEncoder(codes, withPairs);
        }
        BlockEncoder blocks = encoder;
        int blockBytes = Math.max(1, sizes.blockBytes() * USUAL_LONGEST / Math.max(USUAL_LONGEST, blocks.longest()));
        if (threads == 1 || length <= blockBytes) {
            for (int done = 0; done < length; done += Math.min(blockBytes, length - done)) {
                int size = Math.min(blockBytes, length - done);
                byte[] output = output(0, blocks.room(size));
                // Carrying on from the writer's unfinished byte spares the shifting.
                int startBit = bits.handOverPartialByte(output);
                bits.append(output, blocks.encode(data, offset + done, offset + done + size, output, startBit));
            }
        } else {
            writeInRounds(blocks, data, offset, length, blockBytes);
        }
    }

    /** While one half of the arrays is written out, helpers fill the other. */
    private void writeInRounds(BlockEncoder blocks, byte[] data, int offset, int length, int blockBytes)
            throws IOException {
        int count = (length - 1) / blockBytes + 1;
        int perRound = outputs.length / 2;
        int[] ends = new int[outputs.length];
        for (int first = 0; first < count + perRound; first += perRound) {
            int base = first;
            ParallelTasks round = ParallelTasks.start(threads, Math.max(0, Math.min(perRound, count - first)), task -> {
                int start = (base + task) * blockBytes;
                int size = Math.min(blockBytes, length - start);
                int slot = (base + task) % outputs.length;
                ends[slot] =
                        blocks.encode(data, offset + start, offset + start + size, output(slot, blocks.room(size)), 0);
            });
            try {
                for (int block = Math.max(0, first - perRound); block < Math.min(first, count); block++) {
                    bits.append(outputs[block % outputs.length], ends[block % outputs.length]);
                }
            } finally {
                round.finish();
            }
        }
    }

    private byte[] output(int slot, int room) {
        if (outputs[slot].length < room) {
            outputs[slot] = new byte[room];
        }
        return outputs[slot];
    }
}
