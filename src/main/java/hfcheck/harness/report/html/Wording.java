package hfcheck.harness.report.html;

import hfcheck.harness.diagnosis.Finding;
import hfcheck.harness.gate.ProgramResult;
import hfcheck.harness.gate.Verdict;
import hfcheck.harness.judge.Level;
import hfcheck.harness.matrix.CaseResult.Status;
import hfcheck.harness.report.Report;
import hfcheck.harness.text.Printable;
import hfcheck.harness.text.Shown;
import java.util.List;
import java.util.StringJoiner;

/** The page's summaries and labels. A tone is the CSS class good, bad, warn or none. */
public final class Wording {
    private Wording() {}

    /** "2 conforming, 1 unavailable". */
    public static String verdicts(Report report) {
        StringJoiner text = new StringJoiner(", ").setEmptyValue("No implementation was judged");
        for (Verdict verdict : Verdict.values()) {
            long count = report.shown().stream()
                    .filter(program -> program.verdict() == verdict)
                    .count();
            if (count > 0) {
                text.add(count + " " + verdict);
            }
        }
        return text.toString();
    }

    /** "310 checks: 269 passed, 41 failed". */
    public static String checks(ProgramResult program) {
        if (program.cases().isEmpty()) {
            return "No case was run";
        }
        StringJoiner text =
                new StringJoiner(", ", Printable.count(program.cases().size(), "check") + ": ", "");
        for (Status status : Status.values()) {
            if (program.count(status) > 0) {
                text.add(Shown.number(program.count(status)) + " " + words(status));
            }
        }
        return text.toString();
    }

    /** For each rule, the index of the first finding that has it. */
    public static List<Integer> firstOfEachRule(List<Finding> findings) {
        List<?> rules = findings.stream().map(Finding::rule).toList();
        return rules.stream().distinct().map(rules::indexOf).toList();
    }

    public static String label(Finding finding) {
        return finding.known() ? "Known" : finding.level() == Level.MUST ? "Fail" : "Advice";
    }

    public static String tone(Finding finding) {
        return finding.known() ? "none" : finding.level() == Level.MUST ? "bad" : "warn";
    }

    public static String tone(Verdict verdict) {
        return switch (verdict) {
            case CONFORMING -> "good";
            case NONCONFORMING -> "bad";
            case UNAVAILABLE -> "none";
        };
    }

    private static String words(Status status) {
        return switch (status) {
            case PASSED, FAILED -> status.toString();
            case ADVICE -> "with advice";
            case KNOWN -> "known to fail";
            case NOT_RUN -> "not run";
            case BLOCKED -> "blocked by an encoder's fault";
        };
    }
}
