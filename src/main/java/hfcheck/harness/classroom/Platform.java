package hfcheck.harness.classroom;

import java.util.List;

/**
 * What a course's platform knows of a submission.
 *
 * @param name {@code moodle} or {@code canvas}
 * @param ids several if each member of a group has a copy
 * @param late whether the platform marked it so
 */
public record Platform(String name, List<String> ids, boolean late) {}
