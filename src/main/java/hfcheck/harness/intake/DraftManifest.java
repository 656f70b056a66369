package hfcheck.harness.intake;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.dataformat.toml.TomlFactory;
import hfcheck.harness.intake.compile.ProjectSurvey;
import hfcheck.harness.intake.compile.SourceTree;
import hfcheck.harness.intake.discover.Account;
import hfcheck.harness.intake.discover.Discovery;
import hfcheck.harness.program.Origin;
import hfcheck.harness.program.Unavailable;
import hfcheck.harness.text.Catalogue;
import hfcheck.harness.text.Message;
import hfcheck.harness.text.Printable;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A manifest for a submission that was not judged, with all that a person needs to finish it without the sources. */
final class DraftManifest {
    private static final int MAX_LINES = 20;
    private static final int LONGEST_LINE = 160;
    private static final Pattern USES_ARGUMENTS =
            Pattern.compile("(?i)\\barg[sv]\\.?[\\[(]\\w|\\b(argc|args\\.length) *[!=<>]|getopt|add_argument");

    private final List<Message> comments;
    private final String entries;

    private DraftManifest(List<Message> comments, String entries) {
        this.comments = comments;
        this.entries = entries;
    }

    static DraftManifest of(
            Unavailable failure, Manifest given, Optional<Origin.Build> build, Discovery discovery, SourceTree tree) {
        Account account = discovery.account();
        List<Message> comments = new ArrayList<>(List.of(failure.headline(), Message.of("draft.how")));
        comments.addAll(account.observations());
        Optional<String> script = Optional.ofNullable(given.build())
                .or(() -> (failure.stage() == Unavailable.Stage.PROGRAM
                                ? account.build().or(() -> build)
                                : build)
                        .map(Origin.Build::fromTop));
        String encode = call("encode", account.guess(true), account.encoderSeemsRight());
        String decode = call("decode", account.guess(false), false);
        if (failure.stage() == Unavailable.Stage.PROGRAM && !decode.isEmpty()) {
            argumentLines(tree).ifPresent(comments::add);
            return new DraftManifest(
                    comments,
                    script.map(known -> comment(entry("build", known))).orElse("") + encode + decode);
        }
        // Once it builds, its calls are looked for.
        return new DraftManifest(comments, entry("build", (Manifest.GUESS + " " + script.orElse("")).strip()));
    }

    /** A program with no usage text says how it is called only there. */
    private static Optional<Message> argumentLines(SourceTree tree) {
        String lines = ProjectSurvey.sources(tree).stream()
                .flatMap(file -> tree.text(file).lines())
                .filter(line -> line.length() <= LONGEST_LINE
                        && USES_ARGUMENTS.matcher(line).find())
                .map(line -> "  " + line.strip())
                .distinct()
                .limit(MAX_LINES)
                .collect(Collectors.joining("\n"));
        return lines.isEmpty() ? Optional.empty() : Optional.of(Message.of("draft.argument-lines", lines));
    }

    String text(Catalogue words) {
        return comments.stream().map(one -> comment(words.render(one)) + "\n").collect(Collectors.joining()) + entries;
    }

    private static String call(String key, Optional<?> guess, boolean seemsRight) {
        return guess.map(call -> entry(key, (seemsRight ? "" : Manifest.GUESS + " ") + call))
                .orElse("");
    }

    private static String comment(String text) {
        return Printable.lines(text).lines().map(line -> "# " + line + "\n").collect(Collectors.joining());
    }

    private static String entry(String key, String value) {
        StringWriter text = new StringWriter();
        try (JsonGenerator toml = new TomlFactory().createGenerator(text)) {
            toml.writeStartObject();
            toml.writeStringField(key, value);
            toml.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
