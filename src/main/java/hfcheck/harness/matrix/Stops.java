package hfcheck.harness.matrix;

import hfcheck.harness.judge.Given;
import hfcheck.harness.judge.Task;
import hfcheck.harness.judge.Traits;
import hfcheck.harness.matrix.Check.Observation;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * The runs that had to be stopped or that show a broken half, and the later ones that they make not worth waiting for.
 * Each is the fault of a finding. They are entered in the order of the cases and never as they happen, so the same
 * cases are left out however many run at once.
 */
public final class Stops {
    /** From this size on, not ending is put down to the size. */
    private static final long LARGE = 16 << 10;

    /** A half that is stuck on this many kinds of good data is given no more. */
    private static final int MOST_KINDS = 4;

    /** The most data that is given to a half which cannot handle a word. More would fail for the same reason. */
    private static final long MOST_WHEN_BROKEN = 1 << 20;

    /** A run, by what it has in common with others. Those of one kind are likely to share a fault. */
    record Sort(Tester tester, Task task, boolean good, Object kind, long size) {
        static Sort of(Tester tester, String caseName, Request request) {
            Given given = request.given() instanceof Given.Laid laid ? laid.usual() : request.given();
            String folder = caseName.substring(0, caseName.lastIndexOf('/'));
            if (given instanceof Given.Good good) {
                Traits traits = good.traits();
                return new Sort(
                        tester, request.task(), true, traits.leaves() <= 2 ? traits.leaves() : folder, traits.size());
            }
            Object kind = given instanceof Given.BadFile bad ? List.of(bad.broken(), bad.demand()) : folder;
            return new Sort(tester, request.task(), false, kind, 0);
        }

        private boolean isSameWork(Sort other) {
            return tester.equals(other.tester) && task == other.task && good == other.good;
        }
    }

    private record Stop(Sort sort, Observation run) {
        /** Whether it ended by itself, as the first case on which a broken half lost the data. */
        boolean isLoss() {
            return !run.wasStopped();
        }

        /** With a private format, there is no telling which half lost it. */
        boolean spares(Sort later) {
            return isLoss()
                    && sort.tester.equals(later.tester)
                    && (sort.task == later.task || sort.task == Task.ROUND_TRIP)
                    && later.good
                    && later.size > MOST_WHEN_BROKEN;
        }
    }

    private final List<Stop> stops = new CopyOnWriteArrayList<>();

    Stops() {}

    void enter(Sort sort, Observation run) {
        boolean showsBrokenHalf =
                sort.good && sort.size <= MOST_WHEN_BROKEN && run.losesData() && sort.tester.isBroken(sort.task);
        if (run.wasStopped()
                || (showsBrokenHalf && stops.stream().noneMatch(stop -> stop.isLoss() && stop.sort.isSameWork(sort)))) {
            stops.add(new Stop(sort, run));
        }
    }

    /** The run because of which this one is left out, if there is one. */
    Optional<Observation> leavingOut(Sort sort) {
        Set<Object> kinds = new HashSet<>();
        for (Stop stop : stops) {
            if (stop.spares(sort)) {
                return Optional.of(stop.run);
            } else if (stop.isLoss() || !stop.sort.isSameWork(sort)) {
                continue;
            }
            boolean bySize = stop.sort.size >= LARGE || stop.run.isOnlySlow();
            if (!bySize && sort.good) {
                kinds.add(stop.sort.kind);
            }
            if ((bySize ? sort.size >= stop.sort.size : sort.kind.equals(stop.sort.kind))
                    || kinds.size() >= (sort.tester.time().neverEnds(sort.task) ? 1 : MOST_KINDS)) {
                return Optional.of(stop.run);
            }
        }
        return Optional.empty();
    }
}
