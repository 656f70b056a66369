package hfcheck.harness.judge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import hfcheck.harness.runner.Ending;
import hfcheck.harness.runner.Run;
import hfcheck.harness.text.Printable;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A run that ended on a signal, on an uncaught exception, or for want of memory.
 *
 * @param how the rest of a sentence that starts "The encoder"
 * @param message the line in which it says why; empty if there is none
 * @param line the program's own file and line, if what it printed names them
 */
public record Death(String how, String message, @Nullable String line) {
    private static final String ON_EXCEPTION = "dies on an uncaught exception";
    private static final int LONGEST_MESSAGE = 160;

    /** How each runtime reports an exception that nothing caught. The first group is the exception. */
    private static final List<Pattern> UNCAUGHT = Stream.of(
                    // Python
                    "^ {2}File \".*\", line \\d+.*\\n(?: .*\\n)*+(?![\\s\\S]*^Traceback )(\\S.*)",
                    // OCaml
                    "Fatal error: exception (.+)",
                    // Java and Kotlin
                    "Exception in thread \"[^\"]*\" (.+)",
                    // C++
                    "terminate called after throwing an instance of ('.+'(?:\\n {2}what\\(\\):.*)?)",
                    // Rust
                    "^thread '.*'.* panicked at (?:\\S+:\\n)?(.+)",
                    // Go
                    "^(?:panic|fatal error): (.+)(?=[\\s\\S]*^goroutine )",
                    // Ada
                    "^raised ([A-Z][\\w.]*(?: : .*)?)$",
                    // Haskell
                    "^\\S+: (.+)\\n(?:CallStack \\(from HasCallStack\\)|\\n?HasCallStack backtrace)",
                    "^\\S+: (Prelude\\.\\S+: .+|.*Non-exhaustive patterns.*|divide by zero|stack overflow)",
                    // JavaScript, C#, PHP and Ruby
                    "^(\\w*Error\\b.*)\\n {4}at ",
                    "Unhandled [Ee]xception[.:]\\s+(.+)",
                    "Fatal error: +Uncaught (.+)",
                    "^\\S+\\.rb:\\d+:in .*?: (.+ \\([\\w:]+\\))$")
            .map(pattern -> Pattern.compile(pattern, Pattern.MULTILINE))
            .toList();

    private static final Pattern ASSERTION = Pattern.compile("Assertion\\b.*failed.*");

    /** What a shell or the C library says of a death. It tells the user nothing about their file. */
    private static final Pattern NOT_ITS_OWN = Pattern.compile("(?m)(?:^.*line \\d+: +\\d+ )?"
            + "(?:Segmentation fault|Aborted|Abort trap|Bus error|Illegal instruction|Floating point exception|Killed"
            + "|\\*\\*\\* .* detected \\*\\*\\*|\\b(?:malloc|free|realloc|munmap_chunk|malloc_consolidate)\\(\\): "
            + "|double free or corruption|corrupted (?:size|double-linked)|Fatal glibc error"
            + "|^.*malloc\\.c:\\d+: ).*$");

    public static Optional<Death> of(Run run) {
        Ending ending = run.ending();
        if (ending.kind() == Ending.Kind.OUT_OF_MEMORY) {
            return Optional.of(new Death(Words.ending(run), "", null));
        } else if (ending.succeeded() || ending.status() < 0) {
            return Optional.empty();
        }
        String printed = Printable.decode(run.stderr()).replace("\r\n", "\n");
        Optional<String> exception = UNCAUGHT.stream()
                .map(pattern -> pattern.matcher(printed))
                .filter(Matcher::find)
                .map(found -> found.group(1).replace("\n  what():", ":"))
                .findFirst();
        if (exception.isEmpty() && ending.exited()) {
            return Optional.empty();
        }
        String message = exception
                .or(() -> ASSERTION
                        .matcher(printed)
                        .results()
                        .map(MatchResult::group)
                        .findFirst())
                .orElse("");
        return Optional.of(new Death(
                exception.isPresent() ? ON_EXCEPTION : Words.ending(run),
                shortened(message),
                SourceLines.in(printed).orElse(null)));
    }

    /** The run without the words that others add to a death. */
    static Run withItsOwnWordsOnly(Run run) {
        String printed = new String(run.stderr(), ISO_8859_1);
        byte[] own = NOT_ITS_OWN.matcher(printed).replaceAll("").getBytes(ISO_8859_1);
        return new Run(
                run.ending(),
                run.output(),
                run.outputIsStdout(),
                run.stdout(),
                own,
                run.elapsed(),
                run.timeLimit(),
                run.peakMemory(),
                run.sideFiles());
    }

    private static String shortened(String message) {
        String text = Printable.line(message.strip().replaceAll("\\s+", " "));
        return text.codePointCount(0, text.length()) <= LONGEST_MESSAGE
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_MESSAGE)) + "...";
    }

    public boolean forWantOfMemory() {
        return !how.startsWith("dies");
    }

    public boolean byException() {
        return how.equals(ON_EXCEPTION);
    }

    /** What two deaths of one cause share. Spoilt memory kills by any signal, and a message may quote the data. */
    public String sort() {
        return byException() ? message.replaceFirst("(?s)[ (].*", "") : "signal";
    }

    /** What its author can do to see the line, where we know of a way. */
    public Optional<String> howToFindTheLine() {
        if (how.startsWith("dies on signal") || message.startsWith("'")) {
            return Optional.of("To see the line in C or C++, build with -g -fsanitize=address and try it again."
                    + " In other languages, use a debugger.");
        }
        return message.matches("[A-Z][\\w.]*(?: ?\\(.*)?")
                ? Optional.of("To see the line in OCaml, compile and link with -g, and run with OCAMLRUNPARAM=b.")
                : Optional.empty();
    }

    /** The end of a sentence that starts "The encoder". */
    String words() {
        return how + (message.isEmpty() ? "." : ": " + message);
    }
}
