package hfcheck.coding;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Numbered tasks, shared between helper threads and, once it asks to {@link #finish}, the calling one.
 *
 * <p>The tasks take about a millisecond, and waking a thread can take as long. So a helper that runs out of work
 * stays awake for a moment. Helpers never keep the JVM alive.
 */
@SuppressWarnings("ThreadPriorityCheck") // Yielding is only a polite way to wait; nothing depends on it.
final class ParallelTasks {
    /** However many are allowed: a large array would otherwise start a thread for each of its thousands of tasks. */
    private static final int MOST_THREADS = 16;

    private static final long LINGER_NANOS = 1_000_000;
    private static final Queue<ParallelTasks> WANTING_HELP = new ConcurrentLinkedQueue<>();
    private static final AtomicInteger LINGERING = new AtomicInteger();
    private static final Executor HELPERS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "huff-helper");
        thread.setDaemon(true);
        return thread;
    });

    private final int tasks;
    private final IntConsumer task;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger done = new AtomicInteger();
    private volatile @Nullable Throwable failure;

    private ParallelTasks(int tasks, IntConsumer task) {
        this.tasks = tasks;
        this.task = task;
    }

    /** Starts tasks 0 to {@code tasks - 1}. The calling thread counts among the threads. */
    static ParallelTasks start(int threads, int tasks, IntConsumer task) {
        ParallelTasks shared = new ParallelTasks(tasks, task);
        int wanted = Math.min(Math.min(threads, MOST_THREADS), tasks) - 1;
        for (int i = 0; i < wanted; i++) {
            WANTING_HELP.add(shared);
        }
        for (int awake = LINGERING.get(); awake < wanted; awake++) {
            HELPERS.execute(ParallelTasks::help);
        }
        return shared;
    }

    /** Does the tasks that no helper has begun, and waits for the others. */
    void finish() {
        work();
        WANTING_HELP.removeIf(this::equals);
        while (done.get() < tasks) {
            Thread.yield();
        }
        if (failure instanceof Error error) {
            throw error;
        } else if (failure instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private static void help() {
        for (ParallelTasks shared = linger(); shared != null; shared = linger()) {
            shared.work();
        }
    }

    private static @Nullable ParallelTasks linger() {
        LINGERING.incrementAndGet();
        long start = System.nanoTime();
        while (WANTING_HELP.isEmpty() && System.nanoTime() - start < LINGER_NANOS) {
            Thread.yield();
        }
        LINGERING.decrementAndGet();
        return WANTING_HELP.poll();
    }

    private void work() {
        for (int i = next.getAndIncrement(); i < tasks; i = next.getAndIncrement()) {
            try {
                task.accept(i);
            } catch (RuntimeException | Error e) {
                failure = e;
            }
            done.incrementAndGet();
        }
    }
}
