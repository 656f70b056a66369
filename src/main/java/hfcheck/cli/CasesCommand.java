package hfcheck.cli;

import hfcheck.harness.cases.Suite;
import hfcheck.harness.report.SuiteExport;
import hfcheck.harness.text.BadInput;
import hfcheck.harness.text.Printable;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "cases", description = "Lists the cases, or writes them out as plain files.")
final class CasesCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private SuiteOptions cases = new SuiteOptions();

    @Option(
            names = "--export",
            paramLabel = "DIR",
            description = "Write each case as a file, with the expected results in DIR/index.tsv.")
    private @Nullable Path export;

    @Override
    public Integer call() throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        Suite suite = cases.select(cases.whole());
        if (export == null) {
            suite.cases().forEach(one -> out.println(one.name()));
        } else if (suite.ownFormat()) {
            throw new BadInput("--export is for the .hf suite; its input/ files serve any format");
        } else {
            int written = SuiteExport.write(suite, export);
            out.println("Wrote " + Printable.count(written, "case") + " to " + Printable.line(export.toString()));
        }
        return 0;
    }
}
