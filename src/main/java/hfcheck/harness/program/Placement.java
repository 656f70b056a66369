package hfcheck.harness.program;

import java.util.List;
import java.util.Map;

/**
 * Where a call's files lie. Paths start from the top of the job's folder, and so do the names of what it creates.
 *
 * @param folder where the program is started: empty, or a path that ends in a slash
 * @param storedAs where the input is put; a program that opens a name of its own choice may need several
 * @param in what {@code {in}} stands for
 * @param out what {@code {out}} stands for
 * @param companions the program's own data files, and the folders that it writes to, whose names end in a slash
 */
public record Placement(String folder, List<String> storedAs, String in, String out, Map<String, byte[]> companions) {
    /** With a suffix, for programs that cut a name at its dot. */
    public static final String PLAIN_NAME = "data.txt";

    public static final String COMPRESSED_NAME = PLAIN_NAME + ".hf";
    public static final Placement TO_ENCODE = of(PLAIN_NAME, COMPRESSED_NAME);
    public static final Placement TO_DECODE = of(COMPRESSED_NAME, PLAIN_NAME);

    public static Placement of(String in, String out) {
        return new Placement("", List.of(in), in, out, Map.of());
    }

    public Placement with(Map<String, byte[]> otherCompanions) {
        return new Placement(folder, storedAs, in, out, otherCompanions);
    }

    public Placement storedAs(List<String> paths) {
        return new Placement(folder, paths, in, out, companions);
    }

    /** The path of the file that {@code {out}} names. */
    public String outPath() {
        return folder + out;
    }
}
