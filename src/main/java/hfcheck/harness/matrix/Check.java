package hfcheck.harness.matrix;

import hfcheck.harness.judge.Fault;
import hfcheck.harness.judge.Given;
import hfcheck.harness.judge.Level;
import hfcheck.harness.judge.Role;
import hfcheck.harness.judge.Task;
import hfcheck.harness.judge.Topic;
import hfcheck.harness.matrix.CaseResult.Status;
import hfcheck.harness.text.Message;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What became of one task of one case, for one program.
 *
 * @param encoder for a decoder that was given a program's output: that program
 * @param given what the case has for this task. If a control failed first, the observation is of the control
 */
public record Check(String caseName, Task task, @Nullable String encoder, Given given, Fate fate) {
    public sealed interface Fate {}

    /** One judged run. Passes count too: they show what a fault does not depend on. */
    public record Observation(String caseName, Task task, Given given, List<Fault> faults, Duration time)
            implements Fate {
        public boolean losesData() {
            return faults.stream().anyMatch(Fault::losesData);
        }

        public boolean wasStopped() {
            return faults.stream().anyMatch(Fault::wasStopped);
        }

        public boolean isOnlySlow() {
            return faults.stream().anyMatch(fault -> fault.topic() == Topic.SPEED);
        }
    }

    /** It was not run, because of what another run showed. */
    public record LeftOut(Observation cause) implements Fate {
        /** Whether it was only too large for a program that is slow, or that fails on a word. */
        public boolean isForItsSize() {
            return cause.isOnlySlow() || !cause.wasStopped();
        }

        private Message reason() {
            return Message.of(cause.wasStopped() ? "matrix.left-out" : "matrix.too-large-for-now");
        }
    }

    /** The encoder wrote no file that this decoder can be held to. */
    public record Blocked() implements Fate {}

    public CaseResult result() {
        Role role = task.role();
        if (!(fate instanceof Observation run)) {
            return fate instanceof LeftOut left
                    ? new CaseResult(caseName, role, encoder, Status.NOT_RUN, null, left.reason(), null)
                    : new CaseResult(caseName, role, encoder, Status.BLOCKED, null, Message.of("matrix.blocked"), null);
        }
        return run.faults.stream()
                .min(Comparator.comparing(Fault::level))
                .map(worst -> new CaseResult(
                        caseName,
                        role,
                        encoder,
                        worst.level() == Level.MUST ? Status.FAILED : Status.ADVICE,
                        worst.rule(),
                        worst.summary(),
                        run.time))
                .orElse(new CaseResult(caseName, role, encoder, Status.PASSED, null, null, run.time));
    }
}
