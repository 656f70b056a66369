package hfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

class ManualsTest {
    @TempDir
    Path folder;

    @Command(
            name = "tool",
            header = "Does things",
            description = {".dot first, 100%% café", "", "a\\b"},
            subcommands = {Part.class, Secret.class})
    static final class Tool {
        @Option(names = "--hidden", hidden = true)
        boolean hidden;
    }

    @Command(name = "part", aliases = "p", description = "Does a part.")
    static final class Part {
        @Option(
                names = {"-n", "--number"},
                paramLabel = "N",
                description = "By default ${DEFAULT-VALUE}.")
        int number = 7;
    }

    @Command(name = "secret", hidden = true)
    static final class Secret {}

    @Test
    void aPageHoldsSubcommandsOnceAndEscapesItsText() {
        assertThat(ManPage.of(new CommandLine(new Tool()), "1.2"))
                .startsWith(".TH TOOL 1 \"\" \"hfcheck 1.2\"\n")
                .contains("tool \\- Does things\n", "\\&.dot first, 100% caf\\[u00E9]\n.PP\na\\eb\n")
                .contains(".TP\n\\fB\\-n\\fR, \\fB\\-\\-number\\fR \\fIN\\fR\nBy default 7.\n")
                .containsOnlyOnce(".SS tool part\n")
                .doesNotContain("hidden", "secret");
    }

    @Test
    void huffGetsAPageAndACompletionScript() throws Exception {
        Manuals.main(new String[] {folder.toString(), "1.2", "hfcheck.cli.huff.Arguments"});

        assertThat(folder.resolve("man/man1/huff.1"))
                .content()
                .contains("\\-\\-max\\-size", ".SH EXIT STATUS", ".SH EXAMPLES");
        assertThat(folder.resolve("completion/huff.bash")).content().contains("--checksum", "_complete_huff");
    }
}
