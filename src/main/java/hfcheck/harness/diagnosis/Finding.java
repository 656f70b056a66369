package hfcheck.harness.diagnosis;

import hfcheck.format.Rule;
import hfcheck.harness.judge.Evidence;
import hfcheck.harness.judge.Level;
import hfcheck.harness.judge.Role;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One fault of a program, however many cases show it.
 *
 * @param summary what happens on the smallest input, as a sentence
 * @param likelyMistake a sentence, given only when the program's output or an experiment shows that mistake
 * @param trigger a condition that was tested on data that meets it and on data that just misses it,
 *     as in "the data holds byte 255"
 * @param alsoBreaks other rules that the same fault breaks on other cases
 * @param cases the names of the cases that show it
 * @param known whether all of them are in the known-failing list
 * @param evidence the run on the smallest input
 * @param reproduce a command that shows it again, from saved files; null if none could be made to
 * @param line for a crash, the place in the program's source, as in "huff.c, line 12, in merge"
 * @param notes more sentences for its reader
 * @param notRun the cases that were left out because the program is slow
 */
public record Finding(
        Rule rule,
        Level level,
        Role role,
        String summary,
        @Nullable String likelyMistake,
        @Nullable String trigger,
        List<Rule> alsoBreaks,
        List<String> cases,
        boolean known,
        Evidence evidence,
        @Nullable String reproduce,
        @Nullable String line,
        List<String> notes,
        List<String> notRun) {
    /** A report of an earlier release lacks the last two lists. */
    public Finding {
        notes = Objects.requireNonNullElse(notes, List.of());
        notRun = Objects.requireNonNullElse(notRun, List.of());
    }

    /** This finding, once the known-failing list and the log have been consulted. */
    public Finding settled(boolean isKnown, List<String> leftOut) {
        return with(isKnown, reproduce, notes, leftOut);
    }

    /** This finding, once its files are saved and its command has been tried. */
    public Finding shownBy(@Nullable String command, List<String> moreNotes) {
        return with(
                known,
                command,
                Stream.concat(notes.stream(), moreNotes.stream()).toList(),
                notRun);
    }

    private Finding with(boolean isKnown, @Nullable String command, List<String> allNotes, List<String> leftOut) {
        return new Finding(
                rule,
                level,
                role,
                summary,
                likelyMistake,
                trigger,
                alsoBreaks,
                cases,
                isKnown,
                evidence,
                command,
                line,
                allNotes,
                leftOut);
    }
}
