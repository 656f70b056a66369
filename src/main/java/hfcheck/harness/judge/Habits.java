package hfcheck.harness.judge;

import hfcheck.harness.runner.Run;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * What a decoder does when all goes well, so that a refusal can be told from its usual chatter.
 *
 * <p>Messages are compared by their words, since sizes, times and code tables change from file to file.
 */
public final class Habits {
    /** Two letters or more, but not a byte in hex. */
    private static final Pattern WORD =
            Pattern.compile("(?i)(?<![\\w\\x80-\\xff])(?![a-f]{2}\\b)[a-z\\x80-\\xff]{2,40}+(?!\\w)");

    /** When standard output carries the result, only its words can show that it is a message instead. */
    private static final Pattern COMPLAINT = Pattern.compile("(?i)err[oe]|invalid|bad |wrong|corrupt|not a |mauvais"
            + "|incorrect|fail|chec\\b|exception|unexpected|inattendu"
            + "|tr[ou]n[cq]u?|missing|manqu|malform|fichier|file");

    private final Set<Integer> statuses = new HashSet<>();
    private final Set<String> stdoutWords = new HashSet<>();
    private final Set<String> stderrWords = new HashSet<>();

    /** Takes in a run that restored a valid file. */
    public void learn(Run run) {
        statuses.add(run.ending().status());
        stdoutWords.addAll(words(run.stdout()));
        stderrWords.addAll(words(run.stderr()));
    }

    public boolean known() {
        return !statuses.isEmpty();
    }

    /** A program that never exits 0 says nothing by exiting as it always does. */
    boolean signalsFailure(Run run) {
        int status = run.ending().status();
        return status != 0 && (statuses.contains(0) || !statuses.contains(status));
    }

    boolean saysSomethingNew(Run run) {
        return !stdoutWords.containsAll(words(run.stdout())) || !stderrWords.containsAll(words(run.stderr()));
    }

    /** Whether a run on a malformed file printed a message, in any of the places where a program can. */
    boolean complains(Run run) {
        byte[] output = run.output();
        return saysSomethingNew(run)
                || (run.outputIsStdout()
                        && output != null
                        && COMPLAINT.matcher(latin1(output)).find());
    }

    /** The empty word stands for having printed anything at all. */
    private static Set<String> words(byte[] printed) {
        String text = latin1(printed);
        Set<String> words = new HashSet<>();
        if (!text.isBlank()) {
            words.add("");
            WORD.matcher(text).results().map(MatchResult::group).forEach(words::add);
        }
        return words;
    }

    private static String latin1(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }
}
