package hfcheck.harness.intake.discover;

/** What can show that a call is the real one, from the strongest to the weakest. */
enum ProofKind {
    /** The encoder wrote a valid file that holds the sample. */
    VALID_FILE,
    /** The decoder gave the sample back from a file of ours. */
    RESTORED,
    RESTORED_IN_PART,
    /** The decoder gave the sample back from the encoder's file. It counts for both. */
    ROUND_TRIP,
    ROUND_TRIP_IN_PART,
    /** The encoder's file is nearly a valid one, and shorter for less data. */
    FAULTY_FILE,
    /** It is the evident partner of a proven call, and what it writes depends on its input. */
    PARTNER_WRITES,
    PARTNER_READS,
    PARTNER_CREATES,
    PARTNER_DIES,
    /** The encoder is documented, and its file is shorter for less data. */
    FOLLOWS_INPUT,
    /** The encoder wrote something, which is not enough to judge it. */
    WROTE,
    /** The encoder is documented, and dies on its input before it writes anything. No other call did better. */
    DIES,
    NONE;

    /** Whether it stands without the other half. */
    boolean proves() {
        return compareTo(FAULTY_FILE) <= 0;
    }
}
