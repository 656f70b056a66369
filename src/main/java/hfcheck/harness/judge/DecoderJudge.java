package hfcheck.harness.judge;

import hfcheck.format.HuffFormatException;
import hfcheck.format.Rule;
import hfcheck.harness.judge.HfFile.Demand;
import hfcheck.harness.runner.Run;
import java.util.Arrays;
import java.util.List;

/** Judges what a decoder did with a file, by what the assignment demands for that file. */
public final class DecoderJudge {
    private DecoderJudge() {}

    public static List<Fault> judge(HfFile file, Run run, Habits habits) {
        EvidenceSource source = new EvidenceSource(Role.DECODER, file.bytes(), run);
        return file.demand() == Demand.RESTORE
                ? judgeValid(file, run, habits, source)
                : judgeMalformed(file, run, habits, source);
    }

    public static boolean restored(HfFile file, Run run) {
        return run.ending().exited() && Arrays.equals(run.output(), file.content());
    }

    private static List<Fault> judgeValid(HfFile file, Run run, Habits habits, EvidenceSource source) {
        byte[] wanted = file.content();
        byte[] got = run.output();
        if (!run.ending().exited()) {
            return List.of(source.stopped(wanted.length, wanted));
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
        Evidence evidence = source.evidence(null, Spots.ofFault(file));
        String occasion = demand == Demand.SHOULD_REFUSE ? "the whole tree is one byte's leaf" : fault.reason();
        if (!run.ending().exited()) {
            String summary = "When " + occasion + ", the decoder " + Words.ending(run) + ".";
            return List.of(new Fault(
                    EvidenceSource.ruleForStopping(run), level, topic(file, fault), fault.rule(), summary, evidence));
        }
        if (demand == Demand.EITHER || habits.signalsFailure(run)) {
            return List.of();
        }
        if (!habits.complains(run)) {
            String summary = "When " + occasion + ", the decoder gives no error.";
            return List.of(new Fault(fault.rule(), level, topic(file, fault), fault.rule(), summary, evidence));
        }
        String summary =
                "The decoder prints an error but exits with status 0, which tells a script that all went well.";
        return run.ending().succeeded()
                ? List.of(new Fault(Rule.EXIT_STATUS, Level.SHOULD, Topic.OTHER, fault.rule(), summary, evidence))
                : List.of();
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
