/**
 * The formats part by part, shared by the library and the harness.
 *
 * <p>Internal: nothing here is part of the supported API.
 */
package hfcheck.format.internal;
