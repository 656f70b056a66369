package hfcheck.harness.reproduce;

import hfcheck.harness.diagnosis.Diagnosis.Cause;
import hfcheck.harness.diagnosis.Finding;
import hfcheck.harness.io.FileTree;
import hfcheck.harness.judge.HfFile;
import hfcheck.harness.judge.Role;
import hfcheck.harness.program.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Saves what it takes to see each finding again, in a folder named after its rule.
 *
 * @param folder where the folders go
 * @param shownAs what commands call that place
 */
public record SavedFiles(Path folder, Path shownAs) {
    /** The failing cases, fit for a known-failing list. It also marks a folder as ours to replace. */
    private static final String CASES = "failing-cases.txt";

    public SavedFiles(Path folder) {
        this(folder, folder);
    }

    public SavedFiles within(String name) {
        String safe = name.replaceAll("[^\\p{L}\\p{N}_+-]", "_");
        return new SavedFiles(folder.resolve(safe), shownAs.resolve(safe));
    }

    /** Removes the findings of an earlier run, and nothing else. */
    public void clear() throws IOException {
        if (Files.isDirectory(folder)) {
            try (Stream<Path> children = Files.list(folder)) {
                for (Path child : children.toList()) {
                    if (Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS) && Files.exists(child.resolve(CASES))) {
                        FileTree.delete(child);
                    }
                }
            }
        }
    }

    /** Returns the command that reproduces the finding. */
    public String save(Cause cause, Program program, boolean ownFormat) throws IOException {
        Finding finding = cause.finding();
        String name = finding.rule().id();
        for (int number = 2; Files.exists(folder.resolve(name)); number++) {
            name = finding.rule().id() + "-" + number;
        }
        Path place = Files.createDirectories(folder.resolve(name));
        Files.write(place.resolve(CASES), finding.cases());
        if (finding.role() != Role.DECODER) {
            Files.write(place.resolve(program.savedInputName()), cause.smallest());
            return program.toEncode(shownAs.resolve(name), finding.role() == Role.ROUND_TRIP);
        }
        Files.write(place.resolve(program.savedFileName()), cause.smallest());
        if (!ownFormat && finding.evidence().wanted() != null) {
            Files.write(place.resolve("expected"), HfFile.read(cause.smallest()).content());
        }
        return program.toDecode(shownAs.resolve(name));
    }
}
