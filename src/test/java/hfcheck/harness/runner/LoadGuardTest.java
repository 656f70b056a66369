package hfcheck.harness.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class LoadGuardTest {
    private static final JobResult DONE = outcome(Ending.of(0));
    private static final JobResult LATE = outcome(Ending.stopped(Ending.Kind.OUT_OF_TIME));

    private final LoadGuard guard = new LoadGuard();
    private final List<String> events = new CopyOnWriteArrayList<>();

    @Test
    void aTimeoutWithNoCompanyStands() {
        assertThat(guard.run(company -> note("job", LATE, company.getAsBoolean())))
                .isSameAs(LATE);
        assertThat(events).containsExactly("job");
    }

    @Test
    void aTimeoutThatAnotherJobMayHaveCausedIsTriedAgain() {
        JobResult outcome = guard.run(company -> {
            if (!events.isEmpty()) {
                return note("again", DONE, false);
            }
            CompletableFuture.runAsync(this::runAnother, task -> new Thread(task).start())
                    .join();
            return note("first", LATE, company.getAsBoolean());
        });

        assertThat(outcome).isSameAs(DONE);
        assertThat(events).containsExactly("other", "first", "again");
    }

    @Test
    void nothingStartsBesideAJobThatRunsAlone() throws InterruptedException {
        Thread other = new Thread(this::runAnother);

        guard.alone(company -> {
            other.start();
            while (other.isAlive() && other.getState() != Thread.State.WAITING) {
                Thread.onSpinWait();
            }
            return note("alone", DONE, false);
        });
        other.join();

        assertThat(events).containsExactly("alone", "other");
    }

    private void runAnother() {
        guard.run(company -> note("other", DONE, false));
    }

    private LoadGuard.Attempt note(String event, JobResult outcome, boolean loadMayBeTheCause) {
        events.add(event);
        return new LoadGuard.Attempt(outcome, loadMayBeTheCause);
    }

    private static JobResult outcome(Ending ending) {
        return new JobResult(ending, new byte[0], new byte[0], new TreeMap<>(), Duration.ZERO, 0);
    }
}
