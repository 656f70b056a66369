package hfcheck.harness.matrix;

import hfcheck.format.Rule;
import hfcheck.harness.judge.Fault;
import hfcheck.harness.judge.Topic;
import hfcheck.harness.runner.Ending;
import hfcheck.harness.runner.Run;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;

/** Runs of one program that were made before their case's turn: on another core, or in a first look. */
final class EarlyRuns {
    /** After this many runs on good data have gone well beside others, a refusal is not put down to the company. */
    private static final int TRUSTED = 20;

    /** What a half was given. An encoder's key has a plain size of -1. */
    record Key(ByteBuffer given, Map<String, ByteBuffer> sideFiles, long plainSize) {
        static Key toEncode(byte[] input) {
            return new Key(ByteBuffer.wrap(input), Map.of(), -1);
        }

        static Key toDecode(byte[] file, Map<String, byte[]> sideFiles, long plainSize) {
            Map<String, ByteBuffer> wrapped = new HashMap<>();
            sideFiles.forEach((name, content) -> wrapped.put(name, ByteBuffer.wrap(content)));
            return new Key(ByteBuffer.wrap(file), wrapped, plainSize);
        }

        /** Hashing all of a large file would take longer than the rare comparison that it saves. */
        @Override
        public int hashCode() {
            return 31 * given.remaining()
                    + given.slice(0, Math.min(given.remaining(), 256)).hashCode();
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Key key
                    && plainSize == key.plainSize
                    && given.equals(key.given)
                    && sideFiles.equals(key.sideFiles);
        }
    }

    private final Map<Key, Run> madeAlone = new ConcurrentHashMap<>();
    private final Map<Key, Run> madeInCompany = new ConcurrentHashMap<>();
    private volatile boolean serial;
    private boolean keeping;
    private int passedInCompany;
    private int failedInCompany;

    /** While this is on, runs are kept for their turn. */
    void keep(boolean on) {
        keeping = on;
    }

    /** The run for this key. One that failed beside others is made again alone before it counts. */
    Judged take(Key key, Supplier<Run> alone, Function<Run, List<Fault>> judge) {
        Run early = serial ? null : madeInCompany.get(key);
        List<Fault> earlyFaults = early == null ? List.of() : judge.apply(early);
        if (early != null && earlyFaults.stream().allMatch(EarlyRuns::isPlainlyItsOwn)) {
            passedInCompany++;
            return new Judged(early, earlyFaults);
        }
        Run run = Optional.ofNullable(madeAlone.get(key)).orElseGet(alone);
        if (keeping) {
            madeAlone.put(key, run);
        }
        Judged judged = new Judged(run, judge.apply(run));
        if (early != null) {
            failedInCompany++;
            serial |= judged.faults().isEmpty() && early.ending().kind() != Ending.Kind.OUT_OF_TIME;
        }
        return judged;
    }

    /**
     * No company makes a tree hold a leaf too many, or an error message come with the status 0. Slowness has been
     * measured on other runs.
     */
    private static boolean isPlainlyItsOwn(Fault fault) {
        return fault.rule() == Rule.UNUSED_LEAF
                || fault.topic() == Topic.SPEED
                || (fault.rule() == Rule.EXIT_STATUS && fault.fileRule() != null);
    }

    /** Makes a run on another core, unless it has been made. */
    Run ahead(Key key, Supplier<Run> inCompany) {
        Run known = madeAlone.containsKey(key) ? madeAlone.get(key) : madeInCompany.get(key);
        Run run = known != null ? known : inCompany.get();
        if (known == null) {
            madeInCompany.put(key, run);
        }
        return run;
    }

    /** Whether it failed beside itself on something that it does well alone. */
    boolean cannotRunTwiceAtOnce() {
        return serial;
    }

    boolean isTrustedInCompany() {
        return passedInCompany >= TRUSTED;
    }

    /** Drops the runs of a batch of cases, and says whether so many failed that making them early was a waste. */
    boolean endBatch() {
        boolean wasted = failedInCompany > madeInCompany.size() / 2;
        failedInCompany = 0;
        madeInCompany.clear();
        return wasted;
    }
}
