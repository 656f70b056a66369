package hfcheck.coding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Phaser;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The time limit only turns a deadlock into a failure. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ParallelTasksTest {
    private final Set<Thread> workers = ConcurrentHashMap.newKeySet();

    @ParameterizedTest
    @CsvSource({"1, 0", "1, 5", "4, 0", "4, 1", "4, 500"})
    void eachTaskRunsOnce(int threads, int tasks) {
        Queue<Integer> ran = new ConcurrentLinkedQueue<>();
        ParallelTasks.start(threads, tasks, ran::add).finish();

        assertThat(ran)
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.range(0, tasks).boxed().toList());
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "3, 3", "2147483647, 16"})
    void asManyThreadsWorkAtOnceAsAreAllowed(int threads, int expected) {
        Phaser together = new Phaser(expected);
        ParallelTasks.start(threads, 20 * expected, task -> {
                    workers.add(Thread.currentThread());
                    if (task < expected) {
                        together.arriveAndAwaitAdvance();
                    }
                    Thread.yield();
                })
                .finish();

        assertThat(workers).hasSize(expected).contains(Thread.currentThread());
        assertThat(workers).allMatch(worker -> worker.isDaemon() || worker.equals(Thread.currentThread()));
    }

    @Test
    void aFailureReachesTheCallerOnceTheOtherTasksHaveRun() {
        Queue<Integer> ran = new ConcurrentLinkedQueue<>();
        ParallelTasks shared =
                ParallelTasks.start(2, 3, task -> ran.add(List.of(7, 8).get(2 - task)));

        assertThatThrownBy(shared::finish).isInstanceOf(IndexOutOfBoundsException.class);
        assertThat(ran).containsExactlyInAnyOrder(7, 8);
    }

    @Test
    void soDoesAnError() {
        Error error = new OutOfMemoryError();
        ParallelTasks shared = ParallelTasks.start(2, 3, task -> {
            throw error;
        });

        assertThatThrownBy(shared::finish).isSameAs(error);
    }
}
