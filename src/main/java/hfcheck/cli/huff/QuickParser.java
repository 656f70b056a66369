package hfcheck.cli.huff;

import java.util.List;
import java.util.Optional;

/** Parses everyday command lines exactly as picocli would, without the time that it takes to load. */
final class QuickParser {
    private QuickParser() {}

    /** Takes names, one-letter flags and {@code -o OUT}. Anything else, right or wrong, is left to picocli. */
    static Optional<Arguments> parse(List<String> words) {
        Arguments arguments = new Arguments();
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            if (word.equals("--")) {
                arguments.operands.addAll(words.subList(i + 1, words.size()));
                break;
            } else if (isName(word)) {
                arguments.operands.add(word);
            } else if (word.equals("-o") && i + 1 < words.size() && isName(words.get(i + 1))) {
                arguments.output = words.get(++i);
            } else if (!setFlags(arguments, word)) {
                return Optional.empty();
            }
        }
        return Optional.of(arguments);
    }

    private static boolean isName(String word) {
        return word.equals("-") || !word.startsWith("-");
    }

    private static boolean setFlags(Arguments arguments, String word) {
        for (int i = 1; i < word.length(); i++) {
            switch (word.charAt(i)) {
                case 'c' -> arguments.stdout = true;
                case 'd' -> arguments.decompress = true;
                case 'f' -> arguments.force = true;
                case 'k' -> arguments.keep = true;
                case 'q' -> arguments.quiet = true;
                case 't' -> arguments.test = true;
                case 'v' -> arguments.verbose = true;
                case 'z' -> arguments.compress = true;
                default -> {
                    return false;
                }
            }
        }
        return true;
    }
}
