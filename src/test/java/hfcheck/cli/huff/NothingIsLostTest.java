package hfcheck.cli.huff;

import static hfcheck.format.Samples.hex;
import static hfcheck.format.Samples.skewed;
import static hfcheck.format.Samples.text;
import static org.assertj.core.api.Assertions.assertThat;

import hfcheck.format.Huff;
import hfcheck.format.internal.BlockSink;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import org.apache.commons.io.output.BrokenOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The promises about files. {@link HuffIT} has those that take a real process. */
class NothingIsLostTest extends InProcess {
    @Test
    void anExistingFileIsOverwrittenOnlyWithForce() throws IOException {
        write("a", CONTENT);
        write("a.hf", text("precious"));

        assertThat(huff("~/a")).isEqualTo(2);
        assertThat(errors()).isEqualTo("huff: ~/a.hf: already exists; -f overwrites it\n");
        assertThat(file("a.hf")).hasContent("precious");
        assertThat(huff("-f", "~/a")).isZero();
        assertThat(file("a.hf")).hasBinaryContent(COMPRESSED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"~/a", "~/./a", "~/link"})
    void theInputIsNeverOverwritten(String output) throws IOException {
        Files.createSymbolicLink(file("link"), write("a", CONTENT));

        assertThat(huff("-f", "-o", output, "~/a")).isEqualTo(2);
        assertThat(errors()).endsWith("the output is also the input\n");
        assertThat(file("a")).hasBinaryContent(CONTENT);
    }

    @Test
    void oneInputIsNeverOverwrittenByAnother() throws IOException {
        write("a", text("new"));
        write("a.hf", COMPRESSED);

        assertThat(huff("-f", "~/a", "~/a.hf")).isEqualTo(2);
        assertThat(errors()).contains("the output is also an input").hasLineCount(2);
        assertThat(file("a")).hasContent("new");
        assertThat(file("a.hf")).hasBinaryContent(COMPRESSED);
    }

    @Test
    void aLinkIsFollowedOnlyIfTheUserNamedIt() throws IOException {
        write("a", CONTENT);
        Path other = write("other", text("precious"));
        Files.createSymbolicLink(file("a.hf"), other);
        Files.createSymbolicLink(file("link"), other);

        assertThat(huff("-f", "~/a")).isZero();
        assertThat(other).hasContent("precious");
        assertThat(huff("-f", "-o", "~/link", "~/a")).isZero();
        assertThat(other).hasBinaryContent(COMPRESSED);
    }

    @Test
    void aCorruptFileLeavesNoOutputAndSparesTheOldOne() throws IOException {
        byte[] file = Huff.compress(skewed(200_000));
        write("a.hf", Arrays.copyOf(file, file.length - 1));

        assertThat(huff("~/a.hf")).isOne();
        assertThat(files()).containsExactly("a.hf");
        write("a", text("precious"));
        assertThat(huff("-f", "~/a.hf")).isOne();
        assertThat(file("a")).hasContent("precious");
    }

    @Test
    void permissionsAndTimeCarryOverBothWays() throws IOException {
        FileTime time = FileTime.fromMillis(1_234_567_890_000L);
        Files.setPosixFilePermissions(
                Files.setLastModifiedTime(write("a", CONTENT), time), PosixFilePermissions.fromString("r-xr-----"));

        assertThat(huff("~/a") + huff("-o", "~/b", "~/a.hf")).isZero();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file("b"))))
                .isEqualTo("r-xr-----");
        assertThat(Files.getLastModifiedTime(file("b"))).isEqualTo(time);
    }

    @Test
    void aFailedWriteBlamesTheOutput() throws IOException {
        write("a", CONTENT);
        stdout = new BrokenOutputStream(new IOException("No space left on device"));

        assertThat(huff("-c", "~/a")).isEqualTo(2);
        assertThat(errors()).isEqualTo("huff: standard output: No space left on device\n");
        assertThat(huff("-o", "~/missing/b", "~/a")).isEqualTo(2);
        assertThat(errors()).isEqualTo("huff: ~/missing/b: no such file or directory\n");
    }

    @Test
    void afterAnInterruptNoFileBegins() throws IOException {
        write("a", CONTENT);
        guard.run();
        huff("~/a");

        assertThat(files()).containsExactly("a");
        assertThat(errors()).isEmpty();
    }

    @Test
    void anInputThatChangesIsAnError() throws IOException {
        Path input = write("a", skewed(6 << 20));
        stdout = new BlockSink() {
            @Override
            public void write(byte[] data, int offset, int length) throws IOException {
                if (Files.size(input) == 6 << 20) {
                    Files.write(input, CONTENT, StandardOpenOption.APPEND);
                }
            }
        };

        assertThat(huff("-c", "~/a")).isOne();
        assertThat(errors())
                .isEqualTo("huff: ~/a: the input changed while it was being compressed;"
                        + " to read it only once, use: cat FILE | huff > FILE.hf\n");
    }

    @Test
    void anEnormousClaimIsRefusedAgainstALimitThatCanBeRaised() throws IOException {
        write("bomb.huf", hex("0000000000000010 3080"));
        write("small.huf", hex("0104000000000000 3080"));

        assertThat(huff("~/bomb.huf")).isOne();
        assertThat(errors()).endsWith("over the limit of 268435456 bytes; --max-size raises the limit\n");
        assertThat(huff("--max-size", "1K", "~/small.huf")).isOne();
        assertThat(files()).hasSize(2);
        assertThat(huff("--max-size", "1025", "~/small.huf")).isZero();
        assertThat(file("small")).hasSize(1025);
    }

    @Test
    void aTerminalGetsTextButNoBinaryUnlessForced() throws IOException {
        write("a", CONTENT);
        write("text.hf", Huff.compress(text("a\tb\r\n")));
        write("escape.hf", Huff.compress(text("a\033[2J")));
        terminals = "012";

        assertThat(huff("-c", "~/a")).isEqualTo(2);
        assertThat(errors()).contains("will not write binary data to a terminal");
        assertThat(huff("-c", "~/escape.hf")).isEqualTo(2);
        assertThat(printed()).isEmpty();
        assertThat(huff("-c", "~/text.hf")).isZero();
        assertThat(printed()).isEqualTo("a\tb\r\n");
        assertThat(huff("-cf", "~/a")).isZero();
        assertThat(out.toByteArray()).isEqualTo(COMPRESSED);
    }

    @Test
    void huffAloneDoesNotWaitOnAKeyboard() {
        terminals = "0";

        assertThat(huff()).isEqualTo(2);
        assertThat(errors()).contains("name a file");
    }
}
