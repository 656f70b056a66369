package hfcheck.harness.diagnosis;

import hfcheck.harness.judge.Fault;
import hfcheck.harness.judge.Role;
import java.util.List;

/** Runs one half of the program again, on data of the diagnosis's choosing, and judges it. */
public interface Retest {
    List<Fault> faults(Role role, byte[] given);
}
