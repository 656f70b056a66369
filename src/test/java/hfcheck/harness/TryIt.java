package hfcheck.harness;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import hfcheck.format.Rule;
import hfcheck.harness.cases.Recipe;
import hfcheck.harness.diagnosis.Finding;
import hfcheck.harness.judge.HfFile;
import hfcheck.harness.judge.Role;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs a finding's command as a user would, and checks what they would see without asking the judges. */
public final class TryIt {
    private TryIt() {}

    public static void assertShows(Finding finding) throws IOException, InterruptedException {
        assertThat(finding.notes()).noneMatch(note -> note.contains("tries") || note.contains("did not show"));
        assertThat(finding.reproduce()).startsWith("sh ");
        Path place = Path.of(finding.reproduce().substring(3).replace("'", "")).getParent();
        Map<Path, String> saved = contents(place);
        Path log = Files.createTempFile("try", ".log");
        Process process = new ProcessBuilder("sh", "-c", finding.reproduce())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        boolean ended = process.waitFor(finding.rule() == Rule.TIMEOUT ? 1 : 60, TimeUnit.SECONDS);
        Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList()
                .forEach(ProcessHandle::destroyForcibly);
        String printed = Files.readString(log, ISO_8859_1);
        Files.delete(log);

        assertThat(ended).as(printed).isEqualTo(finding.rule() != Rule.TIMEOUT);
        assertThat(contents(place)).containsAllEntriesOf(saved);
        if (ended) {
            assertThat(shows(finding, place, printed))
                    .as("%s%n%s", finding.reproduce(), printed)
                    .isTrue();
        }
    }

    private static boolean shows(Finding finding, Path place, String printed) throws IOException {
        boolean exitsZero = printed.contains("exit status 0");
        return switch (finding.rule()) {
            case CRASH ->
                Pattern.compile("exit status 13[469]|exception|Traceback")
                        .matcher(printed)
                        .find();
            case OUTPUT_LIMIT ->
                Pattern.compile("It wrote \\d{7,} bytes").matcher(printed).find();
            case EXIT_STATUS -> exitsZero == finding.summary().contains("status 0");
            default -> {
                if (finding.role() == Role.ENCODER) {
                    yield isWrongFile(place);
                }
                yield finding.rule() == Rule.CONTENT
                        ? printed.contains("The output is wrong") || !exitsZero
                        : exitsZero;
            }
        };
    }

    private static boolean isWrongFile(Path place) throws IOException {
        if (Files.notExists(place.resolve("input.hf"))) {
            return true;
        }
        HfFile file = HfFile.read(Files.readAllBytes(place.resolve("input.hf")));
        Recipe right = Recipe.of(Files.readAllBytes(place.resolve("input")));
        return file.anatomy().fault().isPresent()
                || !Arrays.equals(file.content(), right.content())
                || file.recipe().withHead(new byte[0]).codesEnd() > right.codesEnd();
    }

    private static Map<Path, String> contents(Path folder) throws IOException {
        Map<Path, String> contents = new HashMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(file, Files.readString(file, ISO_8859_1));
            }
        }
        return contents;
    }
}
