/**
 * A whole class: {@code Submissions} lists what was handed in, {@code SubmissionJudge} judges one, {@code Results}
 * keeps what is finished, and {@code Classroom} runs them all and writes the summaries.
 *
 * <p>Internal: nothing here is part of the supported API.
 */
package hfcheck.harness.classroom;
