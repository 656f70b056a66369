package hfcheck.harness.intake.discover;

/** Everything that makes a guess more or less likely, with the doubt that it adds. No other file holds a weight. */
enum Ground {
    // Where the call comes from. Each guess starts with one of these.
    STATED(0),
    ASSIGNMENT(-20),
    USAGE(0),
    README(0),
    /** It is called as the other half was. */
    MIRROR(1),
    MENU(3),
    SOURCES(8),
    CONVENTION(10),

    // Its words.
    /** For each place in a list that starts with the commonest. */
    FURTHER_DOWN(1),
    /** The word is documented, and the file names around it are not. */
    WORD_ALONE(2),
    /** For each reading of a documented line that fits its words better. */
    OTHER_READING(4),
    NO_FILE(6),
    TWO_STEPS(6),
    /** A documented word that is no option, and may belong to the sentence around the call. */
    PLAIN_WORD(2),
    NO_WORD(-3),
    RESPELT(2),
    SAYS_NO_HALF(1),
    SAYS_OTHER_HALF(25),
    /** Nothing says that this option has to do with either half. */
    ANY_OPTION(8),
    /** There are no sources to look it up in. */
    UNSEEN(4),
    NOT_IN_SOURCES(14),
    NOT_ON_SCREEN(5),
    OTHER_ENDING(2),
    ASKS_NOTHING(20),
    READS_NO_ARGUMENTS(40),

    // The program's name.
    OTHER_ALGORITHM(8),
    UNRELATED_NAME(2),
    NOT_BUILT(1),

    // The names and places of its files.
    OTHER_PATH(2),
    NAME_WITHOUT_SUFFIX(4),
    DATA_FILES(6),
    OTHER_NAME(8),
    SHORT_SAMPLE(14),
    /** It answered this call as it answers no arguments at all, so other file names will hardly help. */
    UNHEEDED(8),

    // For a decoder, the file that it is given.
    FILE_AWAITS(-6),
    /** For each likelier file that the same run wrote. */
    OTHER_FILE(3),
    OTHER_PROGRAM(4),
    OTHER_BUILD(2),

    // Signs that a run gave its result by accident.
    FAILED(8),
    IGNORED_NAME(4),
    ODD_SIZE(3),
    PRINTED(4);

    final int doubt;

    Ground(int doubt) {
        this.doubt = doubt;
    }
}
