package hfcheck.cli.huff;

/** The command line makes no sense. Nothing has been done. */
final class UsageException extends Exception {
    private static final long serialVersionUID = 1L;

    UsageException(String message) {
        super(message);
    }
}
