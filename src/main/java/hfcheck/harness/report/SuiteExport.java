package hfcheck.harness.report;

import hfcheck.format.HuffFormatException;
import hfcheck.harness.cases.Case;
import hfcheck.harness.cases.Recipe;
import hfcheck.harness.cases.Suite;
import hfcheck.harness.judge.HfFile;
import hfcheck.harness.text.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes a suite as plain files, with an index of what is expected of each, for tests in any language. */
public final class SuiteExport {
    private static final String INDEX = "index.tsv";
    private static final String NONE = "-";

    private SuiteExport() {}

    /** Returns the number of cases written. */
    public static int write(Suite suite, Path folder) throws IOException {
        Files.createDirectories(folder);
        try (Stream<Path> children = Files.list(folder)) {
            if (children.findAny().isPresent() && Files.notExists(folder.resolve(INDEX))) {
                throw new BadInput(folder + " is not empty and holds no earlier export");
            }
        }
        List<String> index = new ArrayList<>();
        index.add(String.join("\t", "case", "give", "demand", "expected", "code_bits", "rule", "byte", "bit"));
        for (Case one : suite.cases()) {
            // A case about how the files lie is more than its bytes.
            if (!(one instanceof Case.Laid)) {
                index.add(one.name() + "\t" + String.join("\t", write(one, folder)));
            }
        }
        Files.write(folder.resolve(INDEX), index);
        return index.size() - 1;
    }

    private static List<String> write(Case one, Path folder) throws IOException {
        byte[] data = one.data().get();
        if (one instanceof Case.Input) {
            Recipe ours = Recipe.of(data);
            String bits = String.valueOf(ours.codesEnd() - ours.treeEnd());
            return List.of(save(folder, one.name() + ".in", data), "encode", NONE, bits, NONE, NONE, NONE);
        }
        HfFile file = HfFile.read(data);
        String given = save(folder, one.name() + ".hf", data);
        Optional<HuffFormatException> fault = file.anatomy().fault();
        if (fault.isEmpty()) {
            String expected = save(folder, one.name() + ".expected", file.content());
            return List.of(given, file.demand().toString(), expected, NONE, NONE, NONE, NONE);
        }
        return List.of(
                given,
                file.demand().toString(),
                NONE,
                NONE,
                fault.get().rule().id(),
                String.valueOf(fault.get().byteOffset()),
                String.valueOf(fault.get().bitOffset()));
    }

    private static String save(Path folder, String name, byte[] data) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
        Files.write(file, data);
        return name;
    }
}
