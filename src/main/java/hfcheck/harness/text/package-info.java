/**
 * Text that comes from outside: files that users type, and whatever programs print.
 *
 * <p>Internal: nothing here is part of the supported API.
 */
package hfcheck.harness.text;
