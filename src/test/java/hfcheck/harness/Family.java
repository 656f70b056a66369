package hfcheck.harness;

import static org.assertj.core.api.Assertions.assertThat;

import hfcheck.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The right and faulty C programs under src/test/resources/family, as listed in its members.tsv. */
public final class Family {
    private static final Path SOURCES = Path.of("src", "test", "resources", "family");
    private static final Path BINARY = Path.of("target", "family", "family").toAbsolutePath();
    private static boolean built;

    /** Each of the findings reads {@code role:rule|rule:level}. */
    public record Member(String name, String quirks, List<String> findings, boolean large, String description) {
        /** The words that start it. */
        public List<String> command() throws IOException, InterruptedException {
            return List.of("env", "QUIRKS=" + (quirks.equals("-") ? "" : quirks), binary().toString());
        }

        /** Writes a script that starts it, as a student's program. */
        public Path install(Path folder) throws IOException, InterruptedException {
            Files.copy(binary(), folder.resolve("family"));
            Path script = folder.resolve("program");
            Files.writeString(script, "#!/bin/sh\nexport " + command().get(1) + "\nexec \"${0%/*}/family\" \"$@\"\n");
            assertThat(script.toFile().setExecutable(true)).isTrue();
            return script;
        }

        @Override
        public String toString() {
            return name;
        }
    }

    private Family() {}

    public static List<Member> members() throws IOException {
        return Files.readAllLines(SOURCES.resolve("members.tsv")).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split("\t"))
                .map(row -> new Member(
                        row[0],
                        row[1],
                        row[2].equals("-") ? List.of() : List.of(row[2].split(" ")),
                        row[3].equals("large"),
                        row[4]))
                .toList();
    }

    public static Member named(String name) throws IOException {
        return members().stream()
                .filter(member -> member.name.equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static synchronized Path binary() throws IOException, InterruptedException {
        Needs.tool("cc");
        if (!built) {
            Files.createDirectories(BINARY.getParent());
            List<String> command = new ArrayList<>(List.of("cc", "-O2", "-o", BINARY.toString()));
            try (Stream<Path> files = Files.list(SOURCES)) {
                files.map(Path::toString).filter(file -> file.endsWith(".c")).forEach(command::add);
            }
            Process compiler =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            String log = new String(compiler.getInputStream().readAllBytes());
            assertThat(compiler.waitFor()).as(log).isZero();
            built = true;
        }
        return BINARY;
    }
}
