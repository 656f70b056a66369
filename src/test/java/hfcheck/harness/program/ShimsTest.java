package hfcheck.harness.program;

import static org.assertj.core.api.Assertions.assertThat;

import hfcheck.Needs;
import hfcheck.Slow;
import hfcheck.cli.Hfcheck;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShimsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"python3", "env PYTHONPATH=/nowhere python3"})
    @Slow
    void aShimIsRunOnlyUntilItsInterpreterIsKnown(String interpreter) throws Exception {
        Needs.tool("python3");
        Path calls = folder.resolve("calls");
        Path shim = Files.createDirectory(folder.resolve("shims")).resolve("python3");
        Files.writeString(shim, "#!/bin/sh\necho >>'" + calls + "'\nPATH=${PATH#*:} exec python3 \"$@\"\n");
        assertThat(shim.toFile().setExecutable(true)).isTrue();
        Path copy = Files.writeString(folder.resolve("copy.py"), "import shutil, sys\nshutil.copy(*sys.argv[1:])\n");
        Path log = folder.resolve("log");
        ProcessBuilder run = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Hfcheck.class.getName(),
                        "run",
                        "--runner",
                        "local",
                        "--format",
                        "own",
                        "--jobs",
                        "1",
                        "--only",
                        "input/byte",
                        "--out",
                        folder.resolve("out").toString(),
                        "--encode",
                        interpreter + " " + copy + " {in} {out}")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        run.environment().merge("PATH", shim.getParent().toString(), (rest, first) -> first + ":" + rest);

        run.start().waitFor();

        assertThat(log).content().containsPattern("[2-9]\\d checks passed");
        assertThat(Files.readAllLines(calls)).hasSize(1);
    }
}
