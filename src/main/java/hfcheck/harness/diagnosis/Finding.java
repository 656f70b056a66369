package hfcheck.harness.diagnosis;

import hfcheck.format.Rule;
import hfcheck.harness.judge.Evidence;
import hfcheck.harness.judge.Level;
import hfcheck.harness.judge.Role;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One fault of a program, however many cases show it.
 *
 * @param summary what happens on the smallest input, as a sentence
 * @param likelyMistake a sentence, given only when redoing that mistake explains the program's output
 * @param trigger what the failing cases have in common and the passing ones lack, as in "the data holds byte 255"
 * @param alsoBreaks other rules that the same fault breaks on other cases
 * @param cases the names of the cases that show it
 * @param known whether all of them are in the known-failing list
 * @param evidence the run on the smallest input
 * @param reproduce a command that shows it again, from saved files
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
        @Nullable String reproduce) {

    /** This finding, once the known-failing list has been consulted and its files are saved. */
    public Finding settled(boolean isKnown, @Nullable String command) {
        return new Finding(
                rule, level, role, summary, likelyMistake, trigger, alsoBreaks, cases, isKnown, evidence, command);
    }
}
