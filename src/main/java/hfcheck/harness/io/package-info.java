/**
 * What every step may need of its surroundings: replacing files safely, and showing progress.
 *
 * <p>Internal: nothing here is part of the supported API.
 */
package hfcheck.harness.io;
