package hfcheck.harness.classroom;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import hfcheck.harness.intake.unpack.Packing;
import hfcheck.harness.intake.unpack.RawNames;
import hfcheck.harness.text.BadInput;
import hfcheck.harness.text.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a class's folder holds.
 *
 * @param ignored what is no submission, each with the reason
 */
record Submissions(List<Submission> submissions, List<String> ignored) {
    private static final int MAX_SLUG = 60;

    /**
     * One archive or folder.
     *
     * @param name unique in the class, and safe to print
     * @param slug the name of its folder of results: unique even where case and accents do not count
     */
    record Submission(Path path, String file, String name, String slug) {}

    static Submissions of(Path folder, Path out) throws IOException {
        List<Path> paths = new ArrayList<>();
        List<String> ignored = new ArrayList<>();
        try (Stream<Path> children = Files.list(folder)) {
            for (Path path : children.sorted().toList()) {
                String file = fileName(path);
                if (file.startsWith(".") || file.equals("__MACOSX") || path.equals(out) || Results.areIn(path)) {
                    continue;
                }
                if (out.startsWith(path)) {
                    ignored.add(file + ": it holds the results");
                } else if (Files.isSymbolicLink(path)) {
                    ignored.add(file + ": links are not followed");
                } else if (Files.isDirectory(path) || isArchive(path)) {
                    paths.add(path);
                } else {
                    ignored.add(file + ": neither an archive nor a folder");
                }
            }
        }
        if (paths.isEmpty()) {
            throw new BadInput(folder + " holds no archive and no folder");
        }
        paths.sort(Comparator.comparing(path -> slug(stem(path))));
        return new Submissions(name(paths), ignored);
    }

    /** A file that we may not read could be anyone's work, and must show as not judged. */
    private static boolean isArchive(Path path) throws IOException {
        return Files.isRegularFile(path, NOFOLLOW_LINKS) && (!Files.isReadable(path) || Packing.isArchive(path));
    }

    private static List<Submission> name(List<Path> paths) {
        Map<String, Long> stems = paths.stream().collect(groupingBy(Submissions::stem, counting()));
        Map<String, Long> slugs = paths.stream().collect(groupingBy(path -> slug(stem(path)), counting()));
        Set<String> taken = new HashSet<>();
        List<Submission> submissions = new ArrayList<>();
        for (Path path : paths) {
            String wanted = stems.getOrDefault(stem(path), 0L) > 1 ? fileName(path) : stem(path);
            String name = wanted;
            for (int number = 2; !taken.add(name); number++) {
                name = wanted + " (" + number + ")";
            }
            String slug = slug(stem(path));
            if (slugs.getOrDefault(slug, 0L) > 1) {
                // No plain slug has an underscore.
                slug += "_"
                        + new Fingerprint()
                                .add(RawNames.of(path))
                                .add(name)
                                .hex()
                                .substring(0, 8);
            }
            submissions.add(new Submission(path, fileName(path), name, slug));
        }
        return submissions;
    }

    private static String fileName(Path path) {
        return Printable.line(Normalizer.normalize(RawNames.of(path), Normalizer.Form.NFC));
    }

    private static String stem(Path path) {
        return Packing.SUFFIXES.matcher(fileName(path)).replaceFirst("");
    }

    private static String slug(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-");
        String slug = plain.substring(0, Math.min(plain.length(), MAX_SLUG)).replaceAll("^-|-$", "");
        return slug.isEmpty() ? "submission" : slug;
    }
}
