/**
 * The {@code huff} command.
 *
 * <p>An everyday run must start fast, so its path loads no picocli, lambda, stream, regular expression or formatter.
 * Help, messages, statistics and the progress bar are off that path.
 */
package hfcheck.cli.huff;
