package hfcheck.harness.intake.discover;

import static java.nio.charset.StandardCharsets.UTF_8;

import hfcheck.harness.program.Call;
import hfcheck.harness.program.Invocation;
import hfcheck.harness.program.Placement;
import hfcheck.harness.program.Program;
import hfcheck.harness.program.Prompts;
import hfcheck.harness.program.ResultFiles;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Makes calls of proofs. A trial had every file and folder that might help; this keeps only those that do. */
final class Refinement {
    private final Trials trials;
    private final Duration deadline;

    /** Once all trials together have taken until the deadline, what has not been tested stays. */
    Refinement(Trials trials, Duration deadline) {
        this.trials = trials;
        this.deadline = deadline;
    }

    Program.Calls calls(Proof.Pair pair, boolean ownFormat) {
        Proof encoder = pair.encoder();
        Proof decoder = pair.decoder();
        Map<String, byte[]> sideFiles = decoder == null || !ownFormat ? Map.of() : neededSideFiles(decoder);
        return new Program.Calls(
                encoder == null ? null : answeringYes(encoder, call(encoder, sideFiles.keySet(), Map.of())),
                decoder == null ? null : call(decoder, Set.of(), sideFiles),
                sideFiles);
    }

    /** Where the decoder gives no result, only a file that changes how it ends can be called needed. */
    private Map<String, byte[]> neededSideFiles(Proof decoder) {
        Map<String, byte[]> all = decoder.trial().use().sideFiles();
        return subset(
                all,
                needed(
                        all.keySet(),
                        some -> behavesAlike(decoder, decoder.trial().call(), subset(all, some))));
    }

    private Call call(Proof proof, Set<String> writtenSideFiles, Map<String, byte[]> givenSideFiles) {
        Call tried = proof.trial().call();
        Placement placement = tried.placement();
        if (proof.result() != null) {
            Placement full = placement;
            Placement stored = full.storedAs(needed(
                    full.storedAs(),
                    some -> !some.isEmpty() && behavesAlike(proof, tried.with(full.storedAs(some)), givenSideFiles)));
            placement = stored.with(subset(
                    full.companions(),
                    needed(
                            full.companions().keySet(),
                            some -> behavesAlike(
                                    proof, tried.with(stored.with(subset(full.companions(), some))), givenSideFiles))));
        }
        String name = Trial.STDOUT.equals(proof.result()) ? null : proof.result();
        Set<String> byProducts = new TreeSet<>(
                proof.result() == null
                        ? Set.of()
                        : proof.trial().result().created().keySet());
        byProducts.removeIf(path -> path.equals(name) || writtenSideFiles.contains(path));
        return tried.with(placement).with(new ResultFiles(name, writtenSideFiles, byProducts));
    }

    /** Some encoders ask before they write a file that is larger than its input, which the sample's was not. */
    private Call answeringYes(Proof encoder, Call call) {
        Invocation invocation = call.invocation();
        if (invocation.filter()
                || !invocation.answers().isEmpty()
                || !encoder.trial().result().ending().exited()
                || encoder.trial().form().source() == Form.Basis.STATED) {
            return call;
        }
        return Prompts.yes(trials.again(encoder.trial(), "abc".getBytes(UTF_8)).message())
                .map(yes -> call.with(Invocation.of(invocation.command(), (yes + "\n").repeat(3))))
                .orElse(call);
    }

    /** An encoder's file may differ from run to run, but hardly in size. */
    private boolean behavesAlike(Proof proof, Call call, Map<String, byte[]> sideFiles) {
        if (trials.spent().compareTo(deadline) > 0) {
            return false;
        }
        Trial before = proof.trial();
        Trial after = trials.again(before, call, before.use().input(), sideFiles);
        String name = proof.result();
        if (name == null || !after.result().ending().equals(before.result().ending())) {
            return after.result().ending().equals(before.result().ending());
        }
        boolean isPlain = Samples.resembles(before.output(name), Samples.LONG);
        return after.outputs().keySet().containsAll(before.outputs().keySet())
                && (isPlain
                        ? Arrays.equals(after.output(name), before.output(name))
                        : Math.abs(after.output(name).length - before.output(name).length)
                                <= before.output(name).length / 50);
    }

    /** A smallest part of the items that still suffices. None at all is tried first, then the first alone. */
    private static List<String> needed(Collection<String> items, Predicate<List<String>> suffices) {
        List<String> kept = List.copyOf(items);
        for (int size = 0; size < Math.min(2, kept.size()); size++) {
            if (suffices.test(kept.subList(0, size))) {
                return kept.subList(0, size);
            }
        }
        for (int size = kept.size() / 2; size > 0; size /= 2) {
            for (int at = 0; at < kept.size() && kept.size() > size; ) {
                List<String> fewer = new ArrayList<>(kept);
                fewer.subList(at, Math.min(kept.size(), at + size)).clear();
                boolean enough = suffices.test(fewer);
                kept = enough ? fewer : kept;
                at += enough ? 0 : size;
            }
        }
        return kept;
    }

    private static Map<String, byte[]> subset(Map<String, byte[]> files, List<String> names) {
        Map<String, byte[]> some = new TreeMap<>(files);
        some.keySet().retainAll(names);
        return some;
    }
}
