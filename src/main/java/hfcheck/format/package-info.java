/**
 * Reads and writes Huffman-coded files. This package is the supported API, and it needs only the JDK.
 *
 * <p>{@link hfcheck.format.Huff} does a whole array, file or stream in one call. {@link hfcheck.format.HuffInputStream}
 * and {@link hfcheck.format.HuffOutputStream} wrap other streams. {@link hfcheck.format.HuffOptions} holds the
 * settings. Bad data always ends in a {@link hfcheck.format.HuffFormatException}. No argument may be null.
 */
package hfcheck.format;
