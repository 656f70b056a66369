package hfcheck.harness.intake;

import hfcheck.harness.intake.discover.Discovery;
import hfcheck.harness.program.Invocation;
import hfcheck.harness.program.Origin;
import hfcheck.harness.program.Unavailable;
import hfcheck.harness.text.Printable;
import java.util.Optional;

/** A manifest for a submission that was not judged, made of what was learned, for a person to finish. */
final class DraftManifest {
    private DraftManifest() {}

    static String of(Unavailable failure, Manifest given, Optional<Origin.Build> build, Discovery discovery) {
        StringBuilder text = new StringBuilder(
                        comment(failure.reason().lines().findFirst().orElse("")))
                .append(comment("A command that starts with ? is a guess. Correct"
                        + " it and remove the ?, or the file is not used."))
                .append(comment("Commands start at the top of the sources. {in} and {out} stand for the file names."));
        String script = given.build() != null
                ? given.build()
                : build.map(Origin.Build::fromTop).orElse("make");
        text.append(failure.stage() == Unavailable.Stage.PROGRAM ? "# " : "").append(entry("build", script));
        text.append(half("encode", discovery.guess(true), "./huffman -c {in} {out}", discovery.encoderSeemsRight()));
        text.append(half("decode", discovery.guess(false), "./huffman -d {in} {out}", false));
        return text.toString();
    }

    private static String half(String key, Optional<Invocation> guess, String otherwise, boolean seemsRight) {
        String command =
                guess.map(invocation -> invocation.command().toString()).orElse(otherwise);
        String answers = guess.map(Invocation::answers).orElse("");
        return entry(key, (seemsRight ? "" : Manifest.GUESS + " ") + command)
                + (answers.isEmpty() ? "# " + entry(key + "_stdin", "{in}\n{out}\n") : entry(key + "_stdin", answers));
    }

    private static String comment(String sentence) {
        return "# " + Printable.line(sentence) + "\n";
    }

    private static String entry(String key, String value) {
        String escaped = Printable.lines(value)
                .replace("\\", "\\\\")
                .replace("\"", "\\\"")
                .replace("\n", "\\n");
        return key + " = \"" + escaped + "\"\n";
    }
}
