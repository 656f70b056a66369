package hfcheck.cli.huff;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;

/** Parses any command line, and gives the help. All use of picocli is here, so that an everyday run never loads it. */
final class FullParser {
    private FullParser() {}

    static Arguments parse(List<String> words) throws UsageException {
        Arguments arguments = new Arguments();
        try {
            // A file's name may start with @, and an alias may repeat a flag.
            new CommandLine(arguments)
                    .setExpandAtFiles(false)
                    .setOverwrittenOptionsAllowed(true)
                    .parseArgs(words.toArray(new String[0]));
            // The parser takes gzip's -9 for a negative number, and so for a file.
            for (String word : words.subList(0, words.contains("--") ? words.indexOf("--") : words.size())) {
                if (word.matches("-[0-9]")) {
                    throw new UsageException("unknown option " + word + ": there are no compression levels");
                }
            }
            return arguments;
        } catch (ParameterException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }

    static String help() {
        return new CommandLine(new Arguments()).getUsageMessage(CommandLine.Help.Ansi.OFF);
    }

    /** Reads {@code 300}, {@code 64K}, {@code 5GiB} or {@code none}. */
    static final class SizeConverter implements ITypeConverter<Long> {
        private static final Pattern SIZE = Pattern.compile("([0-9]+)(?:([KMGT])(?:I?B)?)?");

        @Override
        public Long convert(String text) {
            if (text.equals("none")) {
                return Long.MAX_VALUE;
            }
            Matcher size = SIZE.matcher(text.toUpperCase(Locale.ROOT));
            if (!size.matches()) {
                throw new TypeConversionException("'" + text + "' is not a size such as 500, 64M or none");
            }
            int power = size.group(2) == null ? 0 : 1 + "KMGT".indexOf(size.group(2));
            return new BigInteger(size.group(1))
                    .shiftLeft(10 * power)
                    .min(BigInteger.valueOf(Long.MAX_VALUE))
                    .longValue();
        }
    }
}
