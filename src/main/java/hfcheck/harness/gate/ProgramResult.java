package hfcheck.harness.gate;

import hfcheck.harness.diagnosis.Finding;
import hfcheck.harness.matrix.CaseResult;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The results for one program.
 *
 * @param description what its manifest says that it is
 * @param reason why it is unavailable; may run over several lines
 * @param runner {@code in-process}, {@code local} or {@code container}
 * @param encode how its encoder was called; null if it has none, and then that half is not judged
 * @param decode the same for its decoder
 * @param notes sentences on how it was built, and on why it is called as it is
 * @param findings "must" findings first
 */
public record ProgramResult(
        String name,
        @Nullable String description,
        Verdict verdict,
        @Nullable String reason,
        @Nullable String runner,
        @Nullable String encode,
        @Nullable String decode,
        List<String> notes,
        List<Finding> findings,
        List<CaseResult> cases) {

    public static ProgramResult unavailable(String name, @Nullable String description, String reason) {
        return new ProgramResult(
                name, description, Verdict.UNAVAILABLE, reason, null, null, null, List.of(), List.of(), List.of());
    }

    public long count(CaseResult.Status status) {
        return cases.stream().filter(result -> result.status() == status).count();
    }
}
