/**
 * Turns an untrusted archive or folder into a folder that is safe to walk: bounded, with no link that leads out.
 *
 * <p>Internal: nothing here is part of the supported API.
 */
package hfcheck.harness.intake.unpack;
