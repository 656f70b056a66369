package hfcheck.harness.matrix;

import hfcheck.format.Rule;
import hfcheck.harness.matrix.CaseResult.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Adds up the logs by pair of encoder and decoder. */
public final class Pairings {
    private Pairings() {}

    public static List<Pairing> of(List<ProgramRuns> programs) {
        List<Pairing> pairings = new ArrayList<>();
        for (ProgramRuns encoder : programs) {
            for (ProgramRuns decoder : programs) {
                Map<Status, Integer> tally = decoder.log().results().stream()
                        .filter(result -> encoder.name().equals(result.encoder()))
                        .collect(Collectors.toMap(Pairings::outcome, result -> 1, Integer::sum));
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

    /** A decoder that was too slow has shown neither that it reads the file nor that it cannot. */
    private static Status outcome(CaseResult result) {
        return result.status() == Status.ADVICE && result.rule() == Rule.TIMEOUT ? Status.NOT_RUN : result.status();
    }
}
