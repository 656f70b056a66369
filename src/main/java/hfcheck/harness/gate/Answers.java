package hfcheck.harness.gate;

import hfcheck.format.Rule;
import hfcheck.harness.assignment.Assignment;
import hfcheck.harness.judge.Fault;
import hfcheck.harness.judge.Given;
import hfcheck.harness.judge.HfFile;
import hfcheck.harness.judge.Level;
import hfcheck.harness.judge.Role;
import hfcheck.harness.judge.Task;
import hfcheck.harness.matrix.Check;
import hfcheck.harness.matrix.Check.Observation;
import hfcheck.harness.matrix.MatrixLog;
import hfcheck.harness.matrix.ProgramLog;
import hfcheck.harness.text.Message;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * How bad it is, in three answers. With a private format, the first is about round trips and the last about ending in
 * good order.
 *
 * @param interoperates whether valid data comes through, both ways
 * @param optimal whether its codes take no more bits than Huffman's
 * @param refusesBadFiles whether its decoder refuses every file that it must
 */
public record Answers(Answer interoperates, Answer optimal, Answer refusesBadFiles) {
    public static final Answers UNKNOWN = new Answers(Answer.UNKNOWN, Answer.UNKNOWN, Answer.UNKNOWN);

    public enum Answer {
        YES,
        NO,
        /** What was run does not show it. */
        UNKNOWN;

        /** Its CSS class. */
        public String tone() {
            return this == YES ? "good" : this == NO ? "bad" : "none";
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** One question, with the word for it in options and tables. */
    public record Item(String id, Message question, Answer answer) {}

    static Answers of(ProgramLog log, MatrixLog matrix) {
        Set<String> readByHim = readByInstructor(log, matrix);
        boolean lost = false;
        boolean wasteful = false;
        boolean lenient = false;
        for (Observation run : log.observations()) {
            boolean accepted = run.task() == Task.ENCODE && readByHim.contains(run.caseName());
            for (Fault fault : run.faults().stream()
                    .filter(one -> one.level() == Level.MUST)
                    .toList()) {
                wasteful |= fault.rule() == Rule.OPTIMAL;
                lenient |= isBad(run.given());
                lost |= fault.rule() != Rule.OPTIMAL && !isBad(run.given()) && !accepted;
            }
        }
        Predicate<Check> encodes = check -> check.task() == Task.ENCODE;
        // A tree of two leaves is optimal whatever the weights.
        Predicate<Check> hasAChoice = check ->
                check.given() instanceof Given.Input input && input.traits().leaves() > 2;
        Predicate<Check> restores = check -> check.task().role() != Role.ENCODER && check.given() instanceof Given.Good;
        Predicate<Check> mustRefuse = check -> check.given() instanceof Given.Damaged
                || (check.given() instanceof Given.BadFile bad && bad.demand() == HfFile.Demand.MUST_REFUSE);
        List<Check> checks = matrix.whole() ? log.checks() : List.of();
        return new Answers(
                answer(lost, isShown(checks, encodes) && isShown(checks, restores)),
                answer(wasteful, isShown(checks, encodes.and(hasAChoice))),
                answer(lenient, isShown(checks, mustRefuse)));
    }

    /** A flaw in a file does not matter to a decoder that reads it all the same, and the instructor's decides. */
    static Set<String> readByInstructor(ProgramLog log, MatrixLog matrix) {
        return matrix.instructor().filter(his -> !log.slot().instructor()).stream()
                .flatMap(his -> his.checks().stream())
                .filter(check -> log.slot().name().equals(check.encoder())
                        && check.fate() instanceof Observation run
                        && !run.losesData())
                .map(Check::caseName)
                .collect(Collectors.toSet());
    }

    private static boolean isBad(Given given) {
        return given instanceof Given.BadFile || given instanceof Given.Damaged;
    }

    /**
     * Whether most of these checks got as far as their question, and none was left out after a hang. What is too large
     * for a slow or broken program counts neither way, as under {@code --quick}.
     */
    private static boolean isShown(List<Check> checks, Predicate<Check> about) {
        int lead = 0;
        for (Check check : checks.stream().filter(about).toList()) {
            if (check.fate() instanceof Check.LeftOut left && !left.isForItsSize()) {
                return false;
            } else if (check.fate() instanceof Observation run && !run.isOnlySlow()) {
                lead += run.losesData() ? -1 : 1;
            }
        }
        return lead > 0;
    }

    private static Answer answer(boolean failed, boolean shown) {
        return failed ? Answer.NO : shown ? Answer.YES : Answer.UNKNOWN;
    }

    public List<Item> items(Assignment assignment) {
        boolean shared = assignment.sharesFormat();
        return List.of(
                new Item("interoperates", Message.of(shared ? "gate.interoperates" : "gate.restores"), interoperates),
                new Item("optimal", Message.of("gate.optimal"), optimal),
                new Item("refuses", Message.of(shared ? "gate.refuses" : "gate.survives"), refusesBadFiles));
    }
}
