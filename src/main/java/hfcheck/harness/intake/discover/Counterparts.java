package hfcheck.harness.intake.discover;

import hfcheck.harness.program.Invocation;
import hfcheck.harness.program.ResultFiles;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Finds the faulty half of a program whose other half is proven. It gave no right result, but it must be judged rather
 * than passed over. So a call counts if it is the evident partner of the proven one, and the program acts on it.
 */
final class Counterparts {
    private static final int MAX_EXAMINED = 5;
    private static final Pattern LACKS_A_FILE =
            Pattern.compile("(?i)no ?such ?file|FileNotFound|argv|args\\[|index out of bounds");

    /** From worst to best. */
    private enum Sign {
        NONE(""),
        DIES("it dies or hangs when called so"),
        WRITES_NOTHING("it creates the file that it is asked for"),
        READS("it acts on the file that it is given"),
        WRITES("what it wrote follows its input");

        private final String words;

        Sign(String words) {
            this.words = words;
        }
    }

    private final Search search;
    private final Trials trials;
    private final boolean ownFormat;

    Counterparts(Search search, Trials trials, boolean ownFormat) {
        this.search = search;
        this.trials = trials;
        this.ownFormat = ownFormat;
    }

    Optional<Proof> encoderFor(Proof decoder) {
        Trial known = decoder.trial();
        return best(
                search.log.encoderTrials,
                known,
                Direction.ENCODE,
                trial -> Decoding.of(trials.again(trial, known.use().input()), Samples.LONG)
                        .isPresent());
    }

    Optional<Proof> decoderFor(Proof encoder) {
        Trial known = encoder.trial();
        List<Trial> onItsFile = search.log.decoderTrials.stream()
                .filter(trial -> trial.from() == null
                        || (ownFormat && trial.from().trial().equals(known)))
                .toList();
        return best(onItsFile, known, Direction.DECODE, trial -> {
            byte[] twice =
                    trials.again(known, trial.use().input()).output(Objects.requireNonNullElse(encoder.result(), ""));
            return twice.length > 0
                    && trial.outputs().values().stream().anyMatch(output -> output.length == twice.length);
        });
    }

    private Optional<Proof> best(List<Trial> all, Trial known, Direction half, Predicate<Trial> isOtherHalf) {
        List<Trial> partners = all.stream()
                .filter(trial -> isPartner(trial, known, half))
                // It may have taken another word of the call for the name of its result.
                .filter(trial -> !trial.ignoresOut()
                        || result(trial).isEmpty()
                        || trial.form().hasShapeOf(known.form()))
                .sorted(Comparator.comparing((Trial trial) -> result(trial).isEmpty())
                        .thenComparing(trial -> !trial.form().hasShapeOf(known.form()))
                        .thenComparing(Trial::cost))
                .limit(MAX_EXAMINED)
                .toList();
        Proof best = null;
        Sign bestSign = Sign.NONE;
        for (int i = 0; i < partners.size() && bestSign.compareTo(Sign.READS) < 0; i++) {
            Trial trial = partners.get(i);
            Sign sign = sign(trial, known);
            if (sign.compareTo(bestSign) > 0 && !isOtherHalf.test(trial)) {
                bestSign = sign;
                best = new Proof(
                        trial, result(trial).orElse(null), "it matches the other half's call, and " + sign.words);
            }
        }
        return Optional.ofNullable(best);
    }

    /** In a private format we may have misnamed the file, so only the program's own word will do. */
    private boolean isPartner(Trial trial, Trial known, Direction half) {
        Form form = trial.form();
        boolean sameProgram = trial.program().equals(known.program());
        boolean saysSo = sameProgram ? form.direction() == half : trial.program().role == half;
        if (ownFormat || (form.isDocumented() && saysSo)) {
            return form.isDocumented() && saysSo;
        }
        boolean paired = half == Direction.DECODE
                ? Conventions.arePaired(known.form().mode(), form.mode())
                : Conventions.arePaired(form.mode(), known.form().mode());
        return form.hasShapeOf(known.form())
                && (sameProgram
                        ? paired || (saysSo && form.source() != Form.Basis.CUSTOM)
                        : saysSo && form.mode().equals(known.form().mode()));
    }

    private Sign sign(Trial trial, Trial known) {
        boolean heedless = alike(trial, trials.withoutInput(trial), "");
        if (!heedless
                && result(trial).isPresent()
                && (!ownFormat || trial.result().ending().succeeded() || trial.died())) {
            return Sign.WRITES;
        } else if (trial.form().isDocumented()
                && trial.flaws() == 0
                && trial.result().created().containsKey(trial.call().placement().outPath())) {
            return Sign.WRITES_NOTHING;
        } else if (ownFormat
                && (!trial.died() || LACKS_A_FILE.matcher(trial.message()).find())) {
            return Sign.NONE;
        }
        String mode = trial.form().mode();
        // It may open the file, or die, only because it does not know the option.
        Invocation bogus = trial.form().withMode("-Q").invocation(trial.program().command, "");
        boolean knowsMode = trial.form().isDocumented()
                || !trial.program().equals(known.program())
                || !alike(trial, trials.again(trial, trial.call().with(bogus)), mode);
        if (heedless) {
            return trial.died() && knowsMode ? Sign.DIES : Sign.NONE;
        }
        byte[] input = trial.use().input();
        return knowsMode
                        || !trial.result().ending().exited()
                        || !alike(trial, trials.again(trial, Arrays.copyOfRange(input, 1, input.length)), "")
                ? Sign.READS
                : Sign.NONE;
    }

    private static Optional<String> result(Trial trial) {
        Optional<String> file = ResultFiles.UNKNOWN.among(
                trial.result().created(), trial.call().placement().outPath());
        boolean printsIt =
                trial.result().ending().succeeded() && trial.output(Trial.STDOUT).length > Samples.SHORT.length * 8;
        return file.or(() -> printsIt ? Optional.of(Trial.STDOUT) : Optional.empty())
                .filter(name -> trial.output(name).length > 0);
    }

    /** Numbers are left out of the comparison, since they may be times; and so is an option that is quoted back. */
    private static boolean alike(Trial one, Trial other, String mode) {
        String varying = "[0-9]+|(?<![\\w-])(-Q|\\Q" + mode + "\\E)(?![\\w-])";
        return one.result().ending().equals(other.result().ending())
                && (!one.result().ending().exited()
                        || (one.message()
                                        .replaceAll(varying, "")
                                        .equals(other.message().replaceAll(varying, ""))
                                && Arrays.equals(
                                        result(one).map(one::output).orElse(null),
                                        result(other).map(other::output).orElse(null))));
    }
}
