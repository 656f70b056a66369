package hfcheck.harness.diagnosis;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import hfcheck.harness.cases.Data;
import hfcheck.harness.cases.Layout;
import hfcheck.harness.cases.Recipe;
import hfcheck.harness.judge.Death;
import hfcheck.harness.judge.Evidence;
import hfcheck.harness.judge.Fault;
import hfcheck.harness.judge.HfFile;
import hfcheck.harness.judge.Level;
import hfcheck.harness.judge.Role;
import hfcheck.harness.judge.Sample;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Names the mistake behind a group of failures, if the evidence shows one.
 *
 * <p>On tiny data many mistakes look alike. So a mistake must explain most of the group, and of those that do, the one
 * that explains the most failures in all groups together is named.
 */
final class Mistakes {
    private static final int FEWEST_VOTES = 3;
    private static final int SMALL = 300;
    private static final List<String> SURROUNDINGS = List.of("___", "gggggg_", "_gggggg", "ggg_gggg_gg");

    /** For each failure that is small enough to check, the mistakes that would give exactly its output. */
    private final IdentityHashMap<Failure, List<String>> matches = new IdentityHashMap<>();

    private final Map<String, Integer> votes = new LinkedHashMap<>();

    private final Set<String> ruledOut = new HashSet<>();
    private final boolean ownFormat;

    /** The failures are all of one half of one program. */
    Mistakes(List<Failure> failures, List<Observation> runs, boolean ownFormat) {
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
        if (failures.stream().anyMatch(failure -> failure.traits() != null)) {
            runs.forEach(this::ruleOutBy);
        }
        votes.keySet().removeAll(ruledOut);
    }

    /** A mistake that would have spoilt a run which went well is not being made. */
    private void ruleOutBy(Observation run) {
        Traits traits = run.traits();
        if (traits == null
                || traits.size() == 0
                || traits.size() > SMALL
                || run.faults().stream().anyMatch(Fault::losesData)) {
            return;
        }
        byte[] given = run.given().get();
        ruledOut.addAll(DataMistakes.changing(
                run.role() == Role.DECODER ? HfFile.read(given).content() : given));
        if (run.role() == Role.DECODER && DecoderMistakes.holds255BeforeItsPadding(given)) {
            ruledOut.add(DecoderMistakes.STOPS_AT_255);
        }
        if (run.faults().isEmpty()) {
            ruledOut.add(EncoderMistakes.NO_TRAILER);
        }
    }

    /** For a fault that too few cases show: the witness is put in other surroundings, to gather more votes. */
    Optional<String> byExperiment(Failure witness, Probes probes) {
        List<String> left = new ArrayList<>(matching(witness, ownFormat));
        left.removeAll(ruledOut);
        if (left.isEmpty()) {
            return Optional.empty();
        }
        byte[] given = witness.given().get();
        Recipe recipe = witness.role() == Role.DECODER ? HfFile.read(given).recipe() : Recipe.of(given);
        Probes budgeted = probes.withBudget(SURROUNDINGS.size(), 1 << 20);
        int voters = 1;
        try {
            for (String surroundings : SURROUNDINGS) {
                byte[] content = Data.text(surroundings.replace("_", new String(recipe.content(), ISO_8859_1)));
                byte[] data = witness.dataOf(recipe.withContent(content));
                for (Fault fault : budgeted.faults(witness.role(), data)) {
                    if (fault.topic() == witness.fault().topic()) {
                        left.retainAll(matching(witness.on(data, fault), ownFormat));
                        voters++;
                    }
                }
            }
        } catch (Probes.BudgetSpent spent) {
            return Optional.empty();
        }
        return voters >= FEWEST_VOTES ? left.stream().findFirst() : Optional.empty();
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
