package hfcheck.harness.intake.discover;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import hfcheck.harness.cases.Recipe;
import hfcheck.harness.judge.HfFile;
import hfcheck.harness.program.ResultFiles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a guessed encoder made of a sample.
 *
 * @param files its outputs, but for those in which the sample can still be read
 * @param name the one of them that is taken for the compressed file
 * @param place how many of them are likelier
 */
record Encoding(Trial trial, Map<String, byte[]> files, String name, int place) {
    private static final int MAX_OF_A_PROGRAM = 6;
    private static final int MAX_FILES_TRIED = 3;
    private static final int MAX_HEAD_BYTES = 1500;
    private static final byte[] MAGIC = Arrays.copyOf(Recipe.of("").bytes(), 4);

    /** One for each output that could be the compressed file, the likeliest first. */
    static List<Encoding> of(Trial trial) {
        Map<String, byte[]> files = new TreeMap<>(trial.outputs());
        files.values().removeIf(file -> Samples.resembles(file, trial.use().input()));
        byte[] stdout = files.remove(Trial.STDOUT);
        String printed = stdout == null ? "" : new String(stdout, ISO_8859_1);
        List<String> names = new ArrayList<>(ResultFiles.likeliestFirst(files));
        names.removeIf(name -> trial.output(name).length == 0);
        names.sort(Comparator.comparing(
                        (String name) -> !name.equals(trial.call().placement().outPath()))
                .thenComparing(name -> !isOfLikelySize(trial.output(name), trial)));
        if (printed.matches("(?s).*[\0-\b].*") || (names.isEmpty() && printed.matches("(?s).*[01]{200}.*"))) {
            names.add(Trial.STDOUT);
        }
        return names.stream()
                .limit(MAX_FILES_TRIED)
                .map(name -> new Encoding(trial, files, name, names.indexOf(name)))
                .toList();
    }

    /** Whether it is worth giving to the decoders, which have had those. */
    boolean isNewAmong(List<Encoding> known) {
        List<Encoding> earlier = known.stream()
                .filter(other -> other.trial.program().equals(trial.program()))
                .filter(other -> other.flaws().doubt() <= flaws().doubt())
                .toList();
        return earlier.size() < MAX_OF_A_PROGRAM
                && earlier.stream()
                        .noneMatch(other -> other.name.equals(name)
                                && other.files.keySet().equals(files.keySet())
                                && other.file().length == file().length);
    }

    Grounds flaws() {
        return trial.flaws().and(Ground.ODD_SIZE, !isOfLikelySize(file(), trial));
    }

    /** A converter also writes what can be read back. So a file must look compressed, or be called so. */
    boolean isMeantAsCompressed() {
        Guess guess = trial.guess();
        // A program may well ignore a word that we made up, and the heading above a call may not be about it.
        Direction says = guess.source() == Ground.MENU
                ? guess.says()
                : Direction.ofWord(guess.source() == Ground.CONVENTION ? "" : guess.word());
        boolean sizeTells = sample().length > MAX_HEAD_BYTES;
        return (sizeTells && isOfLikelySize(file(), trial))
                || !trial.program().standing.has(Ground.UNRELATED_NAME)
                || says.or(trial.program().role) == Direction.ENCODE;
    }

    /** What it shows before any decoder has had it. */
    Proof proof(boolean mustBeHf) {
        boolean meant = isMeantAsCompressed() && !trial.attempt().grounds().has(Ground.SAYS_OTHER_HALF);
        ProofKind evidence = meant ? ProofKind.WROTE : ProofKind.NONE;
        if (mustBeHf && HfFile.read(file()).anatomy().fault().isEmpty() && holdsSample(file())) {
            evidence = ProofKind.VALID_FILE;
        } else if (mustBeHf && isNearlyHf() && followsInput()) {
            evidence = ProofKind.FAULTY_FILE;
        } else if (meant && isDocumented() && followsInput()) {
            evidence = ProofKind.FOLLOWS_INPUT;
        }
        return Proof.of(
                trial,
                name,
                evidence,
                evidence == ProofKind.NONE ? trial.attempt().grounds() : flaws());
    }

    /** A program that also restores the sample in the same run is a demonstration. */
    private boolean isDocumented() {
        return trial.guess().isDocumented()
                && trial.flaws().doubt() == 0
                && !name.equals(Trial.STDOUT)
                && files.keySet().containsAll(trial.result().created().keySet())
                && 3 * file().length > sample().length;
    }

    private boolean followsInput() {
        int size =
                trial.again(Arrays.copyOf(sample(), Samples.SHORT.length / 4)).output(name).length;
        return size > 0 && size < file().length;
    }

    private static boolean isOfLikelySize(byte[] file, Trial trial) {
        int plain = trial.use().input().length;
        return 3 * file.length > plain && file.length < plain + MAX_HEAD_BYTES;
    }

    byte[] file() {
        return trial.output(name);
    }

    byte[] sample() {
        return trial.use().input();
    }

    /** A name that is not text cannot be typed, so the file is given another. */
    String path() {
        return name.isEmpty() || name.contains("\ufffd")
                ? trial.call().placement().outPath()
                : name;
    }

    Map<String, byte[]> otherFiles() {
        Map<String, byte[]> others = new TreeMap<>(files);
        others.keySet().removeIf(other -> other.equals(name) || other.contains("\ufffd") || other.equals(path()));
        return others;
    }

    /** It has the magic number, or would hold the sample if it had. */
    private boolean isNearlyHf() {
        byte[] mended = Arrays.copyOf(file(), Math.max(MAGIC.length, file().length));
        System.arraycopy(MAGIC, 0, mended, 0, MAGIC.length);
        return Arrays.equals(mended, file()) || holdsSample(mended);
    }

    private boolean holdsSample(byte[] file) {
        return Arrays.equals(HfFile.read(file).content(), sample());
    }
}
