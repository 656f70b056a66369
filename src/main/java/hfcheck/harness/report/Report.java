package hfcheck.harness.report;

import hfcheck.harness.gate.ProgramResult;
import hfcheck.harness.gate.Verdict;
import hfcheck.harness.judge.Level;
import hfcheck.harness.matrix.Pairing;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The results of one run. Its JSON form is a public interface: fields may be added, never renamed or removed.
 *
 * @param format {@code hf}, or {@code own} for programs with a private format
 * @param passed whether the gate passes
 * @param strict whether advice fails the gate
 * @param problems reasons other than findings for which the gate fails, as sentences
 * @param matrix one entry for each ordered pair of an available encoder and decoder
 */
public record Report(
        String format,
        boolean passed,
        boolean strict,
        List<String> problems,
        List<ProgramResult> implementations,
        List<Pairing> matrix) {

    /** Of a run that could not start, or build its program. {@code program} is the name of the one under test. */
    public static Report ofFailure(String format, boolean strict, @Nullable String program, String why) {
        return new Report(
                format,
                false,
                strict,
                List.of("Nothing was judged: " + why.lines().findFirst().orElse("")),
                program == null ? List.of() : List.of(ProgramResult.unavailable(program, why)),
                List.of());
    }

    public boolean ownFormat() {
        return format.equals("own");
    }

    /** The one program under test, in a student's report. */
    public Optional<ProgramResult> subject() {
        List<ProgramResult> underTest =
                implementations.stream().filter(ProgramResult::underTest).toList();
        return underTest.size() == 1 ? Optional.of(underTest.get(0)) : Optional.empty();
    }

    /** Those that get a section. In a student's report, the others get {@link #peers one line}. */
    public List<ProgramResult> shown() {
        return subject().map(List::of).orElse(implementations);
    }

    /** What the one program under test was run against; empty if there is nothing to say. */
    public String peers() {
        return implementations.stream()
                .filter(peer -> !shown().contains(peer))
                .map(peer -> !peer.instructor()
                        ? "It was run against " + peer.name() + ", our codec."
                        : peer.verdict() == Verdict.UNAVAILABLE
                                ? "The instructor's program is unavailable: "
                                        + String.valueOf(peer.reason())
                                                .lines()
                                                .findFirst()
                                                .orElse("")
                                : "It exchanged files with the instructor's program" + departures(peer) + ".")
                .collect(Collectors.joining(" "));
    }

    private static String departures(ProgramResult instructor) {
        String rules = instructor.findings().stream()
                .filter(finding -> finding.level() == Level.MUST)
                .map(finding -> finding.rule().id())
                .distinct()
                .collect(Collectors.joining(", "));
        return rules.isEmpty() ? "" : ", which departs from his text on " + rules;
    }

    /** Whether the matrix keeps a row and a column for a program that is not there. */
    public boolean showsAbsent(ProgramResult program) {
        return program.verdict() == Verdict.UNAVAILABLE && subject().isEmpty();
    }
}
