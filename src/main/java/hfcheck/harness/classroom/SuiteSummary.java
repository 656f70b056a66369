package hfcheck.harness.classroom;

import hfcheck.format.Rule;
import hfcheck.harness.text.Printable;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * The settings, as the reports state them.
 *
 * @param selection the options that left cases out; empty for the whole suite
 */
public record SuiteSummary(
        String version, String format, int cases, String selection, boolean sandboxed, int largeInputMib) {
    private static final Set<Rule> NOT_OF_HF = EnumSet.of(Rule.CHECKSUM, Rule.LENGTH, Rule.COUNTS, Rule.CODES);
    private static final List<Rule> OF_ANY_FORMAT =
            List.of(Rule.CONTENT, Rule.OPTIMAL, Rule.CRASH, Rule.TIMEOUT, Rule.OUTPUT_LIMIT, Rule.EXIT_STATUS);

    static SuiteSummary of(ClassSettings settings) {
        return new SuiteSummary(
                settings.version(),
                settings.format(),
                settings.suite().cases().size(),
                Printable.line(settings.selection()),
                settings.sandboxed(),
                LargeInput.MEBIBYTES);
    }

    public boolean isHf() {
        return format.equals("hf");
    }

    /** The rules that a submission can break. */
    public List<Rule> rules() {
        return isHf()
                ? Arrays.stream(Rule.values())
                        .filter(rule -> !NOT_OF_HF.contains(rule))
                        .toList()
                : OF_ANY_FORMAT;
    }

    public String sentence() {
        return "Judged " + (isHf() ? "against the .hf format" : "on round trips in a private format") + ", on "
                + Printable.count(cases, "case")
                + (selection.isEmpty() ? "." : ": only part of the suite (" + selection + ").");
    }
}
