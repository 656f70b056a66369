package hfcheck.cli;

import hfcheck.harness.classroom.Row;
import hfcheck.harness.classroom.Summary;
import hfcheck.harness.report.JsonReport;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A folder of submissions, a folder of results, and {@code hfcheck class} between them. */
record ClassFolders(Path in, Path out) {
    /** What the command printed on both streams. */
    record Ended(int status, String printed) {}

    static ClassFolders under(Path folder) throws IOException {
        return new ClassFolders(Files.createDirectory(folder.resolve("handed-in")), folder.resolve("results"));
    }

    void handIn(String file, byte[] content) throws IOException {
        Files.write(in.resolve(file), content);
    }

    /** The options are separated by spaces. */
    List<String> arguments(String options) {
        List<String> words = new ArrayList<>(List.of("class", in.toString(), "--out", out.toString()));
        words.addAll(List.of(options.split(" ")));
        return words;
    }

    Ended run(String options) {
        StringWriter printed = new StringWriter();
        PrintWriter writer = new PrintWriter(printed);
        int status = Hfcheck.commandLine()
                .setOut(writer)
                .setErr(writer)
                .execute(arguments(options).toArray(String[]::new));
        return new Ended(status, printed.toString());
    }

    Summary summary() throws IOException {
        return JsonReport.MAPPER.readValue(out.resolve("class.json").toFile(), Summary.class);
    }

    Row row(String name) throws IOException {
        return summary().submissions().stream()
                .filter(row -> row.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    Path page(String name) throws IOException {
        return out.resolve(row(name).page());
    }
}
