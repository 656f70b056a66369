package hfcheck.harness.intake;

import hfcheck.harness.intake.Conventions.Convention;
import hfcheck.harness.judge.EncoderJudge;
import hfcheck.harness.judge.Words;
import hfcheck.harness.program.Call;
import hfcheck.harness.program.Command;
import hfcheck.harness.program.Invocation;
import hfcheck.harness.program.Placement;
import hfcheck.harness.program.Setup;
import hfcheck.harness.runner.Ending;
import hfcheck.harness.runner.Job;
import hfcheck.harness.runner.Run;
import hfcheck.harness.runner.Runner;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds out how a program is called, by trying each convention on a scratch file.
 *
 * <p>The program may be faulty, and must then be judged rather than passed over. So short of a right result, a
 * convention also counts if it changes what the program does when the file is taken away.
 */
final class Detector {
    private static final int MAX_HANGS = 3;
    private static final byte[] PLAIN = Launch.SAMPLE.content();

    /** How well a convention fits, from worst to best. */
    enum Fit {
        NONE,
        /** The program dies or hangs whatever the file. */
        BREAKS,
        READS,
        WRITES,
        /** With a failure status, which may be a complaint about the arguments. */
        WORKS_GRUDGINGLY,
        WORKS
    }

    /** The best convention found for one half. */
    record Match(Convention convention, Call half, Run run, Fit fit) {}

    private final Runner runner;
    private final Setup setup;

    Detector(Runner runner, Setup setup) {
        this.runner = runner;
        this.setup = setup;
    }

    Match encoder(Command program) {
        Call.Use call = call(PLAIN);
        return best(program, Conventions.toEncode(), Placement.TO_ENCODE, call, (match, probe) -> {
            Run run = match.run;
            if (!setup.ownFormat() && EncoderJudge.judge(PLAIN, run).file() != null) {
                return works(run);
            }
            Fit fit = probe.weakFit();
            if (fit.compareTo(Fit.READS) >= 0 && restores(match.half.run(call(Launch.SAMPLE.bytes())))) {
                return Fit.NONE;
            }
            return setup.ownFormat() && fit == Fit.WRITES ? works(run) : fit;
        });
    }

    Match decoder(Command program, @Nullable Match encoder) {
        byte[] own = encoder == null ? null : encoder.run.output();
        byte[] file = setup.ownFormat() && own != null ? own : Launch.SAMPLE.bytes();
        Call.Use call = call(file);
        String name = encoder == null || !setup.ownFormat()
                ? Placement.COMPRESSED_NAME
                : encoder.half
                        .results()
                        .among(encoder.half.execute(call(PLAIN)).created(), Placement.COMPRESSED_NAME)
                        .orElse(Placement.COMPRESSED_NAME);
        byte[] encodedTwice = encoder == null || own == null
                ? null
                : encoder.half.run(call(file)).output();
        List<Convention> conventions = Conventions.toDecode(encoder == null ? null : encoder.convention);
        return best(program, conventions, Placement.of(name, Placement.PLAIN_NAME), call, (match, probe) -> {
            if (restores(match.run)) {
                return works(match.run);
            }
            return hasOutput(match.run) && Arrays.equals(match.run.output(), encodedTwice) ? Fit.NONE : probe.weakFit();
        });
    }

    private Match best(
            Command program,
            List<Convention> conventions,
            Placement resultName,
            Call.Use call,
            BiFunction<Match, Probe, Fit> grade) {
        Match best = null;
        int hangs = 0;
        String hungMode = null;
        for (Convention convention : conventions) {
            if (convention.mode().equals(hungMode)) {
                continue;
            }
            Call half = new Call(runner, Invocation.of(program.plus(convention.arguments()), ""), resultName);
            Match match = new Match(convention, half, half.run(call), Fit.NONE);
            Fit fit = grade.apply(match, new Probe(program, match, resultName, call));
            if (best == null || fit.compareTo(best.fit) > 0) {
                best = new Match(convention, half, match.run, fit);
            }
            if (match.run.elapsed().compareTo(call.timeLimit()) >= 0) {
                hangs++;
                hungMode = convention.mode();
            }
            if (fit == Fit.WORKS || hangs == MAX_HANGS) {
                break;
            }
        }
        return Objects.requireNonNull(best);
    }

    /** The further runs that tell whether a convention which gave no right result is still the program's. */
    private final class Probe {
        private final Command program;
        private final Match match;
        private final Placement resultName;
        private final Call.Use call;

        Probe(Command program, Match match, Placement resultName, Call.Use call) {
            this.program = program;
            this.match = match;
            this.resultName = resultName;
            this.call = call;
        }

        Fit weakFit() {
            if (alike(
                    match.run,
                    match.half.with(resultName.storedAs(List.of("absent"))).run(call(new byte[0])),
                    "")) {
                return match.run.ending().exited() ? Fit.NONE : Fit.BREAKS;
            } else if (hasOutput(match.run)
                    && (match.half.writesFiles() || match.run.ending().succeeded())) {
                return Fit.WRITES;
            }
            // It may have opened the file only to go on and refuse the option.
            String mode = match.convention.mode();
            Call bogus =
                    new Call(runner, Invocation.of(program.plus("-Q " + match.convention.shape()), ""), resultName);
            byte[] other = Arrays.copyOfRange(call.input(), 1, Math.max(1, call.input().length));
            boolean refusesMode = !mode.isEmpty()
                    && match.run.ending().kind() != Ending.Kind.OUT_OF_TIME
                    && alike(match.run, bogus.run(call), mode)
                    && alike(match.run, match.half.run(call(other)), "");
            return refusesMode ? Fit.NONE : Fit.READS;
        }
    }

    /** Numbers are left out of the comparison, since they may be times; and so is an option that is quoted back. */
    private static boolean alike(Run one, Run other, String mode) {
        String varying = "[0-9]+|(?<![\\w-])(-Q|\\Q" + mode + "\\E)(?![\\w-])";
        return one.ending().equals(other.ending())
                && (!one.ending().exited()
                        || (Words.message(one)
                                        .replaceAll(varying, "")
                                        .equals(Words.message(other).replaceAll(varying, ""))
                                && (Arrays.equals(one.output(), other.output())
                                        || (!hasOutput(one) && !hasOutput(other)))));
    }

    private Call.Use call(byte[] input) {
        return new Call.Use(input, Map.of(), input.length, setup.timeout().dividedBy(2), Job.Purpose.JUDGED);
    }

    private static Fit works(Run run) {
        return run.ending().succeeded() ? Fit.WORKS : Fit.WORKS_GRUDGINGLY;
    }

    private static boolean restores(Run run) {
        return run.ending().exited() && Arrays.equals(run.output(), PLAIN);
    }

    private static boolean hasOutput(Run run) {
        byte[] output = run.output();
        return output != null && output.length > 0;
    }
}
