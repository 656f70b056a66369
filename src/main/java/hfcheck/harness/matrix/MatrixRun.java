package hfcheck.harness.matrix;

import hfcheck.harness.cases.Case;
import hfcheck.harness.io.Progress;
import hfcheck.harness.program.Slot;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Takes the programs of a run through its plan: a first look at the telling cases, then all cases in their order. */
public final class MatrixRun {
    private static final int BATCH_CASES = 48;
    private static final long BATCH_BYTES = 24 << 20;

    /** A smaller suite ends soon enough in any order. */
    private static final int WORTH_A_FIRST_LOOK = 100;

    /** A second sandbox takes time to open. */
    private static final Duration WORTH_MORE_CORES = Duration.ofMillis(700);

    /** Whether a fault of a program on a case fails the run. */
    public interface Verdicts {
        boolean fails(Slot slot, CaseResult result);
    }

    /** {@code whole} is false if it stopped at a fault. */
    public record Logs(Matrix matrix, List<ProgramRuns> programs, boolean whole) {
        public Optional<ProgramRuns> of(Slot slot) {
            return programs.stream()
                    .filter(runs -> runs.name().equals(slot.name()))
                    .findFirst();
        }
    }

    private final Plan plan;
    private final Verdicts verdicts;
    private final Progress progress;
    private final Set<List<Object>> announced = new HashSet<>();

    public MatrixRun(Plan plan, Verdicts verdicts, Progress progress) {
        this.plan = plan;
        this.verdicts = verdicts;
        this.progress = progress;
    }

    public Logs run(List<Slot> slots) {
        List<ProgramRuns> programs = slots.stream()
                .filter(slot -> slot.program() != null)
                .map(slot -> new ProgramRuns(slot, new EarlyRuns()))
                .toList();
        return firstLook(programs).orElseGet(() -> allCases(programs));
    }

    private Matrix newMatrix() {
        return plan.suite().ownFormat() ? new OwnFormatMatrix() : new SharedFormatMatrix();
    }

    /**
     * Its logs are thrown away unless it ends the run, since a refusal is judged best once all good files have been
     * seen. Its runs are kept, so it costs none.
     */
    private Optional<Logs> firstLook(List<ProgramRuns> programs) {
        if (plan.suite().cases().size() < WORTH_A_FIRST_LOOK && plan.tryFirst().isEmpty()) {
            return Optional.empty();
        }
        Matrix matrix = newMatrix();
        List<ProgramRuns> looks = programs.stream()
                .map(runs -> new ProgramRuns(runs.slot(), runs.early()))
                .toList();
        looks.forEach(runs -> runs.early().keep(true));
        for (Case one : plan.suite().mostTelling(plan.tryFirst())) {
            progress.update(0, plan.suite().cases().size(), one.name());
            if (runFails(matrix, one, looks) && plan.failFast()) {
                return Optional.of(new Logs(matrix, looks, false));
            } else if (!looks.stream().allMatch(ProgramRuns::alwaysEnded)) {
                break;
            }
        }
        looks.forEach(runs -> runs.early().keep(false));
        return Optional.empty();
    }

    private Logs allCases(List<ProgramRuns> programs) {
        Matrix matrix = newMatrix();
        long start = System.nanoTime();
        Iterator<Case> fixed = plan.suite().cases().iterator();
        Iterator<Case> generated = plan.generated().iterator();
        boolean timed = !plan.duration().isZero();
        int done = 0;
        int rest = 0;
        try (Lanes lanes = new Lanes(plan.cores(), programs)) {
            while ((fixed.hasNext() || generated.hasNext())
                    && !(timed && since(start).compareTo(plan.duration()) > 0)) {
                // A timed run of a slow program must not overshoot by a whole batch.
                long pace = done == 0 ? Long.MAX_VALUE : since(start).toMillis() / done;
                int size = (int) Math.max(4, Math.min(BATCH_CASES, (timed ? 2000 : 20_000) / Math.max(1, pace)));
                List<Case> batch = batch(fixed.hasNext() ? fixed : generated, size);
                long left = timed ? Integer.MAX_VALUE : plan.suite().cases().size() - done;
                boolean early = done > 0 && rest-- <= 0 && Math.max(2, pace) * left > WORTH_MORE_CORES.toMillis();
                boolean ended = !early || lanes.runAhead(batch);
                for (Case one : batch) {
                    progress.update(done++, timed ? 0 : plan.suite().cases().size(), one.name());
                    if (runFails(matrix, one, programs) && plan.failFast()) {
                        return new Logs(matrix, programs, false);
                    }
                }
                long wasted = programs.stream()
                        .filter(runs -> runs.early().endBatch())
                        .count();
                rest = wasted > 0 || !ended ? 2 : rest;
            }
        }
        return new Logs(matrix, programs, true);
    }

    private static List<Case> batch(Iterator<Case> cases, int most) {
        List<Case> batch = new ArrayList<>();
        for (long bytes = 0; cases.hasNext() && batch.size() < most && bytes < BATCH_BYTES; ) {
            batch.add(cases.next());
            bytes += batch.get(batch.size() - 1).size();
        }
        return batch;
    }

    private static Duration since(long start) {
        return Duration.ofNanos(System.nanoTime() - start);
    }

    /** Runs one case, and announces each kind of fault the first time that it shows. */
    private boolean runFails(Matrix matrix, Case one, List<ProgramRuns> programs) {
        int[] before =
                programs.stream().mapToInt(runs -> runs.log().results().size()).toArray();
        matrix.run(one, programs);
        boolean fails = false;
        for (int i = 0; i < before.length; i++) {
            ProgramRuns runs = programs.get(i);
            List<CaseResult> results = runs.log().results();
            for (CaseResult result : results.subList(before[i], results.size())) {
                if (result.rule() != null && verdicts.fails(runs.slot(), result)) {
                    fails = true;
                    if (announced.add(List.of(runs.name(), result.role(), result.rule()))) {
                        progress.found(
                                runs.name() + ": " + result.rule() + ", " + result.role() + ", on " + result.name());
                    }
                }
            }
        }
        return fails;
    }
}
