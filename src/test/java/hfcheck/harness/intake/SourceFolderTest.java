package hfcheck.harness.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import hfcheck.Needs;
import hfcheck.harness.classroom.Archive;
import hfcheck.harness.classroom.Sources;
import hfcheck.harness.intake.unpack.Unpacker;
import hfcheck.harness.program.Program;
import hfcheck.harness.program.Setup;
import hfcheck.harness.program.Unavailable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourceFolderTest {
    private static final String FAILS = "all:\n\t@echo no luck; false\n";

    @TempDir
    Path folder;

    @BeforeEach
    void needsMake() {
        Needs.tool("make");
    }

    @Test
    void aScriptIsFoundThoughTheReportDoesNotBuild() throws Exception {
        assertThat(encoderOf(Sources.prebuilt("-").file("doc/Makefile", FAILS))).startsWith("./huffman -c");
    }

    @Test
    void whatCameWithTheSourcesDoesNotHideAFailedBuild() throws Exception {
        Unavailable failure = failureOf(Sources.prebuilt("-").file("Makefile", FAILS));

        assertThat(failure.stage()).isEqualTo(Unavailable.Stage.BUILD);
        assertThat(failure.reason()).contains("no luck");
    }

    @Test
    void aBuildThatFailsAfterMakingTheProgramCounts() throws Exception {
        assertThat(encoderOf(Sources.prebuilt("-").file("Makefile", "all:\n\tcp huffman built\n\tfalse\n")))
                .startsWith("./built -c");
    }

    @Test
    void aFailureInASubfolderShowsThoughTheTopMakefileSucceeds() {
        Unavailable failure = failureOf(new Archive().file("Makefile", "all:\n").file("src/makefile", FAILS));

        assertThat(failure.reason()).startsWith("'make -B' in src failed");
    }

    @Test
    void aMissingToolIsToldFromAnError() {
        assertThat(failureOf(new Archive().file("Makefile", "all:\n\tno-such-compiler\n"))
                        .reason())
                .contains("needs a tool that is not installed");
    }

    @Test
    void aManifestWinsOverAMakefile() throws Exception {
        Archive sources = Sources.prebuilt("-")
                .file("Makefile", FAILS)
                .file("manifest.toml", "build = 'cp huffman mine'\nencode = './mine -c {in} {out}'");

        assertThat(encoderOf(sources)).isEqualTo("./mine -c {in} {out}");
    }

    @Test
    void duneRunsOnceAtItsRoot() throws IOException {
        new Archive().file("p/bin/dune", "").file("p/lib/dune", "").writeTo(folder);
        assertThat(Builds.in(folder, "")).extracting(Builds.Build::folder).containsExactly(Path.of(""));

        Files.createFile(folder.resolve("p/dune-project"));
        assertThat(Builds.in(folder, "")).extracting(Builds.Build::folder).containsExactly(Path.of("p"));
    }

    private Unavailable failureOf(Archive sources) {
        return catchThrowableOfType(Unavailable.class, () -> encoderOf(sources));
    }

    private String encoderOf(Archive sources) throws IOException, Unavailable {
        Path top =
                Unpacker.unpack(sources.writeTo(folder.resolve("in")), Files.createDirectory(folder.resolve("work")));
        Setup setup = new Setup(Setup.Where.LOCAL, false, Setup.DEFAULT_TIMEOUT, null, List.of(), List.of());
        try (Program program = new Intake(setup).fromSubmission(top)) {
            return program.encodeCommand().orElseThrow();
        }
    }
}
