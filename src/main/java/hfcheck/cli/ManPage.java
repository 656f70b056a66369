package hfcheck.cli;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/**
 * A command's help, with that of its subcommands, as one page of roff.
 *
 * <p>The header is the summary on the NAME line. The footer keeps its layout, under its own heading.
 *
 * <p>picocli's own generator writes AsciiDoc, a page for each subcommand. Making roff of that would bring Asciidoctor
 * and a Ruby runtime into every build.
 */
final class ManPage {
    private final StringBuilder roff = new StringBuilder();

    private ManPage() {}

    static String of(CommandLine command, String version) {
        ManPage page = new ManPage();
        page.page(command, version);
        return page.roff.toString();
    }

    private void page(CommandLine command, String version) {
        String name = command.getCommandName();
        UsageMessageSpec usage = command.getCommandSpec().usageMessage();
        line(".TH %s 1 \"\" \"hfcheck %s\"".formatted(name.toUpperCase(Locale.ROOT), version));
        line(".nh\n.ad l\n.SH NAME");
        String summary = text(usage.header().length > 0 ? usage.header() : usage.description());
        line(name + " \\- " + escape(summary.lines().findFirst().orElse("")));
        line(".SH SYNOPSIS");
        verbatim(synopsis(command));
        line(".SH DESCRIPTION");
        paragraphs(text(usage.description()), ".PP");
        line(".SH OPTIONS");
        arguments(command.getCommandSpec());
        if (!command.getSubcommands().isEmpty()) {
            line(".SH COMMANDS");
            subcommands(command);
        }
        if (!usage.exitCodeList().isEmpty()) {
            line(".SH EXIT STATUS");
            usage.exitCodeList().forEach((status, meaning) -> item(bold(status.strip()), text(meaning)));
        }
        if (usage.footer().length > 0) {
            String heading = text(usage.footerHeading()).replace(":", "").strip();
            line(".SH " + (heading.isEmpty() ? "NOTES" : heading.toUpperCase(Locale.ROOT)));
            verbatim(text(usage.footer()));
        }
    }

    private void subcommands(CommandLine parent) {
        // An alias is a second entry for the same command.
        for (CommandLine command :
                parent.getSubcommands().values().stream().distinct().toList()) {
            CommandSpec spec = command.getCommandSpec();
            if (!spec.usageMessage().hidden()) {
                line(".SS " + escape(spec.qualifiedName()));
                verbatim(synopsis(command));
                line(".PP");
                paragraphs(
                        text(spec.usageMessage().header()) + "\n"
                                + text(spec.usageMessage().description()),
                        ".PP");
                arguments(spec);
                if (spec.usageMessage().footer().length > 0) {
                    line(".PP");
                    verbatim(text(spec.usageMessage().footer()));
                }
                subcommands(command);
            }
        }
    }

    private static String synopsis(CommandLine command) {
        CommandLine.Help.ColorScheme plain = CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF);
        return new CommandLine.Help(command.getCommandSpec(), plain)
                .synopsis(0)
                .lines()
                .map(String::strip)
                .collect(Collectors.joining("\n"));
    }

    private void arguments(CommandSpec spec) {
        for (PositionalParamSpec parameter : spec.positionalParameters()) {
            if (!parameter.hidden()) {
                item(italic(parameter.paramLabel()), text(parameter.description()));
            }
        }
        for (OptionSpec option : spec.options()) {
            if (!option.hidden()) {
                String names = Arrays.stream(option.names()).map(ManPage::bold).collect(Collectors.joining(", "));
                item(
                        option.arity().max() == 0 ? names : names + " " + italic(option.paramLabel()),
                        text(option.description()));
            }
        }
    }

    private void item(String term, String meaning) {
        line(".TP\n" + term);
        paragraphs(meaning, ".IP");
    }

    private void paragraphs(String text, String separator) {
        text.strip().lines().forEach(line -> line(line.isBlank() ? separator : escape(line)));
    }

    private void verbatim(String text) {
        line(".nf");
        text.stripTrailing().lines().forEach(line -> line(escape(line)));
        line(".fi");
    }

    private void line(String line) {
        roff.append(line).append('\n');
    }

    /** picocli's texts are format strings, with markup for styles. */
    private static String text(String... lines) {
        return CommandLine.Help.Ansi.OFF.string(
                String.join("\n", lines).replace("%n", "\n").replace("%%", "%"));
    }

    private static String bold(String text) {
        return "\\fB" + escape(text) + "\\fR";
    }

    private static String italic(String text) {
        return "\\fI" + escape(text) + "\\fR";
    }

    private static String escape(String line) {
        String escaped = line.codePoints()
                .mapToObj(c -> switch (c) {
                    case '\\' -> "\\e";
                    case '-' -> "\\-";
                    case '\'' -> "\\(aq";
                    default -> c < 0x80 ? Character.toString(c) : "\\[u%04X]".formatted(c);
                })
                .collect(Collectors.joining());
        return escaped.startsWith(".") ? "\\&" + escaped : escaped;
    }
}
