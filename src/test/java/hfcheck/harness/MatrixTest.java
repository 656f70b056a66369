package hfcheck.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.Named.named;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import hfcheck.Needs;
import hfcheck.harness.cases.Suite;
import hfcheck.harness.gate.Gate;
import hfcheck.harness.gate.KnownFailures;
import hfcheck.harness.gate.ProgramResult;
import hfcheck.harness.gate.Verdict;
import hfcheck.harness.intake.Slots;
import hfcheck.harness.io.Progress;
import hfcheck.harness.judge.Role;
import hfcheck.harness.matrix.CaseResult;
import hfcheck.harness.matrix.CaseResult.Status;
import hfcheck.harness.program.Setup;
import hfcheck.harness.report.Palette;
import hfcheck.harness.report.Report;
import hfcheck.harness.report.TextReport;
import hfcheck.harness.reproduce.SavedFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The matrix over corpus/ and reference-binaries/: the same run as {@code hfcheck run}, one test for each result. */
class MatrixTest {
    private static Report report;

    @BeforeAll
    static void runMatrix() throws IOException {
        Path corpus = Path.of("corpus").toRealPath();
        Setup.Where where = Needs.EVERYTHING ? Setup.Where.CONTAINER : Setup.Where.AUTO;
        Setup setup = new Setup(where, false, Setup.DEFAULT_TIMEOUT, null, List.of(), List.of(corpus));
        List<String> required = Arrays.stream(
                        System.getProperty("hfcheck.require", "").split(","))
                .filter(name -> !name.isEmpty())
                .toList();
        try (Slots slots = new Slots(setup)) {
            slots.addAll(Path.of("reference-binaries"));
            report = new Harness(Suite.load(false, corpus), Progress.SILENT)
                    .run(
                            slots.all(),
                            new Gate(false, required, KnownFailures.NONE),
                            new SavedFiles(Path.of("target", "hfcheck-out")));
            System.out.println(slots.runsUnsandboxed() ? "\n" + Slots.NOT_SANDBOXED + "\n" : "");
        }
        System.out.println(TextReport.of(report, Palette.PLAIN));
    }

    static Stream<Arguments> encodings() {
        return results(result -> result.role() == Role.ENCODER);
    }

    static Stream<Arguments> pairs() {
        return results(result -> result.encoder() != null);
    }

    static Stream<Arguments> decodings() {
        return results(result -> result.role() == Role.DECODER && result.encoder() == null);
    }

    private static Stream<Arguments> results(Predicate<CaseResult> wanted) {
        return report.implementations().stream()
                .flatMap(program -> program.cases().stream()
                        .filter(wanted)
                        .map(result -> arguments(named(name(program, result), result))));
    }

    private static String name(ProgramResult program, CaseResult result) {
        String from = result.encoder() == null ? "" : result.encoder() + " encodes, ";
        return from + program.name() + (result.role() == Role.ENCODER ? " encodes: " : " decodes: ") + result.name();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource({"encodings", "pairs", "decodings"})
    void conforms(CaseResult result) {
        assumeTrue(result.status() != Status.NOT_RUN, result.detail());
        assertThat(result.status()).as("%s: %s", result.rule(), result.detail()).isIn(Status.PASSED, Status.ADVICE);
    }

    @Test
    void theGatePasses() {
        assertThat(report.problems()).isEmpty();
        assertThat(report.passed()).isTrue();
    }

    @Test
    void theStandInTakesPart() {
        Needs.tool("cc");
        assertThat(implementation("stand-in").verdict()).isEqualTo(Verdict.CONFORMING);
    }

    @Test
    void theStandInRanInAContainer() {
        Needs.tool("cc");
        Needs.engine();
        assertThat(implementation("stand-in").runner()).isEqualTo("container");
    }

    private static ProgramResult implementation(String name) {
        return report.implementations().stream()
                .filter(one -> one.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
