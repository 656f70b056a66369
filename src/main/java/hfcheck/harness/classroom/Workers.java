package hfcheck.harness.classroom;

import hfcheck.harness.runner.RunnerFault;
import hfcheck.harness.text.BadInput;
import hfcheck.harness.text.Printable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Does the same work for each of a list, a few at a time. */
record Workers(int jobs) {
    interface Work<T, R> {
        R apply(T item) throws IOException;
    }

    /** The results come in the order of the items. */
    <T, R> List<R> map(List<T> items, Work<T, R> work) throws IOException {
        ExecutorService pool = Executors.newFixedThreadPool(jobs);
        try {
            List<Future<R>> pending = items.stream()
                    .map(item -> pool.submit(() -> work.apply(item)))
                    .toList();
            List<R> results = new ArrayList<>();
            for (Future<R> one : pending) {
                results.add(one.get());
            }
            return results;
        } catch (ExecutionException e) {
            throw new RunnerFault(describe(e.getCause() == null ? e : e.getCause()), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the run was interrupted");
        } finally {
            pool.shutdownNow();
        }
    }

    /** A fault on our side, in words. */
    static String describe(Throwable fault) {
        if (fault instanceof OutOfMemoryError) {
            return "hfcheck ran out of memory; use fewer --jobs, or JAVA_OPTS=-Xmx4g";
        } else if (fault instanceof UncheckedIOException wrapped && wrapped.getCause() != null) {
            return describe(wrapped.getCause());
        } else if (fault instanceof IOException io) {
            return Printable.lines(BadInput.describe(io));
        }
        boolean expected = fault instanceof RunnerFault || fault instanceof BadInput;
        return Printable.lines(expected ? String.valueOf(fault.getMessage()) : "internal error: " + fault);
    }
}
