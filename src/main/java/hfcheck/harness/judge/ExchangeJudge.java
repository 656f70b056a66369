package hfcheck.harness.judge;

import hfcheck.format.HuffFormatException;
import hfcheck.format.Rule;
import hfcheck.harness.runner.Run;
import java.util.Arrays;
import java.util.Optional;

/** Judges a file's passage between a program and the instructor's. All that counts is whether the data comes back. */
public final class ExchangeJudge {
    private static final String FOLLOWS =
            " follows the assignment's text here, but files must pass both ways all the same.";

    private ExchangeJudge() {}

    /** A decoder that writes the data and then reports an error has not read the file. */
    public static boolean cameBack(byte[] input, Run decoding, Habits habits) {
        return decoding.ending().exited()
                && Death.of(decoding).isEmpty()
                && Arrays.equals(decoding.output(), input)
                && !(habits.signalsFailure(decoding) && habits.saysSomethingNew(decoding));
    }

    /** The instructor's decoder did not restore a valid file of the program's. */
    public static Fault sent(byte[] input, byte[] file, Run his) {
        Evidence evidence = new Evidence(
                Sample.around(input, 0), Sample.around(file, 0), null, 0, null, Words.ending(his), Words.message(his));
        return Fault.must(
                Rule.INTEROP,
                Topic.CODING,
                "The instructor's decoder cannot read the encoder's file: " + what(input, his) + " The encoder"
                        + FOLLOWS,
                evidence);
    }

    /** The program's decoder did not restore a file of the instructor's that is not valid by the text. */
    public static Fault received(byte[] input, HfFile his, Run decoding) {
        Optional<HuffFormatException> departure = his.anatomy().fault();
        String summary = "The decoder cannot read a file of the instructor's encoder: " + what(input, decoding)
                + departure
                        .map(fault -> " In that file, " + fault.reason() + ".")
                        .orElse(" By the text, that file holds other data.")
                + (decoding.ending().exited() && Death.of(decoding).isEmpty() ? " The decoder" + FOLLOWS : "");
        Spot spot = departure.isPresent() ? Spots.ofFault(his) : null;
        return Fault.must(
                Rule.INTEROP,
                Topic.CODING,
                summary,
                new EvidenceSource(Role.DECODER, his.bytes(), decoding).evidence(input, spot));
    }

    private static String what(byte[] input, Run decoding) {
        byte[] got = decoding.output();
        return decoding.ending().succeeded() && got != null && !Arrays.equals(got, input)
                ? "the output " + Words.difference(got, input) + "."
                : "it " + Death.of(decoding).map(Death::words).orElse(Words.ending(decoding) + ".");
    }
}
