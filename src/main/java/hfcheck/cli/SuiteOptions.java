package hfcheck.cli;

import hfcheck.harness.cases.Case;
import hfcheck.harness.cases.Suite;
import hfcheck.harness.text.BadInput;
import hfcheck.harness.text.Glob;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose the cases. */
final class SuiteOptions {
    enum FormatChoice {
        HF,
        OWN
    }

    @Option(
            names = "--format",
            paramLabel = "hf|own",
            description = "'own' for programs with a private format: judges round trips, size and robustness.")
    private FormatChoice format = FormatChoice.HF;

    @Option(names = "--corpus", paramLabel = "DIR", description = "Use these files in place of the built-in corpus.")
    private @Nullable Path corpus;

    @Option(names = "--quick", description = "Leave out the cases over 512 KiB.")
    private boolean quick;

    @Option(
            names = "--only",
            paramLabel = "GLOB",
            description = "Only the cases whose name matches, such as 'invalid/padding/*'. May be repeated.")
    private List<String> only = new ArrayList<>();

    boolean ownFormat() {
        return format == FormatChoice.OWN;
    }

    Path corpus() {
        return corpus != null ? corpus : Hfcheck.home().resolve("corpus");
    }

    @Nullable
    Path corpusIfAny() {
        return corpus != null || Files.isDirectory(corpus()) ? corpus() : null;
    }

    Suite whole() throws IOException {
        return Suite.load(ownFormat(), corpusIfAny());
    }

    boolean isQuick() {
        return quick;
    }

    /** For a case that is no part of the fixed suite. */
    boolean selects(Case one) {
        return (!quick || one.size() <= Suite.QUICK_BYTES)
                && (only.isEmpty() || only.stream().anyMatch(pattern -> new Glob(pattern).matches(one.name())));
    }

    /** The options that leave cases out, as they were typed. */
    String selection() {
        return ((quick ? "--quick" : "") + (only.isEmpty() ? "" : " --only " + String.join(" --only ", only))).strip();
    }

    Suite select(Suite whole) {
        Suite suite = quick ? whole.quick() : whole;
        for (String pattern : only) {
            Glob glob = new Glob(pattern);
            whole.requireMatch(glob, "--only");
            if (suite.cases().stream().noneMatch(one -> glob.matches(one.name()))) {
                throw new BadInput("--only: every case that matches '" + pattern
                        + "' is over 512 KiB, so --quick left it out; run without --quick");
            }
        }
        return only.isEmpty() ? suite : suite.only(only.stream().map(Glob::new).toList());
    }
}
