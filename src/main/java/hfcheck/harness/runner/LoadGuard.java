package hfcheck.harness.runner;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Supplier;

/** Keeps our own parallel work from causing a timeout: a job that runs out of time beside others runs again alone. */
final class LoadGuard {
    /** There is one machine, so all sandboxes share one guard. */
    static final LoadGuard MACHINE = new LoadGuard();

    private final ReentrantReadWriteLock lock = new ReentrantReadWriteLock(true);
    private final AtomicLong starts = new AtomicLong();

    JobResult run(Supplier<JobResult> job) {
        JobResult outcome;
        boolean hadCompany;
        lock.readLock().lock();
        try {
            long ticket = starts.incrementAndGet();
            hadCompany = lock.getReadLockCount() > 1;
            outcome = job.get();
            hadCompany |= starts.get() != ticket;
        } finally {
            lock.readLock().unlock();
        }
        return hadCompany && outcome.ending().kind() == Ending.Kind.OUT_OF_TIME ? alone(job) : outcome;
    }

    JobResult once(Supplier<JobResult> job) {
        lock.readLock().lock();
        try {
            starts.incrementAndGet();
            return job.get();
        } finally {
            lock.readLock().unlock();
        }
    }

    JobResult alone(Supplier<JobResult> job) {
        Lock exclusive = lock.writeLock();
        exclusive.lock();
        try {
            return job.get();
        } finally {
            exclusive.unlock();
        }
    }
}
