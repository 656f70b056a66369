package hfcheck.format.internal;

import java.util.zip.CRC32C;

/** The length and CRC-32C of the bytes seen so far. */
final class LengthAndCrc {
    private final CRC32C crc = new CRC32C();
    private long length;

    void add(byte[] data, int offset, int count) {
        crc.update(data, offset, count);
        length += count;
    }

    long length() {
        return length;
    }

    int crc() {
        return (int) crc.getValue();
    }

    boolean matches(LengthAndCrc other) {
        return length == other.length && crc() == other.crc();
    }
}
