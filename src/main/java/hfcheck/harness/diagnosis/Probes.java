package hfcheck.harness.diagnosis;

import hfcheck.format.Rule;
import hfcheck.harness.judge.Fault;
import hfcheck.harness.judge.Role;
import hfcheck.harness.judge.Topic;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;

/**
 * Runs a program on data of the diagnosis's choosing, within a budget. Each piece of data is run once.
 *
 * <p>The budget counts runs and bytes, so the result does not depend on the machine. Only a program so slow that the
 * budget would take over half a minute is cut off by the clock.
 */
final class Probes {
    private static final int MAX_TIMEOUTS = 2;
    private static final Duration MAX_TIME = Duration.ofSeconds(30);

    enum Answer {
        FAILS,
        PASSES,
        /** Another fault got in the way. */
        UNTOLD
    }

    /** Ends a search from however deep it is. */
    static final class BudgetSpent extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** Stands for data, which may be too large to keep. */
    private record Digest(Role role, int length, long crc32, long crc32c) {
        static Digest of(Role role, byte[] data) {
            Checksum one = new CRC32();
            Checksum other = new CRC32C();
            one.update(data);
            other.update(data);
            return new Digest(role, data.length, one.getValue(), other.getValue());
        }
    }

    private final Retest retest;
    private final Map<Digest, List<Fault>> known;
    private final long deadline = System.nanoTime() + MAX_TIME.toNanos();
    private int runsLeft;
    private long bytesLeft;
    private int timeouts;

    /** It has no budget of its own. */
    Probes(Retest retest) {
        this(retest, new HashMap<>(), 0, 0);
    }

    private Probes(Retest retest, Map<Digest, List<Fault>> known, int runs, long bytes) {
        this.retest = retest;
        this.known = known;
        this.runsLeft = runs;
        this.bytesLeft = bytes;
    }

    Probes withBudget(int runs, long bytes) {
        return new Probes(retest, known, runs, bytes);
    }

    List<Fault> faults(Role role, byte[] data) {
        return known.computeIfAbsent(Digest.of(role, data), untried -> afresh(role, data));
    }

    /** Runs it even if it has been run on this data before. */
    List<Fault> afresh(Role role, byte[] data) {
        bytesLeft -= data.length;
        if (runsLeft-- <= 0 || bytesLeft < 0 || timeouts >= MAX_TIMEOUTS || System.nanoTime() > deadline) {
            throw new BudgetSpent();
        }
        List<Fault> faults = retest.faults(role, data);
        timeouts += faults.stream().anyMatch(fault -> fault.rule() == Rule.TIMEOUT) ? 1 : 0;
        return faults;
    }

    /** Whether the data sets off the fault that this failure shows. */
    Answer ask(Failure like, byte[] data) {
        return answer(like.fault(), faults(like.role(), data));
    }

    /** One mistake in coding breaks one rule or another, depending on the data. */
    static Answer answer(Fault like, List<Fault> faults) {
        if (faults.stream()
                .anyMatch(fault -> fault.topic() == like.topic()
                        && (like.topic() == Topic.CODING || Failure.sameSymptom(fault, like)))) {
            return Answer.FAILS;
        }
        boolean hidden = faults.stream()
                .anyMatch(fault -> like.topic() == Topic.DEATH ? fault.topic() == Topic.DEATH : fault.losesData());
        return hidden ? Answer.UNTOLD : Answer.PASSES;
    }
}
