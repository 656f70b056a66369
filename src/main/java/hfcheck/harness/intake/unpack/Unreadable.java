package hfcheck.harness.intake.unpack;

import hfcheck.harness.text.Printable;
import java.io.IOException;

/** The submission is at fault. Any other IOException while unpacking is ours, such as a full disk. */
public final class Unreadable extends IOException {
    private static final long serialVersionUID = 1L;

    Unreadable(String reason) {
        super(Printable.line(reason));
    }

    /** A step of reading an archive. */
    interface Reading<T> {
        T read() throws IOException;
    }

    /** Parsers of damaged archives throw unchecked exceptions too. */
    static <T> T ifFails(Reading<T> step) throws Unreadable {
        try {
            return step.read();
        } catch (Unreadable refusal) {
            throw refusal;
        } catch (IOException | RuntimeException damage) {
            throw (Unreadable) new Unreadable("the archive is damaged or cut short").initCause(damage);
        }
    }
}
