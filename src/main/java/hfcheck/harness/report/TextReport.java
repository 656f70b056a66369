package hfcheck.harness.report;

import hfcheck.harness.gate.ProgramResult;
import hfcheck.harness.gate.Verdict;
import hfcheck.harness.judge.Level;
import hfcheck.harness.matrix.CaseResult.Status;
import hfcheck.harness.text.Printable;
import java.util.List;
import java.util.stream.Collectors;

/** A report for the terminal: the three answers, the findings, the matrix, and last the verdicts. */
public final class TextReport {
    private static final int REASON_LINES = 12;

    private TextReport() {}

    public static String of(Report report, Palette palette) {
        StringBuilder text = new StringBuilder();
        List<ProgramResult> judged = report.shown().stream()
                .filter(one -> one.verdict() != Verdict.UNAVAILABLE)
                .toList();
        judged.forEach(one -> text.append(answers(report, one, palette)));
        text.append(judged.isEmpty() ? "" : "\n");
        for (ProgramResult program : judged) {
            if (!program.findings().isEmpty() && report.subject().isEmpty()) {
                text.append(palette.strong(
                                program.instructor() ? departures(report) : "Findings for " + program.name()))
                        .append("\n\n");
            }
            program.findings()
                    .forEach(finding ->
                            text.append(TextFinding.of(finding, palette)).append('\n'));
        }
        if (judged.stream().anyMatch(one -> !one.findings().isEmpty()) && !report.ownFormat()) {
            text.append("To see every bit of a file that 'Try it' reads or writes: hfcheck explain FILE.hf\n\n");
        }
        if (!report.matrix().isEmpty() && !report.ownFormat()) {
            text.append(TextMatrix.of(report, palette)).append('\n');
        }
        return text + ending(report, palette);
    }

    private static String departures(Report report) {
        return "Where the instructor's program departs from his text"
                + (report.strict() ? "" : " (this fails the run only with --strict)");
    }

    private static String answers(Report report, ProgramResult program, Palette palette) {
        List<String> answers = program.answers().items(report.ownFormat()).stream()
                .map(item -> item.question() + ": "
                        + switch (item.answer()) {
                            case YES -> palette.good("yes");
                            case NO -> palette.bad("NO");
                            case UNKNOWN -> palette.dim("not tested");
                        })
                .toList();
        return report.subject().isPresent()
                ? String.join("\n", answers) + "\n"
                : palette.strong(program.name()) + ". " + String.join(". ", answers) + ".\n";
    }

    /** The verdicts, and whether the run passed. */
    static String ending(Report report, Palette palette) {
        StringBuilder text = new StringBuilder();
        report.subject()
                .ifPresent(program -> program.notes()
                        .forEach(note -> text.append(Printable.line(note)).append('\n')));
        text.append(report.peers().isEmpty() ? "" : report.peers() + "\n");
        report.shown().forEach(one -> text.append(verdict(one, palette)));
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
