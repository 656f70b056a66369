package hfcheck.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.Jazzer;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Fuzzes each target for an equal share of {@code fuzz.seconds}. Only {@code mvn -Pfuzz} runs this class.
 *
 * <p>Jazzer fuzzes one target in the life of a JVM, so each gets its own.
 */
class Campaign {
    private static final Path WORK = Path.of("target", "fuzz");
    private static final Pattern RUNS = Pattern.compile("stat::number_of_executed_units: (\\d+)");
    private static final int SECONDS_PER_INPUT = 20;

    /** Detectors for faults that a codec cannot have. Installing them takes seconds in each JVM. */
    private static final String UNUSED_HOOKS = Stream.of(
                    "ClojureLangHooks",
                    "Deserialization",
                    "ExpressionLanguageInjection",
                    "FilePathTraversal",
                    "LdapInjection",
                    "NamingContextLookup",
                    "OsCommandInjection",
                    "ReflectiveCall",
                    "RegexInjection",
                    "RegexRoadblocks",
                    "ScriptEngineInjection",
                    "ServerSideRequestForgery",
                    "SqlInjection",
                    "TemplateInjection",
                    "UnsafeSanitizer",
                    "XPathInjection",
                    "XmlParserSsrfGuidance")
            .map(name -> "com.code_intelligence.jazzer.sanitizers." + name)
            .collect(Collectors.joining(File.pathSeparator));

    static List<Target> targets() {
        String only = System.getProperty("fuzz.only", "");
        List<Target> chosen = Arrays.stream(Target.values())
                .filter(target -> only.isEmpty() || List.of(only.split(",")).contains(target.toString()))
                .toList();
        assertThat(chosen)
                .as("fuzz.only must name some of %s", List.of(Target.values()))
                .isNotEmpty();
        return chosen;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("targets")
    void findsNothing(Target target) throws Exception {
        int seconds =
                Math.max(1, Integer.getInteger("fuzz.seconds", 35) / targets().size());
        Path log = Files.createDirectories(WORK).resolve(target + ".log");
        int status = runJazzer(target, seconds, log);
        String output = Files.readString(log, ISO_8859_1);

        assertThat(status)
                .withFailMessage("%s: see %s and %s%n%s", target, target.findings(), log, summary(output))
                .isZero();
        Matcher runs = RUNS.matcher(output);
        assertThat(runs.find()).as("Jazzer's closing figures in %s", log).isTrue();
        assertThat(Long.parseLong(runs.group(1))).as("inputs tried").isPositive();
        System.out.printf("%-12s %,10d inputs in %d s, no finding%n", target, Long.parseLong(runs.group(1)), seconds);
    }

    private static int runJazzer(Target target, int seconds, Path log) throws IOException, InterruptedException {
        Files.createDirectories(target.findings());
        Process jazzer = new ProcessBuilder(command(target, seconds))
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(jazzer.waitFor(seconds + 300L, TimeUnit.SECONDS))
                    .as("Jazzer ends")
                    .isTrue();
            return jazzer.exitValue();
        } finally {
            jazzer.destroyForcibly();
            if (PathUtils.isEmptyDirectory(target.findings())) {
                Files.delete(target.findings());
            }
        }
    }

    private static List<String> command(Target target, int seconds) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:+UseSerialGC",
                "-XX:-OmitStackTraceInFastThrow",
                "-D" + JazzerEntry.PROPERTY + "=" + target.name(),
                "-cp",
                System.getProperty("java.class.path"),
                Jazzer.class.getName(),
                "--target_class=" + JazzerEntry.class.getName(),
                "--instrumentation_includes=hfcheck.**",
                "--custom_hook_includes=hfcheck.**",
                "--disabled_hooks=" + UNUSED_HOOKS,
                "--reproducer_path=" + WORK,
                "-artifact_prefix=" + target.findings() + "/",
                "-dict=" + Path.of("fuzz", "formats.dict"),
                // The heap has its own limit, and libFuzzer would count the peak memory of the JVM that starts it.
                "-rss_limit_mb=0",
                "-max_total_time=" + seconds,
                "-timeout=" + SECONDS_PER_INPUT,
                "-report_slow_units=" + SECONDS_PER_INPUT,
                "-print_final_stats=1"));
        // New inputs go to the first folder, so the ones under version control are only read.
        command.add(Files.createDirectories(WORK.resolve(target.toString())).toString());
        Stream.of(target.seeds(), target.findings())
                .filter(Files::isDirectory)
                .forEach(folder -> command.add(folder.toString()));
        return command;
    }

    private static String summary(String output) {
        int finding = output.indexOf("== Java Exception");
        return output.substring(finding >= 0 ? finding : Math.max(0, output.length() - 2000));
    }
}
