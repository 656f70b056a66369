package hfcheck.harness.intake;

import hfcheck.harness.intake.Detector.Fit;
import hfcheck.harness.intake.Detector.Match;
import hfcheck.harness.judge.Words;
import hfcheck.harness.program.Call;
import hfcheck.harness.program.Command;
import hfcheck.harness.program.Program;
import hfcheck.harness.program.Setup;
import hfcheck.harness.program.Unavailable;
import hfcheck.harness.runner.Sandbox;
import hfcheck.harness.text.Printable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the encoder and the decoder among some executables. They need not be the same one. */
final class Search {
    private Search() {}

    /** There must be at least one candidate, and the likeliest comes first. */
    static Program.Calls among(List<Command> candidates, Sandbox sandbox, Setup setup, UnaryOperator<Path> onHost)
            throws Unavailable {
        Detector detector = new Detector(sandbox, setup);
        Match encoder = best(candidates, detector::encoder);
        Match plausibleEncoder = encoder.fit() == Fit.NONE ? null : encoder;
        Match decoder = best(candidates, program -> detector.decoder(program, plausibleEncoder));
        // Dying on any arguments shows a half only if nothing better is known of the program.
        Fit needed = encoder.fit().compareTo(Fit.READS) >= 0 || decoder.fit().compareTo(Fit.READS) >= 0
                ? Fit.READS
                : Fit.BREAKS;
        Program.Calls halves = new Program.Calls(halfIf(encoder, needed), halfIf(decoder, needed), Map.of());
        if (halves.encoder() == null && halves.decoder() == null) {
            Launch.requireStarted(candidates.get(0), encoder.run(), sandbox, onHost);
            throw new Unavailable(Unavailable.Stage.PROGRAM, nothingFits(candidates, encoder));
        }
        return halves;
    }

    private static Match best(List<Command> candidates, Function<Command, Match> detect) {
        Match best = detect.apply(candidates.get(0));
        for (int i = 1; i < candidates.size() && best.fit().compareTo(Fit.WRITES) < 0; i++) {
            Match match = detect.apply(candidates.get(i));
            best = match.fit().compareTo(best.fit()) > 0 ? match : best;
        }
        return best;
    }

    private static @Nullable Call halfIf(Match match, Fit needed) {
        return match.fit().compareTo(needed) >= 0 ? match.half() : null;
    }

    private static String nothingFits(List<Command> candidates, Match first) {
        byte[] stdout = first.run().outputIsStdout() ? first.run().output() : null;
        String said =
                ((stdout == null ? "" : Printable.excerpt(stdout, 400)) + "\n" + Words.message(first.run())).strip();
        return "could not find out how to call "
                + candidates.stream().map(Command::toString).collect(Collectors.joining(" or ")) + ". Tried\n"
                + Conventions.summary() + "\n"
                + "Called as " + first.half().invocation() + ", it " + Words.ending(first.run())
                + (said.isEmpty() ? " and prints nothing.\n" : " and prints:\n" + said.indent(2))
                + "Say how it is called with --encode and --decode, or in a " + Manifest.FILE_NAME + ".";
    }
}
