package hfcheck.harness.judge;

/** Which piece of a program's work went wrong. One mistake usually stays within one topic, whatever rules it breaks. */
public enum Topic {
    /** Data did not come through: a tree or codes written wrong, or a valid file not restored. */
    CODING,
    /** A large case took too long. */
    SPEED,
    /** A file that ends too soon was not refused. */
    CUT_FILE,
    /** A tree that is one byte's leaf was not refused. */
    ROOT_LEAF,
    /** Anything that its rule describes well enough. */
    OTHER
}
