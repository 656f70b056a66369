package hfcheck.format;

import java.io.IOException;

/** Compressed data breaks a rule of its format. */
public final class HuffFormatException extends IOException {
    private static final long serialVersionUID = 1L;

    /** The rule that is broken. */
    private final Rule rule;

    /** Bits from the start of the file to the fault. */
    private final long position;

    /** What is wrong there. */
    private final String reason;

    /**
     * Describes a fault.
     *
     * @param rule the rule that is broken
     * @param position the number of bits from the start of the file to the fault
     * @param reason what is wrong there
     */
    public HuffFormatException(Rule rule, long position, String reason) {
        super(rule.id() + " at byte " + position / 8 + ", bit " + position % 8 + ": " + reason);
        this.rule = rule;
        this.position = position;
        this.reason = reason;
    }

    /** {@return the rule that is broken} */
    public Rule rule() {
        return rule;
    }

    /** {@return the byte that holds the fault, counted from 0; the file's length if it ends too soon} */
    public long byteOffset() {
        return position / 8;
    }

    /** {@return the bit within that byte, from 0 for the most significant to 7} */
    public int bitOffset() {
        return (int) (position % 8);
    }

    /** {@return what is wrong, without the rule and the offset} */
    public String reason() {
        return reason;
    }
}
