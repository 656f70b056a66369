package hfcheck.harness.classroom;

import static org.assertj.core.api.Assertions.assertThat;

import hfcheck.harness.assignment.Assignment;
import hfcheck.harness.judge.Runs;
import hfcheck.harness.judge.Task;
import hfcheck.harness.program.Program;
import hfcheck.harness.program.Setup;
import java.util.List;
import org.junit.jupiter.api.Test;

class MeasureTest {
    @Test
    void anUncaughtExceptionIsACrashAndNotAWrongOutput() {
        String traceback = "Traceback (most recent call last):\n  File \"h.py\", line 1, in <module>\nMemoryError\n";

        assertThat(Measure.of(Runs.exited(1, null, "", traceback), false).result())
                .isEqualTo(Measure.Kind.CRASH);
        assertThat(Measure.of(Runs.exited(0, new byte[1], "", ""), false).result())
                .isEqualTo(Measure.Kind.WRONG_OUTPUT);
    }

    @Test
    void aHalfThatGaveOutOnLessIsNotMeasured() {
        Setup setup = new Setup(Setup.Where.LOCAL, Assignment.HF, Setup.DEFAULT_TIMEOUT, null, List.of(), List.of());
        LargeInput large = new LargeInput(Program.reference(setup), (task, size) -> task == Task.ENCODE);

        assertThat(large.encode().result()).isEqualTo(Measure.Kind.OK);
        assertThat(large.decode()).isEqualTo(Measure.NOT_RUN);
    }
}
