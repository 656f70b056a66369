package hfcheck.harness.intake.unpack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hfcheck.Slow;
import hfcheck.harness.classroom.Archive;
import hfcheck.harness.classroom.Sources;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnpackerTest {
    @TempDir
    Path folder;

    private final Archive project = new Archive().file("a/b/Makefile", "all:").file("a/b/src/main.c", "int x;");

    @Test
    void everyPackingGivesTheSameSourcesWithoutTheirTopFolders() throws IOException {
        byte[] holdingOne = new Archive()
                .file("report.pdf", "%PDF")
                .file("final.tgz", project.tarGz())
                .zip();
        for (byte[] packed : List.of(
                project.tar("UTF-8"), project.tarGz(), project.zip(), Archive.gzip(project.tarGz()), holdingOne)) {
            assertThat(files(unpack(packed))).containsExactly("Makefile", "src/main.c");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"bzip2", "xz"})
    void otherCompressorsAreUndone(String name) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new CompressorStreamFactory().createCompressorOutputStream(name, packed)) {
            out.write(project.tar("UTF-8"));
        }

        assertThat(files(unpack(packed.toByteArray()))).containsExactly("Makefile", "src/main.c");
    }

    @Test
    void anArchiveBesideSourcesIsLeftPacked() throws IOException {
        assertThat(files(unpack(project.file("a/b/samples.zip", project.zip()).tarGz())))
                .containsExactly("Makefile", "samples.zip", "src/main.c");
    }

    @Test
    void leftoversAreDroppedWithTheirLinks() throws IOException {
        project.file("__MACOSX/a/._Makefile", "")
                .file("a/b/._main.c", "")
                .file("a/.DS_Store", "")
                .link("a/b/_build/install/huffman", "/home/someone/huffman")
                .link("a/b/main.native", "/home/someone/_build/main.native");

        assertThat(files(unpack(project.zip()))).containsExactly("Makefile", "src/main.c");
    }

    @Test
    void accentsSurviveEveryEncoding() throws IOException {
        Sources.needsAccentsInNames();
        Archive composed = new Archive().file("été.ml", "");
        for (byte[] packed : List.of(
                composed.tar("ISO-8859-1"),
                composed.tar("UTF-8"),
                composed.zip("IBM850"),
                composed.zip(),
                new Archive().file("e\u0301te\u0301.ml", "").zip())) {
            assertThat(files(unpack(packed))).containsExactly("été.ml");
        }
    }

    @Test
    void runBitsFollowTheContent() throws IOException {
        Path top = unpack(new Archive()
                .file("script", "#!/bin/sh\n")
                .file("binary", "\u007fELF")
                .file("src\\main.c", "int x;")
                .zip());

        assertThat(files(top).stream().filter(name -> Files.isExecutable(top.resolve(name))))
                .containsExactly("binary", "script");
        assertThat(top.resolve("src/main.c")).exists();
    }

    @Test
    void linksThatStayInsideAreKept() throws IOException {
        Path top = unpack(project.link("a/b/src/makefile", "../Makefile")
                .special("a/b/copy.c", TarConstants.LF_LINK, "a/b/src/main.c")
                .tarGz());

        assertThat(top.resolve("src/makefile")).isSymbolicLink().hasContent("all:");
        assertThat(top.resolve("copy.c")).hasContent("int x;");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../../escaped", "a/../../../escaped", "..\\..\\escaped", "HERE/escaped", "C:\\escaped"})
    void aPathThatLeavesIsPlacedInside(String name) throws IOException {
        project.file(name.replace("HERE", folder.toString()), "x");

        for (byte[] packed : List.of(project.tarGz(), project.zip())) {
            assertThat(files(unpack(packed))).anyMatch(file -> file.endsWith("escaped"));
        }
        assertThat(files(folder))
                .filteredOn(file -> file.endsWith("escaped"))
                .hasSize(2)
                .allMatch(file -> file.matches("work\\d+/\\d/.*"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "../", "../../project/", "/", "/home/me/project/", "./../project/"})
    void anArchiveMadeFromElsewhereIsWhole(String prefix) throws IOException {
        Archive archive =
                new Archive().file("/", "").file(prefix + "Makefile", "all:").file(prefix + "src/main.c", "int x;");

        assertThat(files(unpack(archive.zip()))).containsExactly("Makefile", "src/main.c");
        archive.special(prefix + "copy.c", TarConstants.LF_LINK, prefix + "src/main.c");
        assertThat(files(unpack(archive.tarGz()))).containsExactly("Makefile", "copy.c", "src/main.c");
    }

    @Test
    void aFileFromOutsideReplacesNone() throws IOException {
        Archive archive = new Archive().file("main.c", "inner").file("../main.c", "outer");

        assertThat(unpack(archive.zip()).resolve("main.c")).hasContent("inner");
    }

    @ParameterizedTest
    @ValueSource(strings = {"HERE", "../..", "../../x", "up/..", "up/../x"})
    void aLinkThatLeavesIsDroppedAlsoThroughAnother(String target) throws IOException {
        project.link("a/up", "..").link("a/out", target.replace("HERE", folder.toString()));

        for (Path submission : List.of(
                Files.write(folder.resolve("a.tgz"), project.tarGz()),
                Files.write(folder.resolve("a.zip"), project.zip()),
                project.writeTo(folder.resolve("plain")))) {
            Unpacked unpacked = Unpacker.open(submission, Files.createTempDirectory(folder, "work"));

            assertThat(unpacked.sources().toFile().list()).containsExactlyInAnyOrder("b", "up");
            assertThat(unpacked.handIn().notes()).singleElement().asString().startsWith("'a/out' was left out");
        }
    }

    @Test
    void whatLiesUnderADroppedLinkStaysInside() throws IOException {
        Path top = unpack(project.link("a/b/out", folder.toString())
                .file("a/b/out/escaped", "x")
                .tarGz());

        assertThat(top.resolve("out/escaped")).exists();
        assertThat(folder.resolve("escaped")).doesNotExist();
    }

    @Test
    void nothingIsWrittenUnderALink() throws IOException {
        assertRefused(
                project.link("a/b/up", "../..").link("a/b/up/out", "../..").tarGz(), "lies under a link");
    }

    @Test
    void hardLinksOutAreDroppedAndDevicesRefused() throws IOException {
        String secret = Files.writeString(folder.resolve("secret"), "x").toString();
        project.special("a/b/x", TarConstants.LF_LINK, secret).special("a/b/y", TarConstants.LF_LINK, "../../secret");

        assertThat(files(unpack(project.tarGz()))).containsExactly("Makefile", "src/main.c");
        assertRefused(new Archive().special("x", TarConstants.LF_CHR, "").tarGz(), "is a device");
        assertRefused(new Archive().special("x", TarConstants.LF_FIFO, "").tarGz(), "is a device");
    }

    @Test
    @Slow
    void bombsStopAtTheLimits() throws IOException {
        Archive large = new Archive().file("zeros", new byte[1 << 20]);
        Archive many = new Archive();
        for (int i = 0; i <= Destination.MAX_FILES; i++) {
            large.special("copy" + i, TarConstants.LF_LINK, "zeros");
            many.file("file" + i, "");
        }
        byte[] layered = project.tarGz();
        for (int i = 0; i < 6; i++) {
            layered = Archive.gzip(layered);
        }

        assertRefused(large.tarGz(), "over 128 MiB");
        assertRefused(many.zip(), "over 10,000 files");
        assertRefused(layered, "more than 6 times");
        assertRefused(new Archive().file("d/".repeat(50) + "x", "").tarGz(), "too long a path");
        assertRefused(
                new Archive()
                        .special("name", TarConstants.LF_GNUTYPE_LONGNAME, "x".repeat(1 << 20))
                        .tarGz(),
                "enormous header");
    }

    @Test
    void aFolderIsCopiedUnderTheSameLimitsAndNeverChanged() throws IOException {
        Path plain = project.file("a/b/run", "#!/bin/sh\n").writeTo(folder.resolve("plain"));

        assertThat(unpack(plain).resolve("run")).isExecutable();
        assertThat(Files.isExecutable(plain.resolve("a/b/run"))).isFalse();

        try (RandomAccessFile sparse =
                new RandomAccessFile(plain.resolve("huge").toFile(), "rw")) {
            sparse.setLength(Destination.MAX_BYTES + 1);
        }
        assertThatThrownBy(() -> unpack(plain)).isInstanceOf(Unreadable.class).hasMessageContaining("128 MiB");
    }

    @ParameterizedTest
    @CsvSource({
        "'Rar!\u001a\7.', packed with rar",
        "'7z\u00bc\u00af''\u001c.', packed with 7z",
        "'', is empty",
        "<html>, no tar or zip"
    })
    void otherFilesAreToldApart(String start, String reason) {
        assertRefused(start.getBytes(ISO_8859_1), reason);
    }

    @Test
    void damageIsRefusedOrHarmless() throws IOException {
        project.file("a/b/notes", "0123456789".repeat(100));
        Random random = new Random(1);
        for (byte[] intact : List.of(project.zip(), project.tarGz())) {
            assertRefused(Arrays.copyOf(intact, intact.length / 2), "damaged or cut short");
            for (int i = 0; i < 150; i++) {
                byte[] damaged = intact.clone();
                damaged[random.nextInt(damaged.length)] ^= (byte) (1 << random.nextInt(8));
                try {
                    Path top = unpack(damaged);
                    for (String file : files(top)) {
                        assertThat(top.resolve(file)).content().isIn("", "all:", "int x;", "0123456789".repeat(100));
                    }
                } catch (Unreadable refusal) {
                    assertThat(refusal).hasMessageNotContaining("Exception");
                }
            }
        }
    }

    private void assertRefused(byte[] packed, String reason) {
        assertThatThrownBy(() -> unpack(packed)).isInstanceOf(Unreadable.class).hasMessageContaining(reason);
    }

    /** The name never says how it is packed. */
    private Path unpack(byte[] packed) throws IOException {
        return unpack(Files.write(folder.resolve("handed-in.rar"), packed));
    }

    private Path unpack(Path submission) throws IOException {
        return Unpacker.unpack(submission, Files.createTempDirectory(folder, "work"));
    }

    private static List<String> files(Path top) throws IOException {
        try (Stream<Path> paths = Files.walk(top)) {
            return paths.filter(path -> !Files.isDirectory(path))
                    .map(path -> top.relativize(path).toString())
                    .sorted()
                    .toList();
        }
    }
}
