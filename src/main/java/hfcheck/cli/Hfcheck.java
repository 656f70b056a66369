package hfcheck.cli;

import hfcheck.harness.runner.RunnerFault;
import hfcheck.harness.runner.Shutdown;
import hfcheck.harness.text.BadInput;
import hfcheck.harness.text.Printable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code hfcheck} command. */
@Command(
        name = "hfcheck",
        description = "Checks Huffman compressors against the .hf file format.",
        mixinStandardHelpOptions = true,
        versionProvider = Hfcheck.Version.class,
        scope = ScopeType.INHERIT,
        usageHelpWidth = 100,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:all is well", "1:findings, or bad data", "2:bad usage, or a fault of the harness itself"},
        subcommands = {RunCommand.class, ClassCommand.class, ExplainCommand.class, CasesCommand.class})
public final class Hfcheck {
    static final int FINDINGS = 1;
    static final int TROUBLE = 2;

    private Hfcheck() {}

    public static void main(String[] args) {
        CommandLine line = commandLine();
        Thread main = Thread.currentThread();
        // What another thread dies of reaches the main one as a lost sandbox.
        Thread.setDefaultUncaughtExceptionHandler((thread, e) -> {
            if (thread.equals(main)) {
                Shutdown.exit(fail(line, describe(e)));
            }
        });
        Shutdown.exit(line.execute(args));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Hfcheck())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((e, args) -> badUsage(e))
                .setExecutionExceptionHandler((e, line, parsed) -> fail(line, describe(e)));
    }

    /** Where the corpus and the reference programs are: the checkout, or the unpacked archive. */
    static Path home() {
        Path home = Path.of(System.getProperty("hfcheck.home", "")).toAbsolutePath();
        Path here = Path.of("").toAbsolutePath();
        return home.startsWith(here) ? here.relativize(home) : home;
    }

    static String version() {
        String version = Hfcheck.class.getPackage().getImplementationVersion();
        return version == null ? "(unpackaged)" : version;
    }

    private static int badUsage(ParameterException e) {
        CommandLine line = e.getCommandLine();
        if (line.getParent() == null && !(e instanceof UnmatchedArgumentException)) {
            line.usage(line.getErr());
            return TROUBLE;
        }
        fail(line, String.valueOf(e.getMessage()));
        UnmatchedArgumentException.printSuggestions(e, line.getErr());
        line.getErr().println("Try '" + line.getCommandSpec().qualifiedName() + " --help'.");
        return TROUBLE;
    }

    private static String describe(Throwable e) {
        if (e instanceof OutOfMemoryError) {
            return "out of memory; give Java more with JAVA_OPTS=-Xmx4g";
        } else if (e instanceof UncheckedIOException wrapped && wrapped.getCause() != null) {
            return BadInput.describe(wrapped.getCause());
        } else if (e instanceof IOException io) {
            return BadInput.describe(io);
        }
        boolean expected = e instanceof BadInput || e instanceof RunnerFault || e instanceof InvalidPathException;
        StackTraceElement[] trace = e.getStackTrace();
        return expected
                ? String.valueOf(e.getMessage())
                : "internal error: " + e + (trace.length > 0 ? " at " + trace[0] : "");
    }

    private static int fail(CommandLine line, String message) {
        if (!Shutdown.hasBegun()) {
            line.getErr().println("hfcheck: " + Printable.lines(message));
        }
        return TROUBLE;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"hfcheck " + version()};
        }
    }
}
