/**
 * Turns a manifest or a command line into a program that can be asked to encode and decode.
 *
 * <p>Internal: nothing here is part of the supported API.
 */
package hfcheck.harness.program;
