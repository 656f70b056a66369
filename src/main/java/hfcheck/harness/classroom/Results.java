package hfcheck.harness.classroom;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import hfcheck.harness.classroom.Submissions.Submission;
import hfcheck.harness.io.FileTree;
import hfcheck.harness.io.WholeFile;
import hfcheck.harness.report.JsonReport;
import hfcheck.harness.text.BadInput;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The folder of results, locked for one run. A submission's folder is drafted elsewhere and renamed into place, so it
 * is whole or absent however the run ends.
 *
 * <pre>
 * index.html, class.csv, class.json, feedback.zip
 * pages/SLUG/              to hand back
 * manifests/NAME.toml      drafts, for the submissions that were not judged
 * .hfcheck-class/work/     sources and drafts, emptied by each run
 * .hfcheck-class/matrix/   finished columns
 * </pre>
 */
final class Results implements AutoCloseable {
    static final String PAGE = "index.html";
    static final String CSV = "class.csv";
    static final String JSON = "class.json";
    static final String RESULT = "result.json";

    private static final String PAGES = "pages";
    private static final String STATE = ".hfcheck-class";

    private final Path folder;
    private final Path work;
    private final FileChannel lock;

    Results(Path folder) throws IOException {
        this.folder = folder;
        for (String name : List.of(PAGE, CSV, JSON, PAGES)) {
            if (!areIn(folder) && Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                throw new BadInput("--out: " + folder.resolve(name) + " is in the way, and no earlier run wrote it");
            }
        }
        Path state = Files.createDirectories(folder.resolve(STATE));
        work = state.resolve("work");
        lock = FileChannel.open(state.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (!tryLock()) {
            lock.close();
            throw new BadInput("--out: another run is writing to " + folder);
        }
        FileTree.delete(work);
        Files.createDirectories(work);
        Files.createDirectories(folder.resolve(PAGES));
    }

    /** The system releases the lock even if we are killed. */
    private boolean tryLock() throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldHere) {
            return false;
        }
    }

    static boolean areIn(Path folder) {
        return Files.isDirectory(folder.resolve(STATE)) && Files.isRegularFile(folder.resolve(STATE + "/lock"));
    }

    /** Whether a run could delete this path. */
    static boolean wouldOwn(Path folder, Path path) {
        return path.equals(folder) || path.startsWith(folder.resolve(PAGES)) || path.startsWith(folder.resolve(STATE));
    }

    static String pageOf(Submission submission) {
        return PAGES + "/" + submission.slug() + "/" + PAGE;
    }

    Path folder() {
        return folder;
    }

    Path resultOf(Submission submission) {
        return folderOf(submission).resolve(RESULT);
    }

    Path columnOf(Submission submission) {
        return folder.resolve(STATE).resolve("matrix").resolve(submission.slug() + ".json");
    }

    Path copyOfDraft(Submission submission) {
        return folder.resolve(STATE).resolve("drafts").resolve(submission.slug());
    }

    private Path folderOf(Submission submission) {
        return folder.resolve(PAGES).resolve(submission.slug());
    }

    /** The name has a dot, which no slug has. */
    Path draftOf(String file) {
        return work.resolve(file);
    }

    /** An empty folder, deleted on closing. */
    WorkFolder workFolder(Submission submission) throws IOException {
        return new WorkFolder(Files.createDirectory(work.resolve(submission.slug())));
    }

    record WorkFolder(Path folder) implements AutoCloseable {
        Path newFolder(String name) throws IOException {
            FileTree.delete(folder.resolve(name));
            return Files.createDirectory(folder.resolve(name));
        }

        @Override
        public void close() throws IOException {
            FileTree.delete(folder);
        }
    }

    void publish(Submission submission, Path draft) throws IOException {
        Path place = folderOf(submission);
        if (Files.exists(place, LinkOption.NOFOLLOW_LINKS)) {
            Files.move(place, draft.resolveSibling("replaced"), ATOMIC_MOVE);
        }
        Files.move(draft, place, ATOMIC_MOVE);
    }

    /** Removes the pages of submissions that are gone, so that none is handed back by mistake. */
    void keepOnly(List<Submission> submissions) throws IOException {
        Set<Path> current = submissions.stream().map(this::folderOf).collect(Collectors.toSet());
        try (Stream<Path> pages = Files.list(folder.resolve(PAGES))) {
            for (Path page : pages.toList()) {
                if (!current.contains(page) && Files.exists(page.resolve(RESULT))) {
                    FileTree.delete(page);
                }
            }
        }
    }

    /** Empty if the file is missing or damaged: its work is then done again. */
    static <T> Optional<T> read(Path file, Class<T> type) {
        try {
            return Optional.ofNullable(JsonReport.MAPPER.readValue(Files.readAllBytes(file), type));
        } catch (IOException unusable) {
            return Optional.empty();
        }
    }

    static void write(Path file, Object value) throws IOException {
        WholeFile.write(file, JsonReport.MAPPER.writeValueAsBytes(value));
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
