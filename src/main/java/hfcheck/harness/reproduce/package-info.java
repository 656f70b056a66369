/**
 * Saves what it takes to see a finding again, and makes sure that it can be seen.
 *
 * <p>Internal: nothing here is part of the supported API.
 */
package hfcheck.harness.reproduce;
