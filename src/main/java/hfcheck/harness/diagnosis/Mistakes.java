package hfcheck.harness.diagnosis;

import hfcheck.harness.judge.Evidence;
import hfcheck.harness.judge.Sample;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Names the mistake behind a group of failures, if the evidence shows one. */
final class Mistakes {
    private Mistakes() {}

    /** On tiny data many mistakes look alike, so the named one must explain most failures small enough to check. */
    static Optional<String> behind(List<Failure> failures, boolean ownFormat) {
        Map<String, Integer> votes = new LinkedHashMap<>();
        int voters = 0;
        for (Failure failure : failures) {
            Evidence evidence = failure.fault().evidence();
            Sample got = evidence.got();
            if (failure.traits() != null && evidence.given().whole() && (got == null || got.whole())) {
                voters++;
                if (got != null) {
                    matching(failure, evidence.given().bytes(), got.bytes(), ownFormat)
                            .forEach(sentence -> votes.merge(sentence, 1, Integer::sum));
                }
            }
        }
        int needed = Math.max(3, 2 * voters / 3);
        return votes.entrySet().stream()
                .filter(entry -> entry.getValue() >= needed)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    private static List<String> matching(Failure failure, byte[] given, byte[] got, boolean ownFormat) {
        return switch (failure.role()) {
            case ENCODER -> ownFormat ? List.of() : EncoderMistakes.matching(given, got);
            case DECODER -> DecoderMistakes.matching(given, got);
            case ROUND_TRIP -> DataMistakes.matching(given, got);
        };
    }
}
