package hfcheck.harness.runner;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.BooleanSupplier;

/** Keeps our own parallel work from causing a timeout: a job that others may have slowed runs again alone. */
final class LoadGuard {
    /** There is one machine, so all sandboxes share one guard. */
    static final LoadGuard MACHINE = new LoadGuard();

    private final ReentrantReadWriteLock lock = new ReentrantReadWriteLock(true);
    private final AtomicLong starts = new AtomicLong();

    /** One run of a job, and whether it ran out of time in a way that the jobs beside it could explain. */
    record Attempt(JobResult result, boolean loadMayBeTheCause) {}

    interface Work {
        /** Runs the job, which can ask whether another has run beside it so far. */
        Attempt attempt(BooleanSupplier hadCompany);
    }

    JobResult run(Work work) {
        Attempt first = besideOthers(work);
        return first.loadMayBeTheCause() ? alone(work) : first.result();
    }

    /** For a job whose timeout is not worth a second look. */
    JobResult once(Work work) {
        return besideOthers(hadCompany -> work.attempt(() -> false)).result();
    }

    private Attempt besideOthers(Work work) {
        lock.readLock().lock();
        try {
            long ticket = starts.incrementAndGet();
            boolean joinedOthers = isShared();
            return work.attempt(() -> joinedOthers || starts.get() != ticket);
        } finally {
            lock.readLock().unlock();
        }
    }

    /** Whether several jobs are running now. */
    boolean isShared() {
        return lock.getReadLockCount() > 1;
    }

    JobResult alone(Work work) {
        lock.writeLock().lock();
        try {
            return work.attempt(() -> false).result();
        } finally {
            lock.writeLock().unlock();
        }
    }
}
