package hfcheck.cli;

import hfcheck.harness.explain.Dissection;
import hfcheck.harness.explain.Explanation;
import hfcheck.harness.text.BadInput;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "explain",
        description = "Shows a .hf file part by part, up to its first fault.",
        mixinStandardHelpOptions = true,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:the file is valid", "1:it has a fault", "2:bad usage, or it cannot be read"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class ExplainCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--full", description = "Show the whole tree and code table, however large.")
    private boolean full;

    @Parameters(paramLabel = "FILE", description = "The file, or - for standard input.")
    private Path file;

    @Override
    public Integer call() throws IOException {
        boolean standardInput = file.toString().equals("-");
        if (!standardInput && Files.isDirectory(file)) {
            throw new BadInput(file + ": this is a folder, not a file");
        }
        Dissection dissection = standardInput ? Dissection.of(System.in) : Dissection.of(file);
        PrintWriter out = spec.commandLine().getOut();
        Explanation.print(standardInput ? "standard input" : file.toString(), dissection, full, out);
        out.flush();
        return dissection.fault().isPresent() ? 1 : 0;
    }
}
