/**
 * The {@code hfcheck} command: arguments in, exit status out. It also writes the man pages of both commands.
 *
 * <p>Internal: the commands are supported, and these classes are not.
 */
package hfcheck.cli;
