/**
 * Turns many failed cases into a few findings, each with its smallest input.
 *
 * <p>Internal: nothing here is part of the supported API.
 */
package hfcheck.harness.diagnosis;
