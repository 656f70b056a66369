package hfcheck.harness.gate;

import hfcheck.harness.judge.Level;
import hfcheck.harness.program.Slot;
import hfcheck.harness.text.BadInput;
import hfcheck.harness.text.Spelling;
import java.util.ArrayList;
import java.util.List;

/**
 * What it takes for a run to pass.
 *
 * @param strict whether advice fails it too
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

    public List<String> problems(List<ProgramResult> all, List<ProgramResult> underTest) {
        List<String> problems = new ArrayList<>(known.stale(underTest));
        for (ProgramResult implementation : all) {
            if (implementation.verdict() == Verdict.UNAVAILABLE && required.contains(implementation.name())) {
                problems.add(implementation.name() + " is required, and is unavailable.");
            }
        }
        if (underTest.stream().allMatch(implementation -> implementation.cases().isEmpty())) {
            problems.add("No case was run, so nothing is known.");
        }
        return problems;
    }

    public boolean admits(ProgramResult implementation) {
        return implementation.findings().stream()
                .allMatch(finding -> finding.known() || (finding.level() == Level.SHOULD && !strict));
    }
}
