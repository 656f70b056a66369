package hfcheck.harness.report;

import hfcheck.harness.gate.ProgramResult;
import hfcheck.harness.matrix.Pairing;
import java.util.List;

/**
 * The results of one run. Its JSON form is a public interface: fields may be added, never renamed or removed.
 *
 * @param format {@code hf}, or {@code own} for programs with a private format
 * @param passed whether the gate passes
 * @param strict whether advice fails the gate
 * @param problems reasons other than findings for which the gate fails, as sentences
 * @param matrix one entry for each ordered pair of an available encoder and decoder
 */
public record Report(
        String format,
        boolean passed,
        boolean strict,
        List<String> problems,
        List<ProgramResult> implementations,
        List<Pairing> matrix) {}
