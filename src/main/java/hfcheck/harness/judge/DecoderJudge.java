package hfcheck.harness.judge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import hfcheck.format.HuffFormatException;
import hfcheck.format.Rule;
import hfcheck.harness.cases.Recipe;
import hfcheck.harness.judge.HfFile.Demand;
import hfcheck.harness.runner.Run;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Judges what a decoder did with a file, by what the assignment demands for that file. */
public final class DecoderJudge {
    private static final int MAGIC_BYTES = 4;

    private DecoderJudge() {}

    public static List<Fault> judge(HfFile file, Run run, Habits habits) {
        EvidenceSource source = new EvidenceSource(Role.DECODER, file.bytes(), run);
        return file.demand() == Demand.RESTORE
                ? judgeValid(file, run, habits, source)
                : judgeMalformed(file, run, habits, source);
    }

    public static boolean restored(HfFile file, Run run) {
        return run.ending().exited() && Death.of(run).isEmpty() && Arrays.equals(run.output(), file.content());
    }

    private static List<Fault> judgeValid(HfFile file, Run run, Habits habits, EvidenceSource source) {
        byte[] wanted = file.content();
        byte[] got = run.output();
        Optional<Fault> stopped = source.stopped(wanted);
        if (stopped.isPresent()) {
            return List.of(stopped.get());
        }
        if (got != null && !Arrays.equals(got, wanted)) {
            Spot spot = Spots.ofCode(file, Arrays.mismatch(got, wanted), "; the output is right up to here");
            String summary = "On a valid file, the output " + Words.difference(got, wanted) + ".";
            return List.of(Fault.must(Rule.CONTENT, Topic.CODING, summary, source.evidence(wanted, spot)));
        }
        if (got == null || (habits.signalsFailure(run) && habits.saysSomethingNew(run))) {
            String summary = "On a valid file, the decoder " + Words.ending(run)
                    + (got == null ? " and writes nothing." : " and reports an error.");
            return List.of(Fault.must(Rule.CONTENT, Topic.CODING, summary, source.evidence(wanted, null)));
        }
        return run.ending().succeeded() ? List.of() : List.of(source.succeededWithFailureStatus());
    }

    private static List<Fault> judgeMalformed(HfFile file, Run run, Habits habits, EvidenceSource source) {
        HuffFormatException fault = file.anatomy().fault().orElseThrow();
        Demand demand = file.demand();
        Level level = demand == Demand.MUST_REFUSE ? Level.MUST : Level.SHOULD;
        Spot spot = Spots.ofFault(file);
        String occasion =
                "When " + (demand == Demand.SHOULD_REFUSE ? "the whole tree is one byte's leaf" : fault.reason());
        Topic topic = topic(file, fault);
        Optional<Fault> stopped = source.stoppedByBadFile(occasion, level, topic, fault.rule(), spot, habits);
        if (stopped.isPresent() || demand == Demand.EITHER || habits.signalsFailure(run)) {
            return stopped.stream().toList();
        }
        Evidence evidence = source.evidence(null, spot);
        if (!habits.complains(run) || (fault.rule() == Rule.MAGIC && decodedAnyway(file, run))) {
            String summary = occasion + ", the decoder "
                    + (habits.complains(run)
                            ? "prints a message and then decodes the file anyway. It must stop after its message."
                            : "gives no error.");
            return List.of(new Fault(fault.rule(), level, topic, fault.rule(), summary, evidence, null));
        }
        String summary =
                "The decoder prints an error but exits with status 0, which tells a script that all went well.";
        return run.ending().succeeded()
                ? List.of(new Fault(Rule.EXIT_STATUS, Level.SHOULD, Topic.OTHER, fault.rule(), summary, evidence, null))
                : List.of();
    }

    /**
     * Only the magic number comes before all of the data. At a later fault, a decoder that writes as it goes has
     * rightly written what it had.
     */
    private static boolean decodedAnyway(HfFile file, Run run) {
        byte[] output = run.output();
        if (output == null || file.bytes().length < MAGIC_BYTES) {
            return false;
        }
        byte[] mended = file.bytes().clone();
        System.arraycopy(Recipe.of("").bytes(), 0, mended, 0, MAGIC_BYTES);
        String content = new String(HfFile.read(mended).content(), ISO_8859_1);
        String written = new String(output, ISO_8859_1);
        return !content.isEmpty()
                && (written.equals(content) || (run.outputIsStdout() && written.endsWith("\n" + content)));
    }

    private static Topic topic(HfFile file, HuffFormatException fault) {
        if (file.demand() == Demand.SHOULD_REFUSE) {
            return Topic.ROOT_LEAF;
        }
        // With no EOF leaf, decoding runs into the end of the file too.
        boolean endsTooSoon = fault.byteOffset() == file.bytes().length || fault.rule() == Rule.TREE_EOF;
        return endsTooSoon && file.demand() == Demand.MUST_REFUSE ? Topic.CUT_FILE : Topic.OTHER;
    }
}
