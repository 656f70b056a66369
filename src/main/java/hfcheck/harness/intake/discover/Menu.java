package hfcheck.harness.intake.discover;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the keys of a menu, such as "1) Compress" or "(c)ompress or (d)ecompress?". */
final class Menu {
    private static final int MAX_KEYS = 6;
    private static final Pattern ITEM_END =
            Pattern.compile("(?i)[\\n,;|\\t]|\\s(?:or|ou|and|et)\\s|\\s(?=[\\[(]?\\d[.)\\]:-])|/(?=\\s)");
    private static final Pattern KEY = Pattern.compile(
            "[\"'\\[(<]\\s*(-{0,2}\\w{1,12})\\s*[\"'\\])>]|(?<![\\p{L}\\d'])([\\dA-Za-z])(?![\\p{L}\\d'])");
    private static final Pattern LEAVING =
            Pattern.compile("(?i)quit|exit|sortir|sa[il]ir?\\b|close|terminate|\\bend\\b|\\bstop");

    private static final Pattern RETURNING = Pattern.compile("(?i)(return|back|retour|revenir).*menu");

    private final List<String> items;

    Menu(String text) {
        this.items = ITEM_END.splitAsStream(text.replaceAll("\u001b\\[[\\d;]*\\w", ""))
                .filter(item -> item.length() < 200)
                .distinct()
                .limit(2000)
                .toList();
    }

    List<Guess> keys() {
        List<Guess> keys = new ArrayList<>();
        for (String item : items) {
            Direction direction = Direction.ofFirstWord(item.replaceAll("[(\\[](\\p{L})[)\\]](?=\\p{L})", "$1"));
            if (direction != Direction.UNKNOWN) {
                key(item).ifPresent(key -> keys.add(Guess.of(key, direction, Ground.MENU)));
            }
        }
        return keys.stream().distinct().limit(MAX_KEYS).toList();
    }

    /** The key that ends the program. */
    Optional<String> leavingKey() {
        return keyTo(LEAVING);
    }

    /** The key that may end it, whatever its language: 0, or else the last number that picks no half. */
    Optional<String> lastKey() {
        return items.stream()
                .filter(item -> item.matches("\\W*\\d\\b.*") && Direction.ofFirstWord(item) == Direction.UNKNOWN)
                .flatMap(item -> key(item).stream())
                .reduce((earlier, later) -> earlier.equals("0") ? earlier : later);
    }

    /** The key that it waits for when its work is done. */
    Optional<String> returningKey() {
        return keyTo(RETURNING);
    }

    private Optional<String> keyTo(Pattern action) {
        return items.stream()
                .filter(item ->
                        action.matcher(item.replaceAll("[()\\[\\]]", "")).find())
                .flatMap(item -> key(item).stream())
                .findFirst();
    }

    private static Optional<String> key(String item) {
        return KEY.matcher(item)
                .results()
                // The "a" of "compress a file" is no key.
                .filter(key ->
                        key.group(1) != null || !item.substring(key.start()).matches("(?s)[aAI] \\p{L}.*"))
                .map(key -> key.group(1) != null ? key.group(1) : key.group(2))
                .findFirst();
    }
}
