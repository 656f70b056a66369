package hfcheck.coding;

/**
 * Whether the fast loops are worth loading yet. That takes milliseconds, once in each JVM, which a command that codes
 * one small file would never win back.
 */
final class ColdStart {
    /** Threads may lose each other's additions, which only puts the moment off. */
    private static volatile long bytesSeen;

    private ColdStart() {}

    /** Counts bytes that are about to be coded, and says whether this JVM has now met enough of them. */
    static boolean isOver(int bytes, long enough) {
        long seen = bytesSeen;
        if (seen < enough) {
            seen += bytes;
            bytesSeen = seen;
        }
        return seen >= enough;
    }
}
