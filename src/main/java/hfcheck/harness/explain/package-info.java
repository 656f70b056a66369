/**
 * Takes a {@code .hf} file apart for a person to read: its fields, its tree and its first fault.
 *
 * <p>Internal: nothing here is part of the supported API.
 */
package hfcheck.harness.explain;
