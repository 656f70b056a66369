/**
 * From an archive, a folder or a command to a program whose call is proven: unpack, build, discover, prove.
 *
 * <p>Internal: nothing here is part of the supported API.
 */
package hfcheck.harness.intake;
