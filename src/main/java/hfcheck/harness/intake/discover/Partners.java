package hfcheck.harness.intake.discover;

import hfcheck.harness.program.Call;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Finds the faulty half of a program whose other half is proven. It gave no right result, but it must be judged rather
 * than passed over. So a call counts if it is the evident partner of the proven one, and the program acts on it.
 */
final class Partners {
    private static final int MAX_EXAMINED = 5;
    private static final String UNKNOWN_WORD = "-Q";
    private static final Pattern LACKS_A_FILE =
            Pattern.compile("(?i)no ?such ?file|FileNotFound|argv|args\\[|index out of bounds");

    private final Proof proof;
    private final Trial known;
    private final Direction half;

    /** In a private format we may have misnamed the file, so more is asked of a partner. */
    private final boolean sureOfNames;

    Partners(Proof proof, boolean sureOfNames) {
        this.proof = proof;
        this.known = proof.trial();
        this.half = known.attempt().half().opposite();
        this.sureOfNames = sureOfNames;
    }

    Optional<Proof> among(Search search) {
        Set<List<Object>> seen = new HashSet<>();
        return search.trials(half)
                .filter(this::isPartner)
                // It may have taken another word of the call for the name of its result.
                .filter(trial -> !trial.ignoresOut() || result(trial).isEmpty() || hasKnownShape(trial))
                .sorted(Comparator.comparing((Trial trial) -> result(trial).isEmpty())
                        .thenComparing(trial -> !hasKnownShape(trial))
                        .thenComparing(trial -> trial.attempt().grounds().doubt()))
                .filter(trial -> seen.add(List.of(trial.guess(), trial.ending(), trial.message())))
                .limit(MAX_EXAMINED)
                .map(trial -> Proof.of(trial, result(trial).orElse(null), evidence(trial), Grounds.NONE))
                .filter(partner -> partner.evidence() != ProofKind.NONE && !doesWhatTheOtherDoes(partner.trial()))
                .min(Proof.BEST_FIRST);
    }

    private boolean hasKnownShape(Trial trial) {
        return trial.guess().hasShapeOf(known.guess());
    }

    private boolean isPartner(Trial trial) {
        Guess guess = trial.guess();
        Encoding from = trial.attempt().from();
        String knownWord = known.guess().word();
        boolean sameProgram = trial.program().equals(known.program());
        boolean saysSo = (sameProgram ? guess.says() : trial.program().role) == half;
        boolean goesWithIt = sameProgram
                ? Conventions.arePaired(guess.word(), half, knownWord)
                        || (saysSo && guess.source() != Ground.CONVENTION)
                : saysSo && guess.word().equals(knownWord);
        // Of several calls that write the same file, the decoders get only one.
        return (from == null || (!sureOfNames && Arrays.equals(from.file(), known.output(from.name()))))
                && ((guess.isDocumented() && saysSo) || (sureOfNames && hasKnownShape(trial) && goesWithIt));
    }

    /** A program may ignore its option, and do the same either way. */
    private boolean doesWhatTheOtherDoes(Trial trial) {
        if (half == Direction.ENCODE) {
            return Proof.ofDecoder(trial.again(known.use().input())).isPresent();
        }
        byte[] twice = known.again(trial.use().input()).output(Objects.requireNonNullElse(proof.result(), ""));
        return twice.length > 0 && trial.outputs().values().stream().anyMatch(output -> output.length == twice.length);
    }

    private ProofKind evidence(Trial trial) {
        Call call = trial.call();
        byte[] input = trial.use().input();
        boolean heedless = alike(trial, trial.withoutInput(), "");
        boolean wrote = result(trial).isPresent();
        boolean created = call.invocation().namesOutput()
                ? trial.result().created().containsKey(call.placement().outPath())
                : !heedless && trial.likeliestFile().isPresent();
        if (!heedless && wrote && (sureOfNames || trial.ending().succeeded() || trial.died())) {
            return ProofKind.PARTNER_WRITES;
        } else if (created && trial.guess().isDocumented() && trial.flaws().doubt() == 0) {
            return ProofKind.PARTNER_CREATES;
        } else if (!sureOfNames
                && (!trial.died() || LACKS_A_FILE.matcher(trial.message()).find())) {
            return ProofKind.NONE;
        } else if (heedless) {
            return trial.died() && knowsItsWord(trial) ? ProofKind.PARTNER_DIES : ProofKind.NONE;
        }
        return !trial.ending().exited()
                        || knowsItsWord(trial)
                        || !alike(trial, trial.again(Arrays.copyOfRange(input, 1, input.length)), "")
                ? ProofKind.PARTNER_READS
                : ProofKind.NONE;
    }

    /** Whether an encoder was called just as its author says, and the data killed it. */
    static boolean diesOnItsInput(Trial trial) {
        Guess guess = trial.guess();
        boolean asSaid = guess.isDocumented() && trial.attempt().grounds().doubt() == 0 && !guess.has(Guess.SIDE);
        return asSaid
                && trial.attempt().half() == Direction.ENCODE
                && trial.died()
                && !trial.wasStopped()
                && !LACKS_A_FILE.matcher(trial.message()).find()
                && !alike(trial, trial.withoutInput(), "");
    }

    /** It may open the file, or die, only because it does not know the option. */
    private boolean knowsItsWord(Trial trial) {
        Guess guess = trial.guess();
        Guess other = Guess.of(UNKNOWN_WORD, half, guess.source()).shaped(guess.arguments(), guess.answers());
        Call call = trial.call().with(other.invocation(trial.program().command, ""));
        return guess.isDocumented()
                || !trial.program().equals(known.program())
                || !alike(trial, trial.again(call, trial.use().sideFiles()), guess.word());
    }

    private static Optional<String> result(Trial trial) {
        boolean printsIt = trial.ending().succeeded() && trial.output(Trial.STDOUT).length > Samples.SHORT.length * 8;
        return trial.likeliestFile()
                .or(() -> printsIt ? Optional.of(Trial.STDOUT) : Optional.empty())
                .filter(name -> trial.output(name).length > 0);
    }

    /** Numbers are left out of the comparison, since they may be times; and so is an option that is quoted back. */
    private static boolean alike(Trial one, Trial other, String word) {
        String varying = "[0-9]+|(?<![\\w-])(" + UNKNOWN_WORD + "|\\Q" + word + "\\E)(?![\\w-])";
        boolean sameText =
                one.message().replaceAll(varying, "").equals(other.message().replaceAll(varying, ""));
        boolean sameResult = Arrays.equals(
                result(one).map(one::output).orElse(null),
                result(other).map(other::output).orElse(null));
        return one.ending().equals(other.ending()) && (!one.ending().exited() || (sameText && sameResult));
    }
}
