package hfcheck.harness.diagnosis;

import hfcheck.harness.cases.Layout;
import hfcheck.harness.judge.Death;
import hfcheck.harness.judge.Evidence;
import hfcheck.harness.judge.Level;
import hfcheck.harness.judge.Sample;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Names the mistake behind a group of failures, if the evidence shows one.
 *
 * <p>On tiny data many mistakes look alike. So a mistake must explain most of the group, and of those that do, the one
 * that explains the most failures in all groups together is named.
 */
final class Mistakes {
    private static final int FEWEST_VOTES = 3;

    /** For each failure that is small enough to check, the mistakes that would give exactly its output. */
    private final IdentityHashMap<Failure, List<String>> matches = new IdentityHashMap<>();

    private final Map<String, Integer> votes = new LinkedHashMap<>();

    private final boolean ownFormat;

    /** The failures are all of one half of one program. A right run counts only if it had some data. */
    Mistakes(List<Failure> failures, boolean someRunWasRight, boolean ownFormat) {
        this.ownFormat = ownFormat;
        for (Failure failure : failures) {
            Evidence evidence = failure.fault().evidence();
            Sample got = evidence.got();
            boolean checkable = evidence.given().whole() && (got == null || got.whole());
            if (checkable && failure.traits() != null && failure.fault().level() == Level.MUST) {
                List<String> sentences = matching(failure, ownFormat);
                matches.put(failure, sentences);
                sentences.forEach(sentence -> votes.merge(sentence, 1, Integer::sum));
            }
        }
        if (someRunWasRight) {
            // These mistakes would spoil every file.
            votes.remove(EncoderMistakes.NO_TRAILER);
            DataMistakes.unconditional().forEach(votes::remove);
        }
    }

    Optional<String> behind(List<Failure> group) {
        if (group.get(0).layout() == Layout.OLDER_OUTPUT) {
            return Optional.of("The output file is not emptied when it is opened, so what it held before is kept.");
        }
        List<List<String>> voters =
                group.stream().map(matches::get).filter(Objects::nonNull).toList();
        return votes.entrySet().stream()
                .filter(vote -> vote.getValue() >= FEWEST_VOTES && !voters.isEmpty())
                .filter(vote -> 3
                                * voters.stream()
                                        .filter(voter -> voter.contains(vote.getKey()))
                                        .count()
                        >= 2L * voters.size())
                .max(Comparator.comparing(Map.Entry::getValue))
                .map(Map.Entry::getKey);
    }

    boolean explains(String sentence, Failure failure) {
        List<String> known = matches.get(failure);
        return (known != null ? known : matching(failure, ownFormat)).contains(sentence);
    }

    private static List<String> matching(Failure failure, boolean ownFormat) {
        Death death = failure.fault().death();
        if (death != null) {
            // What a dying program had written so far shows nothing.
            return DataMistakes.behindException(death.message());
        }
        Sample given = failure.fault().evidence().given();
        Sample got = failure.fault().evidence().got();
        if (got == null || !got.whole() || !given.whole() || failure.traits() == null) {
            return List.of();
        }
        return switch (failure.role()) {
            case ENCODER -> ownFormat ? List.of() : EncoderMistakes.matching(given.bytes(), got.bytes());
            case DECODER -> DecoderMistakes.matching(given.bytes(), got.bytes());
            case ROUND_TRIP -> DataMistakes.matching(given.bytes(), got.bytes());
        };
    }
}
