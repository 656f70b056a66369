package hfcheck.harness.diagnosis;

import hfcheck.harness.cases.Layout;
import hfcheck.harness.judge.Fault;
import hfcheck.harness.judge.Role;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One judged run. Passes count too: they show what a fault does not depend on.
 *
 * @param traits of the data; null for a malformed file, and where the data is not what is being tried
 * @param given makes again what the program was given
 */
public record Observation(
        String caseName,
        Role role,
        @Nullable Traits traits,
        List<Fault> faults,
        Supplier<byte[]> given,
        Layout layout) {
    public Observation(
            String caseName, Role role, @Nullable Traits traits, List<Fault> faults, Supplier<byte[]> given) {
        this(caseName, role, traits, faults, given, Layout.USUAL);
    }
}
