/**
 * Turns findings into verdicts, and verdicts into a run that passes or fails.
 *
 * <p>Internal: nothing here is part of the supported API.
 */
package hfcheck.harness.gate;
