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
import java.util.stream.IntStream;

/**
 * What a guessed encoder made of a sample.
 *
 * @param files its outputs, but for those in which the sample can still be read
 * @param name the one of them that is taken for the compressed file
 */
record Encoding(Trial trial, Map<String, byte[]> files, String name) {
    private static final int MAX_FILES_TRIED = 3;
    private static final byte[] MAGIC = Arrays.copyOf(Recipe.of("").bytes(), 4);

    /** One for each output that could be the compressed file, the likeliest first. */
    static List<Encoding> of(Trial trial) {
        Map<String, byte[]> files = new TreeMap<>(trial.outputs());
        files.values().removeIf(file -> Samples.resembles(file, trial.use().input()));
        byte[] stdout = files.remove(Trial.STDOUT);
        List<String> names = new ArrayList<>(ResultFiles.likeliestFirst(files));
        names.removeIf(name -> trial.output(name).length == 0);
        names.sort(Comparator.comparing(
                        (String name) -> !name.equals(trial.call().placement().outPath()))
                .thenComparing(name -> !isOfLikelySize(trial.output(name), trial)));
        boolean binary =
                stdout != null && IntStream.range(0, stdout.length).anyMatch(i -> stdout[i] >= 0 && stdout[i] < '\t');
        boolean bits = stdout != null && new String(stdout, ISO_8859_1).matches("(?s).*[01]{200}.*");
        if (binary || (bits && names.isEmpty())) {
            names.add(Trial.STDOUT);
        }
        return names.stream()
                .limit(MAX_FILES_TRIED)
                .map(name -> new Encoding(trial, files, name))
                .toList();
    }

    private static boolean isOfLikelySize(byte[] file, Trial trial) {
        int plain = trial.use().input().length;
        return 3 * file.length > plain && file.length < plain + 1500;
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

    boolean isOfLikelySize() {
        return isOfLikelySize(file(), trial);
    }

    boolean isValidHf() {
        HfFile read = HfFile.read(file());
        return read.anatomy().fault().isEmpty() && Arrays.equals(read.content(), sample());
    }

    /** It has the magic number, or would hold the sample if it had. */
    boolean isNearlyHf() {
        byte[] mended = Arrays.copyOf(file(), Math.max(MAGIC.length, file().length));
        System.arraycopy(MAGIC, 0, mended, 0, MAGIC.length);
        return Arrays.equals(mended, file())
                || Arrays.equals(HfFile.read(mended).content(), sample());
    }
}
