package hfcheck.harness.intake.unpack;

import java.util.List;

/**
 * All that one student or group uploaded.
 *
 * @param oldestFirst whether the order is that of uploading
 */
public record Uploads(List<Named> files, boolean oldestFirst) {
    /** The name is the one that its author gave it. A folder without one stands for what it holds. */
    public record Named(String name, Upload upload) {}

    public static Uploads of(Upload only) {
        return new Uploads(List.of(new Named(only.name(), only)), false);
    }
}
