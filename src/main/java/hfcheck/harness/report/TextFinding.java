package hfcheck.harness.report;

import hfcheck.format.Rule;
import hfcheck.harness.diagnosis.Finding;
import hfcheck.harness.judge.Evidence;
import hfcheck.harness.judge.Level;
import hfcheck.harness.judge.Role;
import hfcheck.harness.judge.Sample;
import hfcheck.harness.judge.Spot;
import hfcheck.harness.text.Printable;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One finding as a few lines of text. */
final class TextFinding {
    private static final int BYTES_SHOWN = 20;
    private static final int NAMES_SHOWN = 12;
    private static final int MESSAGE_LINES = 2;
    private static final int MESSAGE_WIDTH = 100;

    private final StringBuilder text = new StringBuilder();

    private TextFinding() {}

    static String of(Finding finding, Palette palette) {
        TextFinding lines = new TextFinding();
        String label = finding.known()
                ? palette.dim("KNOWN")
                : finding.level() == Level.MUST ? palette.bad("FAIL") : palette.warning("ADVICE");
        lines.text.append(label + " " + palette.strong(finding.rule().id()) + " (" + finding.level() + "), "
                + finding.role() + ", " + Printable.count(finding.cases().size(), "case") + "\n");
        // A death's own message says more than our guess at its cause.
        boolean died = finding.rule() == Rule.CRASH;
        lines.sentence(died ? finding.summary() : finding.likelyMistake());
        lines.sentence(died ? finding.likelyMistake() : finding.summary());
        finding.notes().forEach(lines::sentence);
        lines.row("Where", finding.line());
        lines.row("Fails when", finding.trigger());
        lines.evidence(finding);
        lines.row("Also breaks", finding.alsoBreaks().stream().map(Rule::id).collect(Collectors.joining(", ")));
        lines.row("Not run", some(finding.notRun()));
        lines.row("Try it", finding.reproduce() == null ? null : Printable.line(finding.reproduce()));
        if (finding.rule() == Rule.TIMEOUT && finding.reproduce() != null) {
            lines.row("", "(it may take long, or not end: stop it with Ctrl-C)");
        }
        return lines.text.toString();
    }

    private void evidence(Finding finding) {
        Evidence evidence = finding.evidence();
        Spot spot = evidence.spot();
        long inFile = spot == null ? evidence.differsAt() : spot.byteOffset();
        if (finding.role() == Role.DECODER) {
            row("Smallest file", hex(evidence.given(), spot == null ? 0 : inFile));
        } else {
            row("Smallest input", hexAndText(evidence.given(), 0));
        }
        // What a program had written when it died or was stopped tells nothing.
        boolean ended = finding.rule() != Rule.CRASH && finding.rule() != Rule.TIMEOUT;
        if (finding.role() == Role.ENCODER && finding.rule() != Rule.EXIT_STATUS && ended) {
            row("Your file", hex(evidence.got(), inFile));
            row("A right file", hex(evidence.wanted(), inFile));
        } else if (evidence.wanted() != null) {
            row("Your output", ended ? hexAndText(evidence.got(), evidence.differsAt()) : null);
            row("Wanted", hexAndText(evidence.wanted(), evidence.differsAt()));
        }
        if (spot != null) {
            String bits = spot.bits().length() > 40 ? spot.bits().substring(0, 40) + "..." : spot.bits();
            row("Byte " + spot.byteOffset() + ", bit " + spot.bit(), (bits + "   " + spot.note()).strip());
        }
        // An error comes last.
        List<String> said =
                evidence.message().lines().filter(line -> !line.isBlank()).toList();
        if (finding.rule() == Rule.CRASH && finding.summary().contains("uncaught exception: ")) {
            return;
        }
        String label = "It printed";
        for (String line : said.subList(Math.max(0, said.size() - MESSAGE_LINES), said.size())) {
            row(label, line.length() > MESSAGE_WIDTH ? Printable.line(line.substring(0, MESSAGE_WIDTH)) + "..." : line);
            label = "";
        }
    }

    private static String some(List<String> names) {
        String first = names.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "));
        return first + (names.size() > NAMES_SHOWN ? " and " + (names.size() - NAMES_SHOWN) + " more" : "");
    }

    private void sentence(@Nullable String sentence) {
        if (sentence != null) {
            text.append("  " + Printable.line(sentence) + "\n");
        }
    }

    private void row(String label, @Nullable String value) {
        if (value != null && !value.isEmpty()) {
            text.append(String.format(Locale.ROOT, "  %-16s %s\n", label, value));
        }
    }

    private static @Nullable String hexAndText(@Nullable Sample sample, long focus) {
        if (sample == null || sample.length() > BYTES_SHOWN) {
            return hex(sample, focus);
        }
        String plain = new String(sample.bytes(), StandardCharsets.ISO_8859_1);
        return hex(sample, focus) + (plain.matches("[ -~]+") ? "   \"" + plain + "\"" : "");
    }

    /** The bytes around the focus. */
    private static @Nullable String hex(@Nullable Sample sample, long focus) {
        if (sample == null || sample.length() == 0) {
            return sample == null ? null : "(empty)";
        }
        byte[] bytes = sample.bytes();
        int from = (int) Math.max(0, Math.min(focus - sample.offset() - BYTES_SHOWN / 2, bytes.length - BYTES_SHOWN));
        int to = Math.min(bytes.length, from + BYTES_SHOWN);
        long start = sample.offset() + from;
        String shown = HexFormat.ofDelimiter(" ").formatHex(bytes, from, to);
        if (to - from == sample.length()) {
            return shown;
        }
        return (start > 0 ? "... " : "") + shown + (sample.offset() + to < sample.length() ? " ..." : "") + " ("
                + Printable.count(sample.length(), "byte") + (start > 0 ? ", shown from " + start : "") + ")";
    }
}
