package hfcheck.format.internal;

import hfcheck.coding.BitReader;
import hfcheck.coding.CodeTree;
import hfcheck.coding.SymbolReader;
import java.io.IOException;

/** The frame of a {@code .hf} file. Only its end tells whether it has a checksum, so a stream always computes one. */
final class HfFrame implements Frame {
    private final BitReader bits;
    private final HfParser parser;
    private final byte[] headExtension;
    private final CodeTree tree;
    private final long firstCode;
    private final Fingerprint seen = new Fingerprint();

    HfFrame(BitReader bits) throws IOException {
        this.bits = bits;
        parser = new HfParser(bits);
        parser.magic();
        headExtension = parser.headExtension();
        tree = parser.tree();
        firstCode = bits.position();
    }

    @Override
    public CodeTree tree() {
        return tree;
    }

    @Override
    public long length() {
        return SymbolReader.UNTIL_EOF;
    }

    @Override
    public long lengthPosition() {
        return firstCode;
    }

    @Override
    public byte[] headExtension() {
        return headExtension;
    }

    @Override
    public void observe(byte[] content, int offset, int length) {
        seen.add(content, offset, length);
    }

    @Override
    public Ending end(SymbolReader codes) throws IOException {
        parser.eofCode(codes);
        parser.padding();
        long afterLengthByte = bits.position() + 8;
        byte[] trailer = parser.trailer();
        boolean checksummed = ChecksumTrailer.starts(trailer);
        byte[] rest = checksummed ? ChecksumTrailer.verify(trailer, afterLengthByte, seen) : trailer;
        return new Ending(rest, checksummed, parser.trailingZeros());
    }
}
