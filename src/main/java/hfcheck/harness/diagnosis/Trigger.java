package hfcheck.harness.diagnosis;

import hfcheck.harness.judge.Words;
import hfcheck.harness.text.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

/**
 * A condition under which a program fails.
 *
 * @param kind shared by triggers that differ only in a number
 * @param words the condition, as in "the data holds byte 255"
 */
record Trigger(String kind, String words, Predicate<Traits> test) {
    /** A faulty program passes now and then by luck, so a trigger may hold for one pass in this many failures. */
    private static final int FAILURES_PER_PASS = 10;

    private record Measure(String phrase, String unit, ToLongFunction<Traits> value) {
        Trigger atLeast(long bound) {
            String words = phrase + " " + Printable.count(bound, unit).replace("leafs", "leaves") + " or more";
            return new Trigger(phrase, words, traits -> value.applyAsLong(traits) >= bound);
        }
    }

    private static final List<Measure> MEASURES = List.of(
            new Measure("the head extension has", "byte", Traits::head),
            new Measure("the trailer has", "byte", Traits::trailer),
            new Measure("a code has", "bit", Traits::depth),
            new Measure("the tree has", "leaf", Traits::leaves),
            new Measure("one byte occurs", "time", Traits::largestCount),
            new Measure("the data has", "byte", Traits::size),
            new Measure("the compressed file has", "byte", Traits::fileSize));

    boolean holds(Traits traits) {
        return test.test(traits);
    }

    long count(List<Traits> cases) {
        return cases.stream().filter(test).count();
    }

    static boolean nearlyAlways(long failures, long passes) {
        return passes * FAILURES_PER_PASS <= failures;
    }

    /** Of the conditions that a shrunk failure meets and passes do not, the one that covers the most failures. */
    static Optional<Trigger> best(Traits witness, List<Traits> failures, List<Traits> passes) {
        Trigger best = null;
        long bestScore = 0;
        for (Trigger candidate : candidates(witness, passes)) {
            long covered = candidate.count(failures);
            long wronglyCovered = candidate.count(passes);
            if (candidate.holds(witness)
                    && nearlyAlways(covered, wronglyCovered)
                    && covered - wronglyCovered > bestScore) {
                best = candidate;
                bestScore = covered - wronglyCovered;
            }
        }
        return Optional.ofNullable(best);
    }

    /** The more telling conditions come first, because the first of equals wins. */
    private static List<Trigger> candidates(Traits witness, List<Traits> passes) {
        List<Trigger> all = new ArrayList<>();
        all.add(new Trigger("few", "the data is empty", traits -> traits.size() == 0));
        all.add(new Trigger("few", "the tree is the EOF leaf alone", traits -> traits.leaves() == 1));
        all.add(new Trigger(
                "few", "the data is one byte, repeated or not", t -> t.bytes().cardinality() == 1));
        all.add(new Trigger(
                "few", "the data has under two distinct bytes", t -> t.bytes().cardinality() < 2));
        witness.bytes().stream()
                .forEach(value -> all.add(new Trigger(
                        "byte",
                        "the data holds " + Words.symbol(value),
                        t -> t.bytes().get(value))));
        all.add(new Trigger("byte", "the tree has a leaf for byte 255", Traits::leaf255));
        all.add(new Trigger(
                "byte", "the data holds a byte above 127", t -> t.bytes().length() > 128));
        all.add(new Trigger(
                "unused",
                "the tree has a leaf that the data does not use",
                t -> t.leaves() > t.bytes().cardinality() + 1));
        for (Measure measure : MEASURES) {
            all.add(measure.atLeast(measure.value.applyAsLong(witness)));
            all.add(measure.atLeast(
                    passes.stream().mapToLong(measure.value).max().orElse(0) + 1));
        }
        all.add(new Trigger(
                "padding",
                "the codes leave " + Printable.count(witness.padding(), "bit") + " of padding",
                traits -> traits.padding() == witness.padding()));
        all.add(new Trigger(
                "tree end",
                "the tree ends at bit " + witness.treeEnd() + " of a byte",
                traits -> traits.treeEnd() == witness.treeEnd()));
        for (int block = 256; block <= 65_536; block *= 2) {
            int size = block;
            all.add(new Trigger(
                    "block", "the data's size is a multiple of " + size, t -> t.size() > 0 && t.size() % size == 0));
        }
        return all;
    }
}
