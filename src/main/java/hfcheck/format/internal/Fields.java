package hfcheck.format.internal;

import hfcheck.coding.BitReader;
import hfcheck.coding.SymbolReader;
import hfcheck.format.HuffFormatException;
import hfcheck.format.Rule;
import java.io.IOException;

/** Reads the kinds of field that the formats share. Where the input ends too soon, it names the rule and the part. */
final class Fields {
    private final BitReader bits;

    Fields(BitReader bits) {
        this.bits = bits;
    }

    long position() {
        return bits.position();
    }

    int need(int count, Rule rule, String part) throws IOException {
        return present(bits.readBits(count), rule, part);
    }

    int needBit(Rule rule, String part) throws IOException {
        return present(bits.readBit(), rule, part);
    }

    private int present(int value, Rule rule, String part) throws HuffFormatException {
        if (value == BitReader.END) {
            throw new HuffFormatException(rule, bits.position(), "the file ends before the end of " + part);
        }
        return value;
    }

    /** Eight bytes, the highest first. */
    long needLong(Rule rule, String part) throws IOException {
        long value = 0;
        for (int i = 0; i < Long.BYTES; i++) {
            value = (value << 8) | need(8, rule, part);
        }
        return value;
    }

    void magic(int magic, String spelling) throws IOException {
        for (int shift = 24; shift >= 0; shift -= 8) {
            long start = bits.position();
            if (need(8, Rule.MAGIC, "the magic number") != ((magic >>> shift) & 0xff)) {
                throw new HuffFormatException(Rule.MAGIC, start, "the file does not start with " + spelling);
            }
        }
    }

    /** The length of the content, in 64 bits. */
    long length(boolean bigEndian) throws IOException {
        long start = bits.position();
        long field = needLong(Rule.LENGTH, "the length");
        long length = bigEndian ? field : Long.reverseBytes(field);
        if (length < 0) {
            String reason = "the file claims " + Long.toUnsignedString(length) + " bytes, more than any file holds";
            throw new HuffFormatException(Rule.LENGTH, start, reason);
        }
        return length;
    }

    void padding() throws IOException {
        while (bits.position() % 8 != 0) {
            if (bits.readBit() == 1) {
                throw new HuffFormatException(Rule.PADDING, bits.position() - 1, "a padding bit is 1");
            }
        }
    }

    /** The end of a format that states its length. Even zeros may not follow: they are what a wrong length leaves. */
    void endOfCodes(SymbolReader codes, long length) throws IOException {
        if (codes.wasCut()) {
            String reason = "the file ends before the codes of its " + length + " bytes";
            throw new HuffFormatException(Rule.CODES, bits.position(), reason);
        }
        padding();
        long end = bits.position();
        if (bits.readBit() != BitReader.END) {
            throw new HuffFormatException(Rule.TRAILING_BYTES, end, "bytes follow the codes");
        }
    }
}
