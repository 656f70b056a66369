package hfcheck.harness.classroom;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import hfcheck.harness.classroom.SubmissionPages.Done;
import hfcheck.harness.text.BadInput;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** The pages to hand back, named so that the platform that gave the submissions takes them as feedback. */
final class FeedbackZip {
    /** Tells our file from one that the instructor put there. */
    private static final String COMMENT = "Written by hfcheck class";

    private final Results results;
    private final Path file;
    private final boolean wanted;

    /** An earlier one is removed at once: it must not be uploaded after a run that was stopped. */
    FeedbackZip(Results results, Submissions handedIn) throws IOException {
        this.results = results;
        this.file = results.folder().resolve(Summary.FEEDBACK);
        this.wanted = handedIn.submissions().stream().anyMatch(one -> one.platform() != null);
        if (isOurs(file)) {
            Files.delete(file);
        } else if (wanted && Files.exists(file, NOFOLLOW_LINKS)) {
            throw new BadInput("--out: " + file + " is in the way, and no earlier run wrote it");
        }
    }

    private static boolean isOurs(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return COMMENT.equals(zip.getComment());
        } catch (IOException absentOrForeign) {
            return false;
        }
    }

    void write(List<Done> all) throws IOException {
        if (!wanted) {
            return;
        }
        Path draft = results.draftOf(Summary.FEEDBACK);
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
            zip.setComment(COMMENT);
            for (Done done : all) {
                // Our own failure is no feedback.
                if (done.row().outcome() != Outcome.NOT_JUDGED) {
                    add(done, zip);
                }
            }
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }

    private void add(Done done, ZipOutputStream zip) throws IOException {
        Path page = results.folder().resolve(done.row().page());
        Path folder = page.resolveSibling("");
        boolean hasFiles = Files.exists(folder.resolve("findings")) || Files.exists(folder.resolve("build.log"));
        for (String prefix : done.submission().feedbackPrefixes()) {
            zip.putNextEntry(new ZipEntry(prefix + "hfcheck-report.html"));
            Files.copy(page, zip);
            if (hasFiles) {
                zip.putNextEntry(new ZipEntry(prefix + "hfcheck-files.zip"));
                zip.write(packed(folder));
            }
        }
    }

    /** Canvas keeps no folders. */
    private static byte[] packed(Path folder) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes);
                Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.filter(Files::isRegularFile).sorted().toList()) {
                zip.putNextEntry(new ZipEntry(folder.relativize(path).toString()));
                Files.copy(path, zip);
            }
        }
        return bytes.toByteArray();
    }
}
