/** The library: reads and writes Huffman-coded files. It needs only the JDK. */
package hfcheck.format;
