package hfcheck.harness;

import hfcheck.harness.report.CaseResult;
import hfcheck.harness.report.CaseResult.Status;
import hfcheck.harness.report.Pairing;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Adds up the transcripts by pair of encoder and decoder. */
final class Matrix {
    private Matrix() {}

    static List<Pairing> of(List<Examinee> examinees) {
        List<Pairing> pairings = new ArrayList<>();
        for (Examinee encoder : examinees) {
            for (Examinee decoder : examinees) {
                Map<Status, Integer> tally = decoder.transcript().results().stream()
                        .filter(result -> encoder.name().equals(result.encoder()))
                        .collect(Collectors.toMap(CaseResult::status, result -> 1, Integer::sum));
                if (!tally.isEmpty()) {
                    pairings.add(new Pairing(
                            encoder.name(),
                            decoder.name(),
                            tally.getOrDefault(Status.PASSED, 0) + tally.getOrDefault(Status.ADVICE, 0),
                            tally.getOrDefault(Status.BLOCKED, 0),
                            tally.getOrDefault(Status.FAILED, 0),
                            tally.getOrDefault(Status.NOT_RUN, 0)));
                }
            }
        }
        return pairings;
    }
}
