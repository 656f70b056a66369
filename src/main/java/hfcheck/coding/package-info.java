/**
 * Huffman coding with no file format: counts, trees, codes, bits, and the loops that apply them.
 *
 * <p>Internal: nothing here is part of the supported API.
 */
package hfcheck.coding;
