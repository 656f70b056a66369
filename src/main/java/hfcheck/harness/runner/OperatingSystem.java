package hfcheck.harness.runner;

/** The kind of system that runs a job. */
enum OperatingSystem {
    LINUX,
    /** macOS and the BSDs. */
    BSD,
    WINDOWS;

    static final OperatingSystem HERE = named(System.getProperty("os.name"));

    static OperatingSystem named(String osName) {
        return osName.equals("Linux") ? LINUX : osName.startsWith("Windows") ? WINDOWS : BSD;
    }

    /** The number of SIGBUS. */
    int busError() {
        return this == LINUX ? 7 : 10;
    }

    void requireShell() {
        if (this == WINDOWS) {
            throw new RunnerFault("programs cannot be run on Windows itself. Install WSL with 'wsl --install',"
                    + " and run hfcheck inside it");
        }
    }
}
