/**
 * A program that is ready to run, and how each of its halves is called.
 *
 * <p>Internal: nothing here is part of the supported API.
 */
package hfcheck.harness.program;
