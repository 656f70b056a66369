package hfcheck.harness.runner;

/** Runs jobs, one at a time. */
public interface Runner extends AutoCloseable {
    /** The word for this runner in reports. */
    String name();

    /** Throws {@link RunnerFault} when the runner itself fails, so that this is never taken for the program's doing. */
    JobResult run(Job job);

    @Override
    void close();
}
