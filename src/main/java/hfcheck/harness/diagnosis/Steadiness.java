package hfcheck.harness.diagnosis;

import hfcheck.coding.Histogram;
import hfcheck.format.Rule;
import hfcheck.format.internal.HfWriter;
import hfcheck.harness.judge.Death;
import hfcheck.harness.judge.Fault;
import hfcheck.harness.judge.HfFile;
import hfcheck.harness.judge.Role;
import hfcheck.harness.judge.Sample;
import hfcheck.harness.judge.Spot;
import java.util.Comparator;
import java.util.List;

/** Finds out whether a fault is the same in every run, and if not, on which data it shows most surely. */
final class Steadiness {
    private static final int REPEATS = 4;
    private static final int SURE_STREAK = 30;
    private static final int CANDIDATES = 6;
    private static final long MAX_BYTES = 8 << 20;

    private Steadiness() {}

    /** Breaking ties in another way each time is legal, so only a change in what is wrong counts. */
    static boolean varies(Failure failure, Probes probes) {
        Rule rule = failure.fault().rule();
        if (rule == Rule.TIMEOUT
                || rule == Rule.OUTPUT_LIMIT
                || rule == Rule.EXIT_STATUS
                || failure.traits() == null
                || failure.hasBlurredEdge()) {
            return false;
        }
        Probes budgeted = probes.withBudget(REPEATS, MAX_BYTES);
        byte[] data = failure.given().get();
        try {
            for (int i = 0; i < REPEATS; i++) {
                if (budgeted.afresh(failure.role(), data).stream()
                        .noneMatch(fault -> essence(failure, fault).equals(essence(failure, failure.fault())))) {
                    return true;
                }
            }
        } catch (Probes.BudgetSpent spent) {
            // No run so far has differed.
        }
        return false;
    }

    private static String essence(Failure failure, Fault fault) {
        Death death = fault.death();
        Sample got = fault.evidence().got();
        if (death != null) {
            return death.sort();
        } else if (got == null || !got.whole()) {
            return fault.summary();
        } else if (failure.role() != Role.ENCODER) {
            return fault.summary() + got.hex();
        }
        HfFile file = HfFile.read(got.bytes());
        Spot spot = fault.evidence().spot();
        Histogram counts = Histogram.of(failure.given().get());
        // The input cannot account for how leaves that it lacks are placed.
        String strayLeaves = file.anatomy()
                .tree()
                .filter(tree -> tree.symbols().size() > counts.distinct() + 2)
                .map(HfWriter::spell)
                .orElse("");
        return fault.summary() + strayLeaves + (fault.rule() == Rule.PADDING && spot != null ? spot.bits() : "");
    }

    /** The first that fails many times in a row, or else the one that comes nearest. Small ones are tried first. */
    static Failure surest(List<Failure> failures, Probes probes) {
        List<Failure> bySize =
                failures.stream().sorted(Comparator.comparing(Failure::size)).toList();
        Probes budgeted = probes.withBudget(3 * SURE_STREAK, MAX_BYTES);
        Failure best = bySize.get(0);
        int bestStreak = 0;
        try {
            for (int i = 0; i < CANDIDATES && bestStreak < SURE_STREAK; i++) {
                Failure candidate = bySize.get(i * bySize.size() / CANDIDATES);
                byte[] data = candidate.given().get();
                for (int streak = 1; streak <= SURE_STREAK && recurs(candidate, data, budgeted); streak++) {
                    best = streak > bestStreak ? candidate : best;
                    bestStreak = Math.max(streak, bestStreak);
                }
            }
        } catch (Probes.BudgetSpent spent) {
            // The best so far stands.
        }
        return best;
    }

    private static boolean recurs(Failure failure, byte[] data, Probes probes) {
        return probes.afresh(failure.role(), data).stream()
                .anyMatch(fault -> Failure.sameSymptom(fault, failure.fault()));
    }
}
