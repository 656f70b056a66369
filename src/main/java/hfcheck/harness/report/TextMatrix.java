package hfcheck.harness.report;

import hfcheck.harness.gate.ProgramResult;
import hfcheck.harness.gate.Verdict;
import hfcheck.harness.matrix.Pairing;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The matrix as a table: a row for each encoder, a column for each decoder. */
final class TextMatrix {
    private static final String UNAVAILABLE = "unavailable";

    private TextMatrix() {}

    static String of(Report report, Palette palette) {
        List<ProgramResult> encoders = report.implementations().stream()
                .filter(one -> one.encode() != null || report.showsAbsent(one))
                .toList();
        List<ProgramResult> decoders = report.implementations().stream()
                .filter(one -> one.decode() != null || report.showsAbsent(one))
                .toList();
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(
                "encoder \\ decoder", decoders.stream().map(ProgramResult::name).toList()));
        for (ProgramResult encoder : encoders) {
            rows.add(row(
                    encoder.name(),
                    decoders.stream()
                            .map(decoder -> cell(report, encoder, decoder))
                            .toList()));
        }
        return rows.stream().map(row -> line(row, rows, palette)).collect(Collectors.joining());
    }

    private static List<String> row(String first, List<String> rest) {
        List<String> row = new ArrayList<>(List.of(first));
        row.addAll(rest);
        return row;
    }

    private static String cell(Report report, ProgramResult encoder, ProgramResult decoder) {
        if (encoder.verdict() == Verdict.UNAVAILABLE || decoder.verdict() == Verdict.UNAVAILABLE) {
            return UNAVAILABLE;
        }
        Optional<Pairing> found = report.matrix().stream()
                .filter(one ->
                        one.encoder().equals(encoder.name()) && one.decoder().equals(decoder.name()))
                .findFirst();
        if (found.isEmpty()) {
            return "-";
        }
        Pairing pair = found.get();
        List<String> blame = new ArrayList<>();
        if (pair.encoderFaults() > 0) {
            blame.add("encoder " + pair.encoderFaults());
        }
        if (pair.decoderFaults() > 0) {
            blame.add("decoder " + pair.decoderFaults());
        }
        String score = pair.passed() + "/" + pair.total();
        if (!blame.isEmpty()) {
            return score + " FAIL " + String.join(", ", blame);
        }
        return score + (pair.notRun() > 0 ? ", rest not run" : " ok");
    }

    private static String line(List<String> row, List<List<String>> rows, Palette palette) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < row.size(); i++) {
            int column = i;
            int width = rows.stream()
                    .mapToInt(any -> any.get(column).length())
                    .max()
                    .orElse(0);
            String cell = row.get(i);
            line.append(paint(cell, palette)).append(" ".repeat(width - cell.length() + 3));
        }
        return line.toString().stripTrailing() + "\n";
    }

    private static String paint(String cell, Palette palette) {
        if (cell.endsWith(" ok")) {
            return palette.good(cell);
        } else if (cell.contains(" FAIL ")) {
            return palette.bad(cell);
        }
        return cell.equals(UNAVAILABLE) ? palette.dim(cell) : cell;
    }
}
