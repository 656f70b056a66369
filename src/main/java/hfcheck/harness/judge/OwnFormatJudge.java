package hfcheck.harness.judge;

import hfcheck.coding.Histogram;
import hfcheck.coding.Huffman;
import hfcheck.format.Rule;
import hfcheck.harness.runner.Run;
import hfcheck.harness.text.Printable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Judges a program whose format is its own, from the outside: round trips, size, and staying alive on bad files. */
public final class OwnFormatJudge {
    /** Room for a header: enough for 256 counts of 64 bits, and for a code table written as text. */
    private static final int HEADER_ALLOWANCE = 4096;

    private static final int ALLOWANCE_PER_DISTINCT_BYTE = 32;

    /** An exception that its author raised to refuse an empty input, and not one such as "pop from empty list". */
    private static final Pattern SAYS_EMPTY =
            Pattern.compile("(?i)(?=.*(?:empty|vide))(?=.*\\b(?:file|input|data|text|fichier|texte|entr.e))");

    private OwnFormatJudge() {}

    /** Whether there is a file to decode. */
    public static boolean wroteFile(byte[] input, Run encoding) {
        byte[] file = encoding.output();
        return encoding.ending().exited()
                && Death.of(encoding).isEmpty()
                && file != null
                && (input.length == 0 ? encoding.ending().succeeded() : file.length > 0);
    }

    public static List<Fault> judgeEncoding(byte[] input, Run run) {
        EvidenceSource source = new EvidenceSource(Role.ENCODER, input, run);
        byte[] file = run.output();
        Optional<Fault> stopped = source.stopped(null);
        if (stopped.isPresent()) {
            Fault fault = stopped.get();
            boolean refuses =
                    input.length == 0 && SAYS_EMPTY.matcher(fault.summary()).find();
            return List.of(refuses ? fault.seenAs(Level.SHOULD, Topic.ABRUPT_REFUSAL, fault.summary()) : fault);
        } else if (file == null || !wroteFile(input, run)) {
            // These assignments do not ask for an empty file to be compressed.
            return input.length == 0 ? List.of() : List.of(source.wroteNothing(null));
        }
        List<Fault> faults = new ArrayList<>();
        Histogram counts = Histogram.of(input);
        // With EOF, which a format may need, and which gives a lone byte the one bit that most formats spend on it.
        long codeBytes = (Huffman.optimalCost(counts.weightsWithEof()) + 7) / 8;
        long allowance = HEADER_ALLOWANCE + (long) ALLOWANCE_PER_DISTINCT_BYTE * counts.distinct();
        if (run.size() > codeBytes + allowance) {
            String summary = (run.sideFiles().isEmpty() ? "The file takes " : "With its side files, the file takes ")
                    + Printable.count(run.size(), "byte") + "; Huffman's codes take "
                    + Printable.count(codeBytes, "byte") + ", and " + Printable.count(allowance, "byte")
                    + " are allowed for a header.";
            faults.add(Fault.must(Rule.OPTIMAL, Topic.OTHER, summary, source.evidence(null, null)));
        }
        if (!run.ending().succeeded()) {
            faults.add(source.succeededWithFailureStatus());
        }
        return faults;
    }

    /** Judges the decoding of the file that the same program made from the input. */
    public static List<Fault> judgeRoundTrip(byte[] input, Run decoding) {
        EvidenceSource source = new EvidenceSource(Role.ROUND_TRIP, input, decoding);
        byte[] got = decoding.output();
        Optional<Fault> stopped = source.stopped(input);
        if (stopped.isPresent()) {
            return List.of(stopped.get());
        } else if (Arrays.equals(got, input)) {
            return decoding.ending().succeeded() ? List.of() : List.of(source.succeededWithFailureStatus());
        }
        String summary = got == null
                ? "Given the encoder's file, the decoder " + Words.ending(decoding) + " and writes nothing."
                : "Compressed and restored, the data " + Words.difference(got, input) + ".";
        return List.of(Fault.must(Rule.CONTENT, Topic.CODING, summary, source.evidence(input, null)));
    }

    /** Without knowing the format we cannot demand a refusal, only an orderly end. */
    public static List<Fault> judgeDamaged(byte[] file, Run run, Habits habits) {
        String occasion = "On a file that is cut short or of another kind";
        return new EvidenceSource(Role.DECODER, file, run)
                .stoppedByBadFile(occasion, Level.MUST, Topic.CUT_FILE, null, null, habits).stream()
                        .toList();
    }
}
