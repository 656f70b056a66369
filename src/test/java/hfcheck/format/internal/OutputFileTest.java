package hfcheck.format.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFileTest {
    @TempDir
    Path folder;

    private Path source;
    private Path target;

    @BeforeEach
    void writeSource() throws IOException {
        source = Files.writeString(folder.resolve("source"), "old");
        target = folder.resolve("target");
    }

    @ParameterizedTest
    @ValueSource(strings = {"r--------", "rw-r-----", "rwxrwxrwx"})
    void isPrivateUntilWholeThenTakesAfterItsSource(String permissions) throws IOException {
        Files.setLastModifiedTime(source, FileTime.fromMillis(1_000_000_000_123L));
        Files.setPosixFilePermissions(source, PosixFilePermissions.fromString(permissions));
        try (OutputFile file = new OutputFile(target, source, false)) {
            file.open().write('x');
            assertThat(target).doesNotExist();
            assertThat(permissionsOf(folder.toFile()
                            .listFiles((in, name) -> name.endsWith(".tmp"))[0]
                            .toPath()))
                    .isEqualTo("rw-------");
            file.commit();
        }
        assertThat(target).hasContent("x");
        assertThat(permissionsOf(target)).isEqualTo(permissions);
        assertThat(Files.getLastModifiedTime(target)).isEqualTo(Files.getLastModifiedTime(source));
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("source", "target");
    }

    @Test
    void withoutASourceItIsLikeAnyNewFile() throws IOException {
        try (OutputFile file = new OutputFile(target, null, false)) {
            file.open().write('x');
            file.commit();
        }
        assertThat(permissionsOf(target)).isEqualTo(permissionsOf(source));
    }

    @ParameterizedTest
    @CsvSource({"rwxrwx---, rwx------", "rw----rwx, rw-------", "rwxrwxr-x, rwxr-xr-x", "rw-rw-rw-, rw-rw-rw-"})
    void underAnotherGroupNobodyGainsAccess(String granted, String kept) {
        assertThat(SourceAttributes.forAnyGroup(PosixFilePermissions.fromString(granted)))
                .isEqualTo(PosixFilePermissions.fromString(kept));
    }

    @Test
    void aTargetThatAppearsMeanwhileIsKept() throws IOException {
        try (OutputFile file = new OutputFile(target, source, false)) {
            file.open().write('x');
            Files.writeString(target, "precious");
            assertThatThrownBy(file::commit).isInstanceOf(FileAlreadyExistsException.class);
        }
        assertThat(target).hasContent("precious");
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @Test
    void theSourceIsNeverTheTargetUnderAnyName() throws IOException {
        Path hardLink = Files.createLink(folder.resolve("hard"), source);
        Path softLink = Files.createSymbolicLink(folder.resolve("soft"), source);
        for (Path alias : List.of(source, hardLink, softLink)) {
            assertThatIOException()
                    .isThrownBy(() -> new OutputFile(alias, source, true))
                    .withMessageEndingWith("the output is also the input");
        }
    }

    @Test
    void aDanglingLinkAndADirectoryAreInTheWay() throws IOException {
        Files.createSymbolicLink(target, folder.resolve("nowhere"));

        assertThatThrownBy(() -> new OutputFile(target, source, false)).isInstanceOf(FileAlreadyExistsException.class);
        assertThatIOException()
                .isThrownBy(() -> new OutputFile(folder, source, true))
                .withMessageEndingWith("is a directory");
    }

    @Test
    void onceClosedItCannotComeBack() throws IOException {
        OutputFile file = new OutputFile(target, source, false);
        assertThatIllegalStateException().isThrownBy(file::commit);
        OutputStream stream = file.open();
        file.close();

        assertThatIOException().isThrownBy(() -> stream.write('x'));
        assertThatIOException().isThrownBy(file::commit).withMessageEndingWith("abandoned");
        assertThat(folder.toFile().list()).containsExactly("source");
    }

    @Test
    void closedFirstItIsNeverCreated() throws IOException {
        OutputFile file = new OutputFile(target, source, false);
        file.close();

        assertThatIOException().isThrownBy(file::open).withMessageEndingWith("abandoned");
    }

    private static String permissionsOf(Path file) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
    }
}
