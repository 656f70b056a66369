package hfcheck.harness.report;

import hfcheck.harness.diagnosis.Finding;
import hfcheck.harness.gate.ProgramResult;
import hfcheck.harness.gate.Verdict;
import hfcheck.harness.judge.Level;
import hfcheck.harness.matrix.CaseResult.Status;
import hfcheck.harness.text.Printable;
import java.util.List;
import java.util.stream.Collectors;

/** A report for the terminal: the findings, then the matrix, and the verdicts last, where the eye comes to rest. */
public final class TextReport {
    private static final int REASON_LINES = 12;

    private TextReport() {}

    public static String of(Report report, Palette palette) {
        StringBuilder text = new StringBuilder();
        long faulty = report.implementations().stream()
                .filter(one -> !one.findings().isEmpty())
                .count();
        for (ProgramResult implementation : report.implementations()) {
            if (!implementation.findings().isEmpty()
                    && (faulty > 1 || report.implementations().size() > 3)) {
                text.append(palette.strong("Findings for " + implementation.name()))
                        .append("\n\n");
            }
            for (Finding finding : implementation.findings()) {
                text.append(TextFinding.of(finding, palette)).append('\n');
            }
        }
        if (faulty > 0 && report.format().equals("hf")) {
            text.append("To see every bit of a file that 'Try it' reads or writes: hfcheck explain FILE.hf\n\n");
        }
        if (!report.matrix().isEmpty() && report.format().equals("hf")) {
            text.append(TextMatrix.of(report, palette)).append('\n');
        }
        report.implementations().forEach(one -> text.append(verdict(one, palette)));
        report.problems().forEach(problem -> text.append(problem).append('\n'));
        return text.append(report.passed() ? palette.good("PASSED") : palette.bad("FAILED"))
                .append('\n')
                .toString();
    }

    private static String verdict(ProgramResult one, Palette palette) {
        String name = palette.strong(one.name()) + ": ";
        if (one.verdict() == Verdict.UNAVAILABLE) {
            List<String> reason = String.valueOf(one.reason()).lines().toList();
            String log = reason.stream()
                    .skip(Math.max(1, reason.size() - REASON_LINES))
                    .map(line -> "    " + line + "\n")
                    .collect(Collectors.joining());
            return name + palette.warning("unavailable") + ": " + reason.get(0) + "\n" + log;
        }
        long must = one.findings().stream().filter(f -> f.level() == Level.MUST).count();
        long should = one.findings().size() - must;
        return name
                + (one.verdict() == Verdict.CONFORMING ? palette.good("conforming") : palette.bad("nonconforming"))
                + (one.encode() == null ? " (decoder only)" : one.decode() == null ? " (encoder only)" : "")
                + (must == 0 ? "" : ", " + Printable.count(must, "fault"))
                + (should == 0 ? "" : ", " + Printable.count(should, "piece") + " of advice")
                + "; " + one.count(Status.PASSED) + " checks passed"
                + tally(one, Status.FAILED, "failed")
                + tally(one, Status.ADVICE, "with advice")
                + tally(one, Status.KNOWN, "known to fail")
                + tally(one, Status.NOT_RUN, "not run after others did not end")
                + " [" + one.runner() + "]\n";
    }

    private static String tally(ProgramResult one, Status status, String words) {
        return one.count(status) == 0 ? "" : ", " + one.count(status) + " " + words;
    }
}
