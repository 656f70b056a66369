package hfcheck.cli;

import hfcheck.harness.classroom.Classroom;
import hfcheck.harness.classroom.Row;
import hfcheck.harness.classroom.Summary;
import hfcheck.harness.judge.Level;
import hfcheck.harness.text.Catalogue;
import hfcheck.harness.text.Message;
import hfcheck.harness.text.Printable;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What {@code hfcheck class} prints: a line for each submission as it finishes, above the progress line. */
final class ClassLog implements Classroom.Listener, AutoCloseable {
    private final PrintWriter out;
    private final PrintWriter err;
    private final Catalogue words;
    private final Screen screen;
    private final List<Message> notes = new ArrayList<>();
    private int finished;

    ClassLog(PrintWriter out, PrintWriter err, Catalogue words) {
        this.words = words;
        this.out = out;
        this.err = err;
        this.screen = new Screen(err, words);
    }

    @Override
    public synchronized void update(int done, int total, Message doing) {
        screen.update(done, total, doing);
    }

    @Override
    public synchronized void finished(Row row, boolean unchanged, int total) {
        List<Object> details = new ArrayList<>(row.rules(Level.MUST));
        details.addAll(row.remarks());
        String line = "[" + ++finished + "/" + total + "] "
                + words.say("report.labelled", row.name(), row.outcome().words())
                + (details.isEmpty() ? "" : " (" + words.render(details) + ")");
        say(unchanged ? Message.of("cli.class.unchanged", line) : line);
    }

    @Override
    public synchronized void note(Message note) {
        notes.add(note);
    }

    void conclude(Summary summary, Path folder) {
        say("");
        summary.ignored().forEach(file -> say(Message.of("cli.class.ignored", file)));
        if (summary.instructorUnavailable() != null
                && summary.scope().assignment().sharesFormat()) {
            say(Message.of("cli.class.no-instructor", summary.instructorUnavailable()));
        }
        List<Message> tallies = summary.outcomes().entrySet().stream()
                .map(outcome -> outcome.getKey().tally(outcome.getValue()))
                .toList();
        say(Message.of("report.labelled", Message.count(summary.submissions().size(), "submission"), tallies));
        if (summary.submissions().stream().anyMatch(row -> !row.outcome().wasRun())) {
            pointTo("cli.class.drafts", folder.resolve("manifests"));
        }
        pointTo("cli.class.open", folder.resolve("index.html"));
        if (summary.hasFeedback()) {
            pointTo("cli.class.feedback", folder.resolve(Summary.FEEDBACK));
        }
        notes.forEach(note -> say(Printable.line(words.render(note))));
        summary.problems().forEach(problem -> err.println("hfcheck: " + Printable.lines(words.render(problem))));
        err.flush();
    }

    private void pointTo(String key, Path file) {
        if (Files.exists(file)) {
            say(Message.of(key, Printable.line(file.toString())));
        }
    }

    synchronized void say(Object line) {
        screen.say(out, line);
    }

    @Override
    public void close() {
        screen.close();
    }
}
