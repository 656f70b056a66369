package hfcheck.harness.intake.unpack;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a submission meets the assignment's rules for handing in. None of this changes an outcome.
 *
 * @param topFolder whether it unpacks to one folder with the archive's name; null if it came in no archive
 * @param compiledFiles the first few
 * @param notes what was chosen or left out while unpacking, as sentences
 */
public record HandIn(
        @Nullable Boolean topFolder, boolean readme, boolean pdf, List<String> compiledFiles, List<String> notes) {
    static final int MAX_LISTED = 10;

    /** What the assignment asks for and does not get, in a few words each. */
    public List<String> lapses() {
        List<String> lapses = new ArrayList<>();
        if (Boolean.FALSE.equals(topFolder)) {
            lapses.add("wrong top folder");
        }
        if (!readme) {
            lapses.add("no README");
        }
        if (!pdf) {
            lapses.add("no PDF");
        }
        if (!compiledFiles.isEmpty()) {
            lapses.add("compiled files");
        }
        return lapses;
    }

    /** What lies beside an archive was handed in too. */
    HandIn around(HandIn inner) {
        return new HandIn(
                (inner.topFolder == null || Boolean.TRUE.equals(topFolder)) ? topFolder : inner.topFolder,
                readme || inner.readme,
                pdf || inner.pdf,
                joined(compiledFiles, inner.compiledFiles),
                joined(notes, inner.notes));
    }

    HandIn noting(List<String> more) {
        return new HandIn(topFolder, readme, pdf, compiledFiles, joined(notes, more));
    }

    private static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).limit(MAX_LISTED).toList();
    }
}
