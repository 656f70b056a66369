package hfcheck.harness.diagnosis;

import hfcheck.harness.judge.Death;
import hfcheck.harness.judge.Role;
import java.util.Optional;

/** Finds the line of a program's source at which it dies. */
public interface LineFinder {
    /** Knows only what the program printed. */
    LineFinder PRINTED = (role, given, death, mayRun) -> Optional.ofNullable(death.line());

    /** With {@code mayRun}, it may build and run the program again to find out. */
    Optional<String> find(Role role, byte[] given, Death death, boolean mayRun);
}
