package hfcheck.harness.reproduce;

import hfcheck.format.Rule;
import hfcheck.harness.cases.Layout;
import hfcheck.harness.diagnosis.Diagnosis;
import hfcheck.harness.diagnosis.Diagnosis.Cause;
import hfcheck.harness.diagnosis.Finding;
import hfcheck.harness.diagnosis.LineFinder;
import hfcheck.harness.judge.Evidence;
import hfcheck.harness.judge.Fault;
import hfcheck.harness.judge.Level;
import hfcheck.harness.judge.Role;
import hfcheck.harness.judge.Sample;
import hfcheck.harness.judge.Topic;
import hfcheck.harness.matrix.Exchanges;
import hfcheck.harness.matrix.Matrix;
import hfcheck.harness.matrix.MatrixRun;
import hfcheck.harness.matrix.ProgramRuns;
import hfcheck.harness.matrix.RunJudge;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Makes one program's findings: diagnoses its failures, and gives each cause its saved files and its command. */
public final class Findings {
    private static final Set<Rule> LOSE_NO_DATA = EnumSet.of(
            Rule.MAGIC,
            Rule.PADDING,
            Rule.TRAILER,
            Rule.TRAILING_BYTES,
            Rule.INTEROP,
            Rule.UNUSED_LEAF,
            Rule.EXIT_STATUS);

    private final ProgramRuns runs;
    private final MatrixRun.Logs logs;
    private final SavedFiles saved;

    private Findings(ProgramRuns runs, MatrixRun.Logs logs, SavedFiles saved) {
        this.runs = runs;
        this.logs = logs;
        this.saved = saved;
    }

    /** Those that lose data come first. */
    public static List<Finding> of(ProgramRuns runs, MatrixRun.Logs logs, SavedFiles saved) throws IOException {
        Findings findings = new Findings(runs, logs, saved);
        saved.clear();
        List<Finding> all = new ArrayList<>(findings.byTheText());
        for (Role half : List.of(Role.ENCODER, Role.DECODER)) {
            all.addAll(findings.ofExchanges(half));
        }
        all.sort(Comparator.comparing(Finding::level).thenComparing(Findings::mildness));
        return all;
    }

    private static int mildness(Finding finding) {
        if (finding.role() == Role.DECODER && finding.evidence().wanted() == null) {
            return 3;
        }
        return finding.rule() == Rule.OPTIMAL ? 2 : LOSE_NO_DATA.contains(finding.rule()) ? 1 : 0;
    }

    private List<Finding> byTheText() throws IOException {
        Matrix matrix = logs.matrix();
        Reproducer reproducer = new Reproducer(runs, matrix, saved);
        List<Finding> findings = new ArrayList<>();
        for (Cause cause : Diagnosis.of(
                runs.log().observations(),
                matrix.retest(runs),
                new DebugBuild(runs),
                runs.program().setup().ownFormat())) {
            Finding finding = reproducer.reproduce(cause);
            List<String> notes = new ArrayList<>(saved.keepInCorpus(finding, cause.smallest()));
            if (instructorShares(cause)) {
                notes.add("The instructor's program breaks this rule too, on the same data.");
            }
            findings.add(finding.shownBy(finding.reproduce(), notes));
        }
        return findings;
    }

    private boolean instructorShares(Cause cause) {
        Finding finding = cause.finding();
        return cause.layout() == Layout.USUAL
                && !(finding.rule() == Rule.TIMEOUT
                        && finding.level() == Level.SHOULD
                        && finding.evidence().given().length() > 1024)
                && logs.programs().stream()
                        .filter(other -> other.slot().instructor() && !other.equals(runs))
                        .filter(his -> finding.role() == Role.ENCODER ? his.encodes() : his.decodes())
                        .flatMap(his -> logs.matrix().retest(his).faults(finding.role(), cause.smallest()).stream())
                        .anyMatch(fault -> fault.rule() == finding.rule() && fault.level() == finding.level());
    }

    private List<Finding> ofExchanges(Role half) throws IOException {
        Exchanges exchanges = runs.exchanges().orElse(null);
        if (exchanges == null) {
            return List.of();
        }
        List<Finding> findings = new ArrayList<>();

        for (Cause cause :
                Diagnosis.of(exchanges.observations(half), exchanges.retest(half), LineFinder.PRINTED, true)) {
            findings.add(reproduce(cause, half, exchanges));
        }
        return findings;
    }

    /** The command gives the file that passed to the decoder that could not read it. */
    private Finding reproduce(Cause cause, Role half, Exchanges exchanges) throws IOException {
        Finding finding = about(cause.finding(), half, cause.finding().evidence());
        byte[] input = cause.smallest();
        Optional<byte[]> file = exchanges.file(half, input);
        if (file.isEmpty() || (half == Role.ENCODER && !saved.isWhereTheUserStands())) {
            String name = saved.freeName(Rule.INTEROP);
            saved.write(name, finding, Map.of("input", input));
            String note = "To see it, compress " + saved.shownAs().resolve(name).resolve("input")
                    + " with the one program and restore it with the other.";
            return finding.shownBy(null, List.of(note));
        }
        Evidence seen = finding.evidence();
        Evidence ofDecoder = new Evidence(
                Sample.around(file.get(), 0), null, Sample.around(input, 0), 0, null, seen.ending(), seen.message());
        Fault fault = new Fault(Rule.INTEROP, Level.MUST, Topic.CODING, null, finding.summary(), ofDecoder, null);
        RunJudge judge =
                (decoder, role, given, run) -> exchanges.cameBack(half, input, run) ? List.of() : List.of(fault);
        Reproducer reproducer = half == Role.DECODER
                ? new Reproducer(runs, judge, saved)
                : new Reproducer(exchanges.instructor(), judge, saved.withOtherProgram());
        Finding tried = reproducer.reproduce(asItIs(about(finding, Role.DECODER, ofDecoder), file.get()));
        return about(tried, half, seen);
    }

    private static Cause asItIs(Finding finding, byte[] data) {
        return new Cause(finding, data, Layout.USUAL, () -> asItIs(finding, data));
    }

    /** No mistake is named: the evidence is not that of one program's round trip. */
    private static Finding about(Finding finding, Role half, Evidence evidence) {
        return new Finding(
                finding.rule(),
                finding.level(),
                half,
                finding.summary(),
                null,
                finding.trigger(),
                finding.alsoBreaks(),
                finding.cases(),
                false,
                evidence,
                finding.reproduce(),
                null,
                finding.notes(),
                finding.notRun());
    }
}
