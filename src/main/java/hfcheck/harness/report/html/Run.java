package hfcheck.harness.report.html;

/** A stretch of text that is all marked, or all plain. */
public record Run(String text, boolean marked) {}
