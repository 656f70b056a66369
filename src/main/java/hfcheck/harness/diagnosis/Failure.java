package hfcheck.harness.diagnosis;

import hfcheck.format.Rule;
import hfcheck.harness.cases.Layout;
import hfcheck.harness.cases.Recipe;
import hfcheck.harness.judge.Death;
import hfcheck.harness.judge.Fault;
import hfcheck.harness.judge.HfFile;
import hfcheck.harness.judge.Role;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One fault on one piece of data: a case as it ran, or what is left of it after shrinking. */
record Failure(
        String caseName, Role role, Fault fault, @Nullable Traits traits, Supplier<byte[]> given, Layout layout) {
    /** No stack is overflowed by less. */
    private static final int DEEP = 100;

    private static final int LARGE_BUFFER = 1000;
    private static final int COSTLY_TO_WAIT_FOR = 2 << 20;

    static Failure of(Observation run, Fault fault) {
        return new Failure(run.caseName(), run.role(), fault, run.traits(), run.given(), run.layout());
    }

    static boolean sameSymptom(Fault one, Fault other) {
        return one.rule() == other.rule()
                && one.level() == other.level()
                && one.topic() == other.topic()
                && sortOfDeath(one).equals(sortOfDeath(other));
    }

    private static String sortOfDeath(Fault fault) {
        Death death = fault.death();
        return death == null ? "" : death.sort();
    }

    /** A failure of this sort on other data. */
    Failure on(byte[] data, Fault other) {
        return new Failure(caseName, role, other, traitsOf(data), () -> data, layout);
    }

    /** The traits that data of this failure's sort has. */
    @Nullable
    Traits traitsOf(byte[] data) {
        if (traits == null) {
            return null;
        }
        return role == Role.DECODER ? Traits.ofFile(HfFile.read(data)) : Traits.ofInput(data);
    }

    /** What this failure's half is given for a recipe: the file, or only its content. */
    byte[] dataOf(Recipe recipe) {
        return role == Role.DECODER ? recipe.bytes() : recipe.content();
    }

    long size() {
        return fault.evidence().given().length();
    }

    boolean meets(Trigger trigger) {
        return traits != null && trigger.holds(traits);
    }

    /** Whether each experiment that shows it again would take longer than all of them may. */
    boolean isCostly() {
        return fault.rule() == Rule.TIMEOUT && size() > COSTLY_TO_WAIT_FOR;
    }

    /** Whether it overflows the stack or a large buffer: how much data that takes depends on how memory lies. */
    boolean hasBlurredEdge() {
        Death death = fault.death();
        if (death == null) {
            return false;
        }
        return death.byException()
                ? size() > DEEP
                        && death.message().matches("(?i).*(stack.?overflow|recursion|call stack|out.?of.?memory).*")
                : size() > LARGE_BUFFER;
    }
}
