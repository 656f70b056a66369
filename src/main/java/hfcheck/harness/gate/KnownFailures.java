package hfcheck.harness.gate;

import hfcheck.harness.cases.Suite;
import hfcheck.harness.matrix.CaseResult;
import hfcheck.harness.matrix.CaseResult.Status;
import hfcheck.harness.text.BadInput;
import hfcheck.harness.text.Glob;
import hfcheck.harness.text.Printable;
import hfcheck.harness.text.Spelling;
import hfcheck.harness.text.TypedFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cases that are expected to fail: one name or glob to a line, after {@code implementation:} to mean only that one. */
public final class KnownFailures {
    public static final KnownFailures NONE = new KnownFailures(List.of());

    private static final Pattern LINE = Pattern.compile("(?:([^/:]+?)\\h*:\\h*)?(.+)");

    private record Entry(String place, @Nullable String implementation, Glob cases) {
        boolean covers(String name) {
            return implementation == null || implementation.equals(name);
        }
    }

    private final List<Entry> entries;

    private KnownFailures(List<Entry> entries) {
        this.entries = entries;
    }

    /** Every line must match a case of the whole suite, so that a misspelt one cannot go unnoticed. */
    public static KnownFailures read(Path file, Suite whole) throws IOException {
        List<Entry> entries = new ArrayList<>();
        List<String> lines = TypedFile.read(file).lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            Matcher line =
                    LINE.matcher(lines.get(i).replaceFirst("(^|\\h)#.*", "").replaceAll("^\\h+|\\h+$", ""));
            if (line.matches()) {
                Entry entry = new Entry(file + ":" + (i + 1), line.group(1), new Glob(line.group(2)));
                whole.requireMatch(entry.cases, entry.place);
                entries.add(entry);
            }
        }
        return new KnownFailures(entries);
    }

    void requireImplementations(List<String> names) {
        for (Entry entry : entries) {
            String name = entry.implementation;
            if (name != null && !names.contains(name)) {
                throw new BadInput(entry.place + ": no implementation is called '" + name + "'"
                        + Spelling.suggestion(name, names));
            }
        }
    }

    public boolean expects(String implementation, String caseName) {
        return entries.stream().anyMatch(entry -> entry.covers(implementation) && entry.cases.matches(caseName));
    }

    public CaseResult mark(String implementation, CaseResult result) {
        return result.rule() != null && expects(implementation, result.name())
                ? new CaseResult(
                        result.name(), result.role(), result.encoder(), Status.KNOWN, result.rule(), result.detail())
                : result;
    }

    /** A sentence for each line that lists a case which ran and passed. */
    List<String> stale(List<ProgramResult> implementations) {
        List<String> problems = new ArrayList<>();
        for (Entry entry : entries) {
            List<CaseResult> results = implementations.stream()
                    .filter(implementation -> entry.covers(implementation.name()))
                    .flatMap(implementation -> implementation.cases().stream())
                    .filter(result -> entry.cases.matches(result.name()))
                    .toList();
            Set<String> passing = new LinkedHashSet<>();
            results.forEach(result -> passing.add(result.name()));
            results.stream()
                    .filter(result -> result.status() == Status.KNOWN || result.status() == Status.NOT_RUN)
                    .forEach(result -> passing.remove(result.name()));
            if (!passing.isEmpty()) {
                String others = passing.size() == 1 ? "" : " and " + Printable.count(passing.size() - 1L, "other case");
                problems.add(Printable.line(entry.place) + " lists "
                        + passing.iterator().next() + others + " as failing, but "
                        + (passing.size() == 1 ? "it passes" : "they pass") + ": update the list.");
            }
        }
        return problems;
    }
}
