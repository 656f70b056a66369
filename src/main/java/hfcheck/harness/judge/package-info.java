/**
 * Decides which rules one run breaks. It never starts a process.
 *
 * <p>Internal: nothing here is part of the supported API.
 */
package hfcheck.harness.judge;
