package hfcheck.harness.intake.discover;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The evidence that a call is the real one.
 *
 * @param result the output that is its result; null if it wrote none
 * @param evidence as the rest of a sentence
 */
record Proof(Trial trial, @Nullable String result, String evidence) {

    /** At least one half is there. */
    record Pair(@Nullable Proof encoder, @Nullable Proof decoder) {}

    /** The best calls that a search has evidence for, if any. */
    static Optional<Pair> best(Search search, Trials trials, Clues clues, boolean ownFormat) {
        Optional<Decoding> roundTrip = search.log.decodings.stream()
                .filter(one ->
                        one.trial().from() != null && !isSideshow(one.trial().from(), search))
                .min(Decoding.bestFirst());
        Optional<Proof> encoder = search.log.validEncodings.stream()
                .min(Comparator.comparing((Encoding one) -> one.trial().flaws())
                        .thenComparing(one -> one.trial().doubt()))
                .map(one -> of(one, "it wrote a valid file for a sample"))
                .or(() -> roundTrip.map(one -> of(
                        Objects.requireNonNull(one.trial().from()), "the decoder " + gaveBack(one) + " from its file")))
                .or(() -> following(search, trials, one -> !ownFormat && one.isNearlyHf())
                        .map(one -> of(one, "it wrote a faulty .hf file that follows its input")));
        Optional<Proof> decoder = search.log.decodings.stream()
                .filter(one -> one.trial().from() == null)
                .min(Decoding.bestFirst())
                .or(() -> roundTrip)
                .map(one -> new Proof(one.trial(), one.name(), "it " + gaveBack(one)));
        Counterparts counterparts = new Counterparts(search, trials, ownFormat);
        Optional<Proof> anyEncoder = encoder.or(() -> decoder.flatMap(counterparts::encoderFor))
                .or(() -> following(search, trials, one -> isDocumentedEncoder(one) && !isSideshow(one, search))
                        .map(one -> of(one, "what it wrote follows its input")));
        Optional<Proof> anyDecoder = decoder.or(() -> anyEncoder.flatMap(counterparts::decoderFor));
        // If there is a decoder that we could not call, the encoder's file is only a guess too.
        boolean unconfirmed = encoder.isEmpty()
                && decoder.isEmpty()
                && (search.wasCutShort() || (anyDecoder.isEmpty() && clues.mentionDecoding()));
        return unconfirmed || (anyEncoder.isEmpty() && anyDecoder.isEmpty())
                ? Optional.empty()
                : Optional.of(new Pair(anyEncoder.orElse(null), anyDecoder.orElse(null)));
    }

    static Proof of(Encoding encoding, String evidence) {
        return new Proof(encoding.trial(), encoding.name(), evidence);
    }

    /** A tool that spells a file out in bits follows its input too, while the real compressor stands by. */
    private static boolean isSideshow(Encoding encoding, Search search) {
        return !encoding.isOfLikelySize()
                && encoding.trial().program().role != Direction.ENCODE
                && encoding.trial().form().mode().isEmpty()
                && search.log.programs.stream().anyMatch(other -> other.role == Direction.ENCODE);
    }

    private static String gaveBack(Decoding decoding) {
        return decoding.exact() ? "restored a sample" : "restored a sample in part";
    }

    /** A program that also restores the sample in the same run is a demonstration. */
    private static boolean isDocumentedEncoder(Encoding encoding) {
        Trial trial = encoding.trial();
        return trial.form().isDocumented()
                && trial.form().direction() != Direction.DECODE
                && trial.program().role != Direction.DECODE
                && trial.flaws() == 0
                && !encoding.name().equals(Trial.STDOUT)
                && trial.outputs().values().stream()
                        .skip(trial.outputs().containsKey(Trial.STDOUT) ? 1 : 0)
                        .noneMatch(file -> Samples.resembles(file, encoding.sample()))
                && 3 * encoding.file().length > encoding.sample().length;
    }

    /** The first such encoding whose program writes something shorter for less data. */
    private static Optional<Encoding> following(Search search, Trials trials, Predicate<Encoding> wanted) {
        return search.log.encodings.stream()
                .filter(wanted)
                .sorted(Comparator.comparing(one -> one.trial().flaws()))
                .limit(3)
                .filter(one -> {
                    byte[] less = Arrays.copyOf(one.sample(), Samples.SHORT.length / 4);
                    int size = trials.again(one.trial(), less).output(one.name()).length;
                    return size > 0 && size < one.file().length;
                })
                .findFirst();
    }

    String sentence(String half) {
        return "The " + half + " is " + trial.call().invocation() + ": "
                + trial.form().source().words + ", and " + evidence + ".";
    }
}
