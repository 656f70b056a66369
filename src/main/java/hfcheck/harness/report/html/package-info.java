/**
 * What the HTML templates need worked out for them. Public only because the templates compile to another package.
 *
 * <p>Internal: nothing here is part of the supported API.
 */
package hfcheck.harness.report.html;
