package hfcheck.harness.intake.discover;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;

/**
 * A guessed decoder that gave a sample back.
 *
 * @param name the output in which it did
 * @param exact whether it did so byte for byte
 */
record Decoding(Trial trial, String name, boolean exact) {
    private static final int SLIGHT = 8;

    static Optional<Decoding> of(Trial trial, byte[] sample) {
        return trial.outputs().entrySet().stream()
                .filter(output -> Samples.resembles(output.getValue(), sample))
                // Among messages, the sample is a display and not a result.
                .filter(output -> !output.getKey().equals(Trial.STDOUT) || isAlone(output.getValue(), sample))
                .map(output -> new Decoding(trial, output.getKey(), Arrays.equals(output.getValue(), sample)))
                .min(Comparator.comparing((Decoding one) -> one.name.isEmpty()).thenComparing(one -> !one.exact));
    }

    private static boolean isAlone(byte[] printed, byte[] sample) {
        return printed.length <= sample.length + 2 && printed[0] == sample[0];
    }

    /** Of both halves. */
    int flaws() {
        Encoding from = trial.from();
        int length = from == null ? Samples.LONG.length : from.sample().length;
        return trial.flaws()
                + (from == null ? 0 : from.trial().flaws())
                + (exact || Math.abs(trial.output(name).length - length) <= SLIGHT ? 0 : 1)
                + (name.isEmpty() && !trial.call().invocation().filter() ? 1 : 0);
    }

    boolean isFlawless() {
        return exact && flaws() == 0;
    }

    static Comparator<Decoding> bestFirst() {
        return Comparator.comparing((Decoding one) -> one.doubt() >= 8)
                .thenComparing(one -> !one.exact)
                .thenComparing(Decoding::flaws)
                .thenComparing(
                        one -> one.trial.from() != null && !one.trial.from().isOfLikelySize())
                .thenComparing(Decoding::doubt);
    }

    private int doubt() {
        Encoding from = trial.from();
        return Math.max(trial.doubt(), from == null ? 0 : from.trial().doubt());
    }
}
