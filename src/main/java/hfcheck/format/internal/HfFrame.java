package hfcheck.format.internal;

import hfcheck.coding.BitReader;
import hfcheck.coding.CodeTree;
import hfcheck.coding.SymbolReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** The frame of a {@code .hf} file. Only its end tells if it has a checksum, so a stream must always compute one. */
final class HfFrame implements Frame {
    private final BitReader bits;
    private final HfParser parser;
    private final byte[] headExtension;
    private final CodeTree tree;
    private final long firstCode;
    private final LengthAndCrc seen = new LengthAndCrc();
    private final List<ByteBuffer> unseen = new ArrayList<>();
    private boolean lasting;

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
        if (lasting) {
            unseen.add(ByteBuffer.wrap(content, offset, length));
        } else {
            seen.add(content, offset, length);
        }
    }

    @Override
    public void expectLastingContent() {
        lasting = true;
    }

    private LengthAndCrc lengthAndCrc() {
        for (ByteBuffer piece : unseen) {
            seen.add(piece.array(), piece.arrayOffset() + piece.position(), piece.remaining());
        }
        return seen;
    }

    @Override
    public FileEnd end(SymbolReader codes) throws IOException {
        parser.eofCode(codes);
        parser.padding();
        long afterLengthByte = bits.position() + 8;
        byte[] trailer = parser.trailer();
        boolean checksummed = ChecksumTrailer.starts(trailer);
        byte[] rest = checksummed ? ChecksumTrailer.verify(trailer, afterLengthByte, lengthAndCrc()) : trailer;
        return new FileEnd(rest, checksummed, parser.trailingZeros());
    }
}
