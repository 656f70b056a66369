package hfcheck.harness.matrix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import hfcheck.format.Rule;
import hfcheck.harness.cases.Case;
import hfcheck.harness.cases.Layout;
import hfcheck.harness.diagnosis.Observation;
import hfcheck.harness.judge.Fault;
import hfcheck.harness.judge.Level;
import hfcheck.harness.judge.Role;
import hfcheck.harness.judge.Topic;
import hfcheck.harness.runner.Run;
import java.util.List;
import java.util.Optional;

/**
 * Gives a program a small input with its files laid out in an unusual way. That is held against it only if the same
 * data comes through in the usual layout.
 */
final class LayoutTrial {
    private LayoutTrial() {}

    /** Nothing is entered for a half to which the layout means nothing, as a file name does to a filter. */
    static void run(Case.Laid one, ProgramRuns runs, Role role, byte[] given, Matrix matrix) {
        Layout layout = one.layout();
        if (!runs.endsOnSmallCases()) {
            runs.log().record(one.name(), role, null, Optional.empty());
            return;
        }
        List<Fault> usual = matrix.retest(runs).faults(role, given);
        if (usual.stream().anyMatch(Fault::losesData)) {
            runs.log().recordUntold(one.name(), role);
            return;
        }
        Optional<Run> run = runs.program()
                .laidOut(layout, role == Role.ENCODER, given)
                .flatMap(program -> runs.runAgain(program, role, given));
        if (run.isEmpty()) {
            return;
        }
        List<Fault> faults = layout == Layout.OLDER_OUTPUT && !keepsOlderBytes(run.get())
                ? List.of()
                : matrix.judge(runs, role, given, run.get()).stream()
                        .filter(fault -> isAboutTheOutput(fault)
                                && usual.stream().noneMatch(other -> other.rule() == fault.rule()))
                        .map(fault -> fault.seenAs(
                                layout == Layout.OLDER_OUTPUT ? Level.MUST : Level.SHOULD,
                                Topic.LAYOUT,
                                fault.summary()))
                        .toList();
        runs.log().observe(new Observation(one.name(), role, null, faults, () -> given, layout));
        runs.log().record(one.name(), role, null, Optional.of(new Judged(run.get(), faults)));
    }

    /** It may refuse in any way, wait for leave to overwrite, or choose another name. */
    private static boolean keepsOlderBytes(Run run) {
        byte[] output = run.output();
        return output != null && new String(output, ISO_8859_1).contains(Layout.OLDER_LINE);
    }

    private static boolean isAboutTheOutput(Fault fault) {
        return fault.level() == Level.MUST && fault.rule() != Rule.OPTIMAL;
    }
}
