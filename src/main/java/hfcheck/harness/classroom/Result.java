package hfcheck.harness.classroom;

import com.fasterxml.jackson.annotation.JsonProperty;
import hfcheck.harness.gate.ProgramResult;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of one submission: its {@code result.json}.
 *
 * @param fingerprint of the submission and the settings; null for a result that must not be used again
 */
record Result(
        @Nullable String fingerprint,
        Row summary,
        ProgramResult implementation,
        @JsonProperty("specimens") RecordedFiles recorded) {}
