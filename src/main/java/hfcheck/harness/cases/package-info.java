/**
 * What programs are given: inputs to compress, and .hf files built bit by bit.
 *
 * <p>Internal: nothing here is part of the supported API.
 */
package hfcheck.harness.cases;
