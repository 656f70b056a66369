/**
 * Gives every case to every program and pair, and decides what to leave out after a hang.
 *
 * <p>Internal: nothing here is part of the supported API.
 */
package hfcheck.harness.matrix;
