package hfcheck.harness.matrix;

import hfcheck.harness.intake.Slots;
import hfcheck.harness.judge.Given;
import hfcheck.harness.judge.Task;
import hfcheck.harness.matrix.CaseResult.Status;
import hfcheck.harness.program.Slot;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the matrix hands on.
 *
 * @param whole false if it stopped at a fault
 */
public record MatrixLog(List<ProgramLog> programs, boolean whole, Stops stops) {
    /** Whether one more case, with good data of this size, would be worth waiting for. */
    public boolean wouldRun(Tester tester, Task task, long size) {
        return tester.can(task)
                && !tester.time().neverEnds(task)
                && stops.leavingOut(new Stops.Sort(tester, task, true, "another kind", size))
                        .isEmpty();
    }

    public Optional<ProgramLog> of(Slot slot) {
        return programs.stream()
                .filter(log -> log.slot().name().equals(slot.name()))
                .findFirst();
    }

    public Optional<ProgramLog> instructor() {
        return programs.stream().filter(log -> log.slot().instructor()).findFirst();
    }

    public List<Pairing> pairings() {
        List<Pairing> pairings = new ArrayList<>();
        for (ProgramLog encoder : programs) {
            for (ProgramLog decoder : programs) {
                Map<Status, Integer> tally = statuses(encoder, decoder)
                        .collect(Collectors.toMap(status -> status, status -> 1, Integer::sum));
                if (!tally.isEmpty()) {
                    pairings.add(new Pairing(
                            encoder.slot().name(),
                            decoder.slot().name(),
                            tally.getOrDefault(Status.PASSED, 0) + tally.getOrDefault(Status.ADVICE, 0),
                            tally.getOrDefault(Status.BLOCKED, 0),
                            tally.getOrDefault(Status.FAILED, 0),
                            tally.getOrDefault(Status.NOT_RUN, 0)));
                }
            }
        }
        return pairings;
    }

    /** Our codec stands for the other side wherever a case gives good data to one half alone. */
    private static Stream<Status> statuses(ProgramLog encoder, ProgramLog decoder) {
        Stream<Status> read = decoder.checks().stream()
                .filter(check -> check.encoder() == null
                        ? isOurCodec(encoder) && check.task() == Task.DECODE && isOfGoodData(check)
                        : check.encoder().equals(encoder.slot().name()))
                .map(MatrixLog::status);
        Stream<Status> written = encoder.checks().stream()
                .filter(check ->
                        isOurCodec(decoder) && check.task() == Task.ENCODE && check.given() instanceof Given.Laid)
                .map(check -> status(check) == Status.FAILED ? Status.BLOCKED : status(check));
        return Stream.concat(read, written);
    }

    private static boolean isOurCodec(ProgramLog log) {
        return log.slot().name().equals(Slots.REFERENCE);
    }

    private static boolean isOfGoodData(Check check) {
        Given given = check.fate() instanceof Check.Observation run ? run.given() : check.given();
        return given instanceof Given.Good || given instanceof Given.Laid;
    }

    /** A decoder that was too slow has shown neither that it reads the file nor that it cannot. */
    private static Status status(Check check) {
        return check.fate() instanceof Check.Observation run && run.isOnlySlow()
                ? Status.NOT_RUN
                : check.result().status();
    }
}
