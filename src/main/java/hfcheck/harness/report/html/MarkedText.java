package hfcheck.harness.report.html;

/** A stretch of text that is all marked, or all plain. */
public record MarkedText(String text, boolean marked) {}
