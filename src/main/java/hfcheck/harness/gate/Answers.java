package hfcheck.harness.gate;

import hfcheck.format.Rule;
import hfcheck.harness.cases.Layout;
import hfcheck.harness.diagnosis.Observation;
import hfcheck.harness.judge.Fault;
import hfcheck.harness.judge.Level;
import hfcheck.harness.judge.Role;
import hfcheck.harness.matrix.ProgramRuns;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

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
        /** Nothing that was run could show it. */
        UNKNOWN;

        static Answer of(boolean failed, boolean tested) {
            return failed ? NO : tested ? YES : UNKNOWN;
        }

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
    public record Item(String id, String question, Answer answer) {}

    /** {@code whole} is false if the run stopped early, so that only a "no" is known. */
    static Answers of(ProgramRuns runs, boolean whole) {
        boolean lost = runs.log().results().stream().anyMatch(result -> result.rule() == Rule.INTEROP);
        boolean wasteful = false;
        boolean lenient = false;
        Set<Role> carried = EnumSet.noneOf(Role.class);
        boolean offered = false;
        for (Observation run : runs.log().observations()) {
            boolean badFile = run.role() == Role.DECODER && run.traits() == null && run.layout() == Layout.USUAL;
            // A flaw in a file does not matter to a decoder that reads it all the same, and the instructor's decides.
            boolean accepted = run.role() == Role.ENCODER && runs.log().wasReadByInstructor(run.caseName());
            for (Fault fault : run.faults().stream()
                    .filter(one -> one.level() == Level.MUST)
                    .toList()) {
                wasteful |= fault.rule() == Rule.OPTIMAL;
                lenient |= badFile;
                lost |= fault.rule() != Rule.OPTIMAL && !badFile && !accepted;
            }
            offered |= badFile;
            if (run.traits() != null && run.faults().stream().noneMatch(Fault::losesData)) {
                carried.add(run.role());
            }
        }
        boolean encodes = carried.contains(Role.ENCODER);
        return new Answers(
                Answer.of(lost, whole && encodes && carried.size() > 1),
                Answer.of(wasteful, whole && encodes),
                Answer.of(lenient, whole && offered));
    }

    public List<Item> items(boolean ownFormat) {
        return List.of(
                new Item("interoperates", ownFormat ? "Restores its own files" : "Interoperates", interoperates),
                new Item("optimal", "Compresses optimally", optimal),
                new Item("refuses", ownFormat ? "Survives bad files" : "Refuses bad files", refusesBadFiles));
    }
}
