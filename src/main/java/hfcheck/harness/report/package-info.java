/**
 * The results of a run as plain records, and each form that they are written in.
 *
 * <p>Internal: nothing here is part of the supported API.
 */
package hfcheck.harness.report;
