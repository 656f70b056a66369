package hfcheck.harness.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import hfcheck.harness.io.WholeFile;
import hfcheck.harness.text.Printable;
import java.io.IOException;
import java.nio.file.Path;

/** The report for the summary of a CI job. All that a program or its author wrote stands in one block of code. */
public final class MarkdownReport {
    /** GitHub drops a summary of over 1 MiB, and a character may take four bytes. */
    private static final int MOST_CHARACTERS = 200_000;

    private MarkdownReport() {}

    public static void write(Report report, Path file) throws IOException {
        StringBuilder page = new StringBuilder("## hfcheck: " + (report.passed() ? "passed" : "failed") + "\n\n");
        report.subject()
                .ifPresent(program -> program.answers()
                        .items(report.ownFormat())
                        .forEach(item -> page.append("- " + item.question() + ": **" + item.answer() + "**\n")));
        String text = TextReport.of(report, Palette.PLAIN);
        // A line that is indented cannot end the block, whatever it holds.
        page.append("\nThe report:\n\n")
                .append(Printable.excerpt(text.getBytes(UTF_8), MOST_CHARACTERS).indent(4));
        WholeFile.write(file, page.toString().getBytes(UTF_8));
    }
}
