package hfcheck.harness.runner;

/** The means of running programs failed. It says nothing about the program under test. */
public final class RunnerFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public RunnerFault(String message) {
        super(message);
    }

    public RunnerFault(String message, Throwable cause) {
        super(message, cause);
    }
}
