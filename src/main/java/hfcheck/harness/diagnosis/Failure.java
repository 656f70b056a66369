package hfcheck.harness.diagnosis;

import hfcheck.harness.judge.Fault;
import hfcheck.harness.judge.HfFile;
import hfcheck.harness.judge.Role;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One fault on one piece of data: a case as it ran, or what is left of it after shrinking. */
record Failure(
        String caseName, Role role, Fault fault, @Nullable Traits traits, Supplier<byte[]> given) {
    static Failure of(Observation run, Fault fault) {
        return new Failure(run.caseName(), run.role(), fault, run.traits(), run.given());
    }

    /** The traits that data of this failure's sort has. */
    @Nullable
    Traits traitsOf(byte[] data) {
        if (traits == null) {
            return null;
        }
        return role == Role.DECODER ? Traits.ofFile(HfFile.read(data)) : Traits.ofInput(data);
    }

    long size() {
        return fault.evidence().given().length();
    }

    boolean meets(Trigger trigger) {
        return traits != null && trigger.holds(traits);
    }
}
