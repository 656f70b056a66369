package hfcheck.harness.intake.unpack;

import java.nio.file.Path;

/** A submission out of its archives: the top folder of its sources, and how it was handed in. */
public record Unpacked(Path sources, HandIn handIn) {}
