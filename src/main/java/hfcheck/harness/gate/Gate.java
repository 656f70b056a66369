package hfcheck.harness.gate;

import hfcheck.harness.diagnosis.Finding;
import hfcheck.harness.judge.Level;
import hfcheck.harness.matrix.CaseResult;
import hfcheck.harness.matrix.CaseResult.Status;
import hfcheck.harness.matrix.ProgramRuns;
import hfcheck.harness.program.Program;
import hfcheck.harness.program.Slot;
import hfcheck.harness.text.BadInput;
import hfcheck.harness.text.Spelling;
import java.util.ArrayList;
import java.util.List;

/**
 * What it takes for a run to pass.
 *
 * @param strict whether advice, and the instructor's departures from his text, fail it too
 * @param required implementations that fail it by being unavailable
 */
public record Gate(boolean strict, List<String> required, KnownFailures known) {
    public static final Gate DEFAULT = new Gate(false, List.of(), KnownFailures.NONE);

    /** Refuses names that no slot has, before anything runs. */
    public void checkNames(List<Slot> slots) {
        List<String> names = slots.stream().map(Slot::name).toList();
        known.requireImplementations(names);
        for (String name : required) {
            if (!names.contains(name)) {
                throw new BadInput(
                        "--require: no implementation is called '" + name + "'" + Spelling.suggestion(name, names));
            }
        }
    }

    /** Whether this result, on its own, fails the run. */
    public boolean fails(Slot slot, CaseResult result) {
        return slot.isUnderTest()
                && counts(result, slot.instructor(), strict)
                && !known.expects(slot.name(), result.name(), result.rule());
    }

    /** Whether such a result of a program under test fails a run, unless it is listed as known. */
    public static boolean counts(CaseResult result, boolean ofInstructor, boolean strict) {
        return result.status() == Status.FAILED ? strict || !ofInstructor : result.status() == Status.ADVICE && strict;
    }

    /** The verdict on one program. {@code whole} is false if the run stopped at its first fault. */
    public ProgramResult verdict(ProgramRuns runs, List<Finding> findings, boolean whole) {
        Slot slot = runs.slot();
        KnownFailures listed = slot.isUnderTest() ? known : KnownFailures.NONE;
        Program program = runs.program();
        return new ProgramResult(
                slot.name(),
                slot.description(),
                findings.stream().anyMatch(finding -> finding.level() == Level.MUST)
                        ? Verdict.NONCONFORMING
                        : Verdict.CONFORMING,
                Answers.of(runs, whole),
                slot.isUnderTest(),
                slot.instructor(),
                null,
                program.runnerName(),
                program.encodeCommand().orElse(null),
                program.decodeCommand().orElse(null),
                runs.notes(),
                findings.stream()
                        .map(finding -> finding.settled(
                                finding.cases().stream()
                                        .allMatch(name -> listed.expects(slot.name(), name, finding.rule())),
                                runs.log().notRunAfter(finding)))
                        .toList(),
                runs.log().results().stream()
                        .map(result -> listed.mark(slot.name(), result))
                        .toList());
    }

    /** Reasons other than findings for which the run fails. */
    public List<String> problems(List<ProgramResult> all, boolean whole) {
        List<ProgramResult> underTest =
                all.stream().filter(ProgramResult::underTest).toList();
        List<String> problems = new ArrayList<>(known.stale(underTest));
        for (ProgramResult program : all) {
            if (program.verdict() == Verdict.UNAVAILABLE && required.contains(program.name())) {
                problems.add(program.name() + " is required, and is unavailable.");
            }
        }
        if (underTest.stream().allMatch(program -> program.cases().isEmpty())) {
            problems.add("No case was run, so nothing is known.");
        } else if (!whole) {
            problems.add("The run stopped at its first fault, so there may be others.");
        }
        return problems;
    }

    public boolean admits(ProgramResult program) {
        return !program.underTest()
                || program.findings().stream()
                        .allMatch(finding -> finding.known()
                                || (!strict && (finding.level() == Level.SHOULD || program.instructor())));
    }
}
