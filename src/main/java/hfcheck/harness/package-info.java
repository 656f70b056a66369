/**
 * Runs a suite against programs. {@link hfcheck.harness.Harness} holds the main flow; each step has a package below.
 *
 * <p>Only {@link hfcheck.harness.Conformance} is part of the supported API.
 */
package hfcheck.harness;
