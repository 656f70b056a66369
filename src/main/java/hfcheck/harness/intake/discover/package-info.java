/**
 * Finds out how a program is called, and proves it before anything is judged.
 *
 * <p>Internal: nothing here is part of the supported API.
 */
package hfcheck.harness.intake.discover;
