package hfcheck.harness.diagnosis;

import hfcheck.format.Rule;
import hfcheck.harness.judge.Evidence;
import hfcheck.harness.judge.Fault;
import hfcheck.harness.judge.Role;
import hfcheck.harness.judge.Spot;
import hfcheck.harness.judge.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What came of running a failure again on the same data.
 *
 * @param shown in how many of the tries it failed likewise
 * @param varies whether what is wrong changed. Breaking ties in another way is legal, and does not count
 */
record Repeats(int shown, int tries, boolean varies) {
    private static final int TRIES = 4;
    private static final int LARGE = 256 << 10;

    /** The matrix has repeated an overrun already. */
    static Repeats of(Failure failure, Probes probes) {
        List<Optional<Fault>> seen = new ArrayList<>();
        int tries = failure.fault().rule() == Rule.TIMEOUT ? 0 : failure.size() > LARGE ? 1 : TRIES;
        probes.within(tries, Long.MAX_VALUE, () -> {
            while (seen.size() < tries) {
                seen.add(probes.repeat(failure.given(), seen.size()).stream()
                        .filter(failure.fault()::isLike)
                        .findFirst());
            }
            return Optional.of(seen);
        });
        Object first = whatIsWrong(failure.task(), failure.fault());
        boolean mayDiffer =
                failure.fault().wasStopped() || failure.fault().rule() == Rule.EXIT_STATUS || failure.hasBlurredEdge();
        return new Repeats(
                (int) seen.stream().filter(Optional::isPresent).count(),
                seen.size(),
                !mayDiffer
                        && failure.good().isPresent()
                        && seen.stream()
                                .anyMatch(again -> again.filter(fault -> whatIsWrong(failure.task(), fault)
                                                .equals(first))
                                        .isEmpty()));
    }

    private static Object whatIsWrong(Task task, Fault fault) {
        Evidence evidence = fault.evidence();
        Spot spot = evidence.spot();
        if (fault.death() != null || evidence.got() == null) {
            return fault.rule();
        } else if (task.role() != Role.ENCODER) {
            return List.of(fault.summary(), evidence.got());
        }
        return List.of(
                fault.summary(),
                evidence.got().length(),
                fault.rule() == Rule.PADDING && spot != null ? spot.bits() : "");
    }

    boolean always() {
        return shown == tries;
    }
}
