package hfcheck.bench;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;

/** The kinds of data that are coded in memory. */
public enum BenchmarkData {
    TEXT,
    BINARY,
    RANDOM,
    /** With EOF, 256 codes of 8 bits: a lane that started out of step would stay so. */
    FIXED_LENGTH,
    /**
     * Long runs of one code, which read as runs of another from a wrong bit. A rare longer code shifts the true ones
     * away from where the lanes start.
     */
    OUT_OF_STEP;

    byte[] bytes(Path canterbury, int size) throws IOException {
        byte[] files =
                switch (this) {
                    case TEXT -> join(canterbury, "alice29.txt", "asyoulik.txt", "lcet10.txt", "plrabn12.txt");
                    case BINARY -> join(canterbury, "kennedy.xls", "ptt5", "sum");
                    default -> new byte[0];
                };
        Random random = new Random(1);
        byte[] data = new byte[size];
        for (int i = 0; i < size; i++) {
            data[i] = (byte)
                    switch (this) {
                        case TEXT, BINARY -> files[i % files.length];
                        case RANDOM -> random.nextInt(256);
                        case FIXED_LENGTH -> i % 255;
                        case OUT_OF_STEP -> i % 20_000 == 0 ? 255 : i / 4096 % 255;
                    };
        }
        return this == FIXED_LENGTH ? stirred(data, random) : data;
    }

    /** Drawing the bytes at random would make their counts, and then their codes, unequal. */
    private static byte[] stirred(byte[] data, Random random) {
        for (int i = 1024; i < data.length; i++) {
            int other = i - random.nextInt(1024);
            byte value = data[i];
            data[i] = data[other];
            data[other] = value;
        }
        return data;
    }

    private static byte[] join(Path folder, String... names) throws IOException {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        for (String name : names) {
            Files.copy(folder.resolve(name), joined);
        }
        return joined.toByteArray();
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
