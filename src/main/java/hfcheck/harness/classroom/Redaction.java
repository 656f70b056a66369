package hfcheck.harness.classroom;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import hfcheck.harness.gate.ProgramResult;
import hfcheck.harness.report.JsonReport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Keeps the instructor's paths out of what is handed back. Build logs and stack traces would name them. */
final class Redaction {
    private final Pattern paths;

    /** There must be at least one folder. */
    Redaction(List<Path> folders) {
        paths = Pattern.compile(folders.stream()
                .map(folder -> folder.toAbsolutePath().toString())
                .sorted(Comparator.comparing(String::length).reversed())
                .map(Pattern::quote)
                .collect(Collectors.joining("|", "(?<![\\w.])(?:", ")(?![\\w-])")));
    }

    String of(String text) {
        return paths.matcher(text).replaceAll("[...]");
    }

    /** Also gives the program the submission's name. */
    ProgramResult of(ProgramResult program, String name) throws IOException {
        ObjectNode tree = JsonReport.MAPPER.valueToTree(program);
        for (JsonNode evidence : tree.findParents("message")) {
            ((ObjectNode) evidence).put("message", of(evidence.get("message").asText()));
        }
        ArrayNode notes = tree.putArray("notes");
        program.notes().forEach(note -> notes.add(of(note)));
        return JsonReport.MAPPER.treeToValue(tree.put("name", name), ProgramResult.class);
    }
}
