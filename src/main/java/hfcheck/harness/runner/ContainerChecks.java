package hfcheck.harness.runner;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Asks a started container whether it is what the engine was asked for. */
final class ContainerChecks {
    private static final String TOOLS = "cat chmod find grep head mkdir mkfifo rm tail tar";

    private ContainerChecks() {}

    static void requireTools(Driver driver, ContainerLayout layout, boolean usesThisMachine) throws IOException {
        if (usesThisMachine
                && !driver.ask("[ -d " + Shell.argument(ContainerLayout.JAVA.resolve("lib")) + " ] || echo unseen")
                        .isEmpty()) {
            throw new IOException("the engine cannot show this machine's folders: name an image with --image");
        }
        String missing = driver.ask("for t in " + TOOLS + "; do command -v $t >/dev/null || echo $t; done");
        if (!missing.isEmpty()) {
            throw new IOException(
                    "the image lacks " + String.join(", ", missing.lines().toList()));
        }
        String folders = layout.neededFolders().stream().map(Shell::argument).collect(Collectors.joining(" "));
        String closed = driver.ask("for f in " + folders + "; do [ -r \"$f\" ] && [ -x \"$f\" ] ||"
                + " { printf %s \"$f\"; break; }; done");
        if (!closed.isEmpty()) {
            boolean named = layout.isNamedToolchain(Path.of(closed));
            throw new IOException("the toolchain " + closed + " must be readable by all users: chmod -R a+rX it"
                    + (named ? "" : ", or leave it out with --no-path-tools"));
        }
    }

    /** An engine without root accepts limits that it cannot set, so this reads what the kernel holds. */
    static List<String> missingLimits(Driver driver) {
        List<String> missing = new ArrayList<>();
        if (!isLimited(driver, "memory.max", "memory/memory.limit_in_bytes", Sandbox.MEMORY_LIMIT)) {
            missing.add("memory");
        }
        if (!isLimited(driver, "pids.max", "pids/pids.max", ContainerLayout.MAX_PROCESSES)) {
            missing.add("processes");
        }
        return missing;
    }

    /** In version 2 of cgroups, the container's group is the top one or is named in /proc. */
    private static boolean isLimited(Driver driver, String version2, String version1, long limit) {
        return driver.ask("group=$(grep ^0:: /proc/self/cgroup); (cd /sys/fs/cgroup && cat " + version2
                        + " \".${group#0::}/" + version2 + "\" " + version1 + ")")
                .lines()
                .anyMatch(value -> value.matches("\\d{1,18}") && Long.parseLong(value) <= limit);
    }
}
