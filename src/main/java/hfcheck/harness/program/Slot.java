package hfcheck.harness.program;

import hfcheck.harness.text.Printable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * An implementation that takes part in a run, or that would if it were there.
 *
 * @param underTest whether its findings fail the gate; the others are there to be run against
 * @param program null if it is unavailable
 * @param reason why it is unavailable
 */
public record Slot(
        String name,
        @Nullable String description,
        boolean underTest,
        @Nullable Program program,
        String reason) {

    /** A way to come by the program. */
    public interface Source {
        Program open() throws IOException, Unavailable;
    }

    public static Slot of(String name, @Nullable String description, boolean underTest, Source source)
            throws IOException {
        try {
            return new Slot(Printable.line(name), description, underTest, source.open(), "");
        } catch (Unavailable e) {
            return new Slot(Printable.line(name), description, underTest, null, e.reason());
        }
    }
}
