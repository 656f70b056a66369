package hfcheck.harness.intake.unpack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hfcheck.harness.classroom.Archive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchiveChoiceTest {
    @TempDir
    Path folder;

    private final Archive beside = new Archive();

    @ParameterizedTest
    @ValueSource(strings = {"report.rtf", "report.tex", "photo.png", "NOTES", "run.sh", "plot.py", "Makefile", "a.h"})
    void aProjectIsOpenedBesideOtherFiles(String name) throws IOException {
        beside.file(name, "x").file("project.zip", project("packed"));

        assertJudged("packed");
    }

    @Test
    void aProjectIsOpenedBesideOtherArchives() throws IOException {
        beside.file("texts.zip", new Archive().file("book.txt", "x").zip())
                .file("tests.zip", project("data"))
                .file(
                        "essay.pages",
                        new Archive().file("Index/Document.iwa", "x").zip())
                .file("slides.rar", "Rar!\u001a\7.")
                .file("copy.zip", project("packed"))
                .file("project.zip", project("packed"));

        assertJudged("packed");
    }

    @ParameterizedTest
    @CsvSource({"main.c, files.zip", "main.ml, files.zip", "huffman.py, test_data.zip", "huffman.py, samples/c.zip"})
    void looseSourcesAreNotDisplaced(String source, String archive) throws IOException {
        beside.file(source, "main").file(archive, project("packed"));

        assertThat(unpack().resolve(source)).hasContent("main");
    }

    @Test
    void aScriptIsNotDisplacedByASampleOfCodeOrADamagedArchive() throws IOException {
        beside.file("huffman.py", "import heapq\n".repeat(20))
                .file("files.zip", new Archive().file("hello.c", "int main;").zip())
                .file("cut.zip", "PK\3\4");

        assertThat(unpack().resolve("huffman.py")).exists();
    }

    @Test
    void aLooseCopyOfOneSourceGivesWayToTheWholeProject() throws IOException {
        beside.file("main.c", "int main; // packed").file("project.zip", project("packed"));

        assertThat(unpack().resolve("Makefile")).exists();
    }

    @ParameterizedTest
    @CsvSource({"x.zip, x-1.zip", "x (9).zip, x (10).zip", "x_v1.zip, x_v2.zip", "x.tar.gz, x.tar-1.gz"})
    void theLastVersionCounts(String earlier, String later) throws IOException {
        beside.file(earlier, project("earlier")).file(later, project("later"));

        assertJudged("later");
    }

    @Test
    void twoDifferentProjectsAreNotGuessedBetween() throws IOException {
        beside.file("one.zip", project("one")).file("two.zip", project("two"));

        assertThatThrownBy(this::unpack).isInstanceOf(Unreadable.class).hasMessageContaining("(one.zip, two.zip)");
    }

    @Test
    void testDataNeverStandsInForAnUnreadableProject() throws IOException {
        beside.file("project.rar", "Rar!\u001a\7.").file("tests.zip", project("data"));

        assertThatThrownBy(this::unpack).hasMessageContaining("'project.rar' cannot be read: it is packed with rar");
    }

    @Test
    void archivesWithinArchivesAreOpenedOnlySoOften() throws IOException {
        byte[] packed = new Archive().file("text", "x").zip();
        for (int layer = 0; layer < 4; layer++) {
            packed = new Archive()
                    .file("a.zip", packed)
                    .file("b.zip", packed)
                    .file("c.zip", packed)
                    .zip();
        }
        beside.file("all.zip", packed);

        assertThatThrownBy(this::unpack).isInstanceOf(Unreadable.class).hasMessageContaining("over 24 layers");
    }

    private static byte[] project(String mark) throws IOException {
        return new Archive()
                .file("p/Makefile", "all:")
                .file("p/main.c", "int main; // " + mark)
                .zip();
    }

    private void assertJudged(String mark) throws IOException {
        assertThat(unpack().resolve("main.c")).content().endsWith(mark);
    }

    private Path unpack() throws IOException {
        return Unpacker.unpack(beside.writeTo(folder.resolve("in")), Files.createDirectory(folder.resolve("work")));
    }
}
