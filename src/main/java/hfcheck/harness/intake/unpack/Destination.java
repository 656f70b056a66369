package hfcheck.harness.intake.unpack;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import hfcheck.harness.text.Shown;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.text.Normalizer;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The folder that entries are written to, and all the rules for them.
 *
 * <p>Nothing is written under a link. A link's target is some {@code ..}, no more than its depth, and then only names.
 * So every link ends inside the folder, whatever other links it passes through.
 */
final class Destination {
    static final long MAX_BYTES = 128L << 20;
    static final int MAX_FILES = 10_000;

    /** Counts what is dropped too. */
    private static final int MAX_ENTRIES = 100_000;

    private static final int MAX_DEPTH = 40;
    private static final int MAX_NAME_BYTES = 255;
    private static final int MAX_PATH_BYTES = 700;

    /** What archivers, editors and build tools leave behind. Much of it holds links to the author's own machine. */
    private static final Pattern LEFTOVER = Pattern.compile(
            "__MACOSX|\\._.*|\\.#.*|\\.DS_Store|\\.git|_build|_opam|\\.?venv|__pycache__|Thumbs\\.db|desktop\\.ini");

    /** One time for all, so that what make does cannot depend on the order of the entries. */
    private static final FileTime MODIFIED = FileTime.from(Instant.parse("2020-01-01T00:00:00Z"));

    private final Path root;
    private long bytes;
    private int files;
    private int entries;

    Destination(Path root) throws IOException {
        this.root = Files.createDirectory(root);
    }

    static boolean isLeftover(String name) {
        return LEFTOVER.matcher(name).matches();
    }

    void folder(String name) throws IOException {
        if (admits(name)) {
            makeFolders(names(name), name);
        }
    }

    void file(String name, InputStream content) throws IOException {
        if (admits(name)) {
            Path file = vacate(name);
            bytes += Bounded.copy(content, file, MAX_BYTES - bytes, "it unpacks to over " + (MAX_BYTES >> 20) + " MiB");
            Files.setLastModifiedTime(file, MODIFIED);
            if (isProgram(file)) {
                file.toFile().setExecutable(true);
            }
        }
    }

    void symbolicLink(String name, String target) throws IOException {
        if (!admits(name) || (target.startsWith("/") && target.contains("/_build/"))) {
            // The second is ocamlbuild's link to its product, which the build makes again.
            return;
        }
        List<String> steps = split(target);
        long climbs = steps.stream().takeWhile(".."::equals).count();
        if (isAbsolute(target)
                || target.isEmpty()
                || climbs >= names(name).size()
                || steps.lastIndexOf("..") >= climbs) {
            throw refusal(name, "is a link that may lead out of the folder");
        }
        Files.createSymbolicLink(vacate(name), Path.of(steps.isEmpty() ? "." : String.join("/", steps)));
    }

    /** It becomes a copy. */
    void hardLink(String name, String target) throws IOException {
        if (!admits(name)) {
            return;
        }
        List<String> steps = split(target);
        if (isAbsolute(target) || steps.contains("..")) {
            throw refusal(name, "is a link that may lead out of the folder");
        } else if (steps.equals(names(name)) || steps.stream().anyMatch(Destination::isLeftover)) {
            return;
        }
        Path original = root.resolve(String.join("/", steps));
        if (!Files.isRegularFile(original)) {
            throw refusal(name, "is a link to a file that the archive lacks");
        }
        try (InputStream content = Files.newInputStream(original)) {
            file(name, content);
        }
    }

    void special(String name) throws Unreadable {
        if (admits(name)) {
            throw refusal(name, "is a device, a pipe or a socket");
        }
    }

    private boolean admits(String name) throws Unreadable {
        if (++entries > MAX_ENTRIES) {
            throw tooMany(MAX_ENTRIES);
        }
        return names(name).stream().noneMatch(Destination::isLeftover);
    }

    /** The place for a file or a link. Of two entries with one name the later wins, as it does for tar. */
    private Path vacate(String name) throws IOException {
        List<String> names = names(name);
        if (names.isEmpty()) {
            throw new Unreadable("a file in it has no name");
        }
        Path place = makeFolders(names.subList(0, names.size() - 1), name).resolve(names.get(names.size() - 1));
        if (Files.isDirectory(place, NOFOLLOW_LINKS)) {
            throw refusal(name, "is both a folder and a file");
        }
        Files.deleteIfExists(place);
        countFile();
        return place;
    }

    private Path makeFolders(List<String> names, String entry) throws IOException {
        Path folder = root;
        for (String name : names) {
            folder = folder.resolve(name);
            if (!Files.exists(folder, NOFOLLOW_LINKS)) {
                countFile();
                Files.createDirectory(folder);
            } else if (!Files.isDirectory(folder, NOFOLLOW_LINKS)) {
                throw refusal(entry, "lies under a link or a file");
            }
        }
        return folder;
    }

    private void countFile() throws Unreadable {
        if (++files > MAX_FILES) {
            throw tooMany(MAX_FILES);
        }
    }

    private static List<String> names(String path) throws Unreadable {
        List<String> names = split(path);
        if (isAbsolute(path) || names.contains("..")) {
            throw refusal(path, "is a path that leads out of the folder");
        }
        return names;
    }

    private static List<String> split(String path) throws Unreadable {
        // macOS stores accents apart from their letters, while a makefile has them composed.
        String clean = Normalizer.normalize(path, Normalizer.Form.NFC).replaceAll("[\\p{Cntrl}\\p{Cs}]", "_");
        List<String> names = Arrays.stream(clean.split("[/\\\\]"))
                .filter(name -> !name.isEmpty() && !name.equals("."))
                .toList();
        if (names.size() > MAX_DEPTH
                || length(clean) > MAX_PATH_BYTES
                || names.stream().anyMatch(name -> length(name) > MAX_NAME_BYTES)) {
            throw refusal(path, "is too long a path");
        }
        return names;
    }

    private static int length(String text) {
        return text.getBytes(StandardCharsets.UTF_8).length;
    }

    private static boolean isAbsolute(String path) {
        return path.matches("(?s)([A-Za-z]:)?[/\\\\].*");
    }

    /** Stored run bits say little: zip loses them, and Windows sets them on everything. */
    private static boolean isProgram(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            String start = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
            return start.startsWith("#!")
                    || start.equals("\u007fELF")
                    || file.toString().endsWith(".sh");
        }
    }

    private static Unreadable tooMany(int limit) {
        return new Unreadable("it holds over " + Shown.number(limit) + " files and folders");
    }

    static Unreadable refusal(String name, String why) {
        return new Unreadable("'" + Shown.name(name) + "' " + why);
    }
}
