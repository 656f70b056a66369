package hfcheck.cli;

import hfcheck.harness.matrix.Plan;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "run",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = {
            "Runs the suite on one program or, given none, on every reference implementation.",
            "In a command, {in} and {out} stand for file names. With {in} alone, the result is the file that the"
                    + " program creates, or else its standard output. With neither, the program is a filter."
        })
final class RunCommand implements Callable<Integer> {
    @Mixin
    private RunOptions options = new RunOptions();

    @Override
    public Integer call() throws IOException {
        return options.run((cases, whole) -> Plan.of(cases.select(whole)), null);
    }
}
