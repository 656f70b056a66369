package hfcheck.format.internal;

/** What followed the codes of a good file. */
public final class FileEnd {
    static final FileEnd BARE = new FileEnd(new byte[0], false, 0);

    private final byte[] trailer;
    private final boolean checksummed;
    private final long trailingZeros;

    FileEnd(byte[] trailer, boolean checksummed, long trailingZeros) {
        this.trailer = trailer;
        this.checksummed = checksummed;
        this.trailingZeros = trailingZeros;
    }

    /** The trailer, less any checksum. */
    public byte[] trailer() {
        return trailer.clone();
    }

    public boolean checksummed() {
        return checksummed;
    }

    public long trailingZeros() {
        return trailingZeros;
    }
}
