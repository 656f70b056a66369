package hfcheck.cli;

import hfcheck.harness.diagnosis.Finding;
import hfcheck.harness.intake.Slots;
import hfcheck.harness.program.Program;
import hfcheck.harness.report.Palette;
import hfcheck.harness.report.Report;
import hfcheck.harness.report.TextFinding;
import hfcheck.harness.report.TextReport;
import hfcheck.harness.text.Catalogue;
import hfcheck.harness.text.Message;
import hfcheck.harness.text.Printable;
import hfcheck.harness.watch.FindingHistory;
import hfcheck.harness.watch.FindingHistory.Change;
import hfcheck.harness.watch.Watch;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;

/** What {@code run --watch} prints. Nothing is erased, so an earlier finding can be scrolled back to. */
final class WatchLog implements Watch.Listener, AutoCloseable {
    private static final int FILES_NAMED = 3;

    private final PrintWriter out;
    private final Catalogue words;
    private final Languages languages;
    private final Screen screen;
    private final ReportOptions reports;
    private final Map<String, Double> points;
    private final Palette palette = Screen.palette();
    private List<Message> calls = List.of();

    WatchLog(CommandLine line, Catalogue words, ReportOptions reports, Map<String, Double> points) {
        this.out = line.getOut();
        this.words = words;
        this.languages = Hfcheck.languages(line.getCommandSpec());
        this.screen = new Screen(line.getErr(), words);
        this.reports = reports;
        this.points = points;
    }

    @Override
    public void update(int done, int total, Message doing) {
        screen.update(done, total, doing);
    }

    @Override
    public void found(Message fault) {
        say(Printable.line(words.say("cli.found", fault)));
    }

    @Override
    public void began(List<Path> saved) throws IOException {
        reports.removeOld();
        List<String> names = saved.stream()
                .limit(FILES_NAMED)
                .map(file -> Printable.line(String.valueOf(file.getFileName())))
                .toList();
        if (!saved.isEmpty()) {
            say("");
            say(Message.of("watch.saved", saved.size() > names.size() ? Message.count(saved.size(), "file") : names));
        }
    }

    @Override
    public void rebuilt() {
        say(Message.of("watch.rebuilt"));
    }

    @Override
    public void opened(Program program) {
        List<Message> now = List.of(
                Message.of("cli.run.encoder", RunOptions.shown(program.encodeCommand())),
                Message.of("cli.run.decoder", RunOptions.shown(program.decodeCommand())));
        if (calls.isEmpty() && program.runnerName().equals("local")) {
            say(Slots.NOT_SANDBOXED);
        }
        if (!now.equals(calls)) {
            now.forEach(this::say);
        }
        calls = now;
    }

    @Override
    public void cannotJudge(Message why) {
        say(Printable.lines(words.render(why)));
    }

    @Override
    public void changed(FindingHistory.News news) {
        Finding finding = news.finding();
        Change change = news.change();
        if (change != Change.FIRST) {
            String line = words.word(
                    "watch.change.",
                    change,
                    finding.rule().id(),
                    words.word("report.role.", finding.role()),
                    Printable.line(words.render(finding.summary())));
            say(
                    switch (change) {
                        case FIXED, SEEMS_FIXED -> palette.good(line);
                        case NEW -> palette.bad(line);
                        default -> palette.warning(line);
                    });
        }
        if (change == Change.FIRST || change == Change.NEW || change == Change.ALTERED) {
            say(TextFinding.of(finding, palette, words));
        }
    }

    @Override
    public void finished(Report report) throws IOException {
        say(TextReport.brief(report, palette, words).stripTrailing());
        reports.write(report, points, languages);
    }

    @Override
    public void waits() {
        say(Message.of("watch.waiting"));
    }

    private void say(Object line) {
        screen.say(out, line);
    }

    @Override
    public void close() {
        screen.close();
    }
}
