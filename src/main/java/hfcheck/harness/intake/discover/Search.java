package hfcheck.harness.intake.discover;

import hfcheck.harness.io.Progress;
import hfcheck.harness.program.Call;
import hfcheck.harness.program.Invocation;
import hfcheck.harness.program.Placement;
import hfcheck.harness.program.Prompts;
import hfcheck.harness.program.Setup;
import hfcheck.harness.runner.Runner;
import hfcheck.harness.text.Message;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives the candidates trials by turns, each its least doubtful guess, and keeps the best proof of each half. Whatever
 * an encoder writes becomes new attempts for the decoders. It counts trials and reads no clock.
 */
final class Search {
    /** The trials that all candidates share, and the most that one gets. */
    static final int BUDGET = 1600;

    static final int LARGEST_SHARE = 400;

    /** How many more each gets after a new kind of proof, to give a better one or the other half. */
    private static final int PATIENCE = 80;

    /** A run counts as this many if it hangs, or if it dies in the very words that it died in with no arguments. */
    private static final int HANG = 50;

    private static final int SAME_DEATH = 10;
    private static final int MAX_USAGE_TEXTS = 8;

    final List<Contender> programs = new ArrayList<>();

    /** For each half that was tried, even if it proves nothing. */
    final Map<Direction, Proof> best = new EnumMap<>(Direction.class);

    private final Runner runner;
    private final Guesses guesses;
    private final Placements placements;
    private final StartFailures startFailures;
    private final Setup setup;
    private final boolean readsFiles;
    private final Progress progress;
    private final List<Encoding> encodings = new ArrayList<>();
    private final Set<List<Object>> tried = new HashSet<>();
    private final Set<List<Object>> hung = new HashSet<>();

    Search(
            Runner runner,
            Guesses guesses,
            Placements placements,
            StartFailures startFailures,
            Setup setup,
            Progress progress) {
        this.runner = runner;
        this.guesses = guesses;
        this.placements = placements;
        this.startFailures = startFailures;
        this.setup = setup;
        this.readsFiles = setup.assignment().sharesFormat();
        this.progress = progress;
    }

    int share() {
        return Math.min(LARGEST_SHARE, BUDGET / Math.max(1, programs.size()));
    }

    Set<String> names() {
        return programs.stream().map(program -> program.candidate.name()).collect(Collectors.toSet());
    }

    Stream<Trial> trials(Direction half) {
        return programs.stream()
                .flatMap(program -> program.trials.stream())
                .filter(trial -> trial.attempt().half() == half);
    }

    /** Returns when each candidate has had this many trials, or has nothing left that could win. */
    void run(int trials) {
        for (Optional<Contender> turn = turn(trials); turn.isPresent(); turn = turn(trials)) {
            Contender program = turn.get();
            if (program.guesses.isEmpty()) {
                listen(program);
            } else {
                attempt(program.next());
            }
        }
    }

    private Optional<Contender> turn(int trials) {
        return programs.stream()
                .filter(program -> program.hasWorkLeft() && program.spent < Math.min(trials, program.patience))
                .min(Comparator.comparing(program -> program.spent));
    }

    /** Starts a program with no arguments, then asks it for help, to hear how it wants to be called. */
    private void listen(Contender program) {
        for (String option : List.of("", "--help", "-h")) {
            Guess guess = Guess.of(option, Direction.UNKNOWN, Ground.CONVENTION);
            Trial trial = run(Attempt.of(program, guess, Direction.UNKNOWN, null), placements.bare());
            program.printed.add(trial.message());
            if (program.cannotStart != null
                    || trial.wasStopped()
                    || (!option.isEmpty() && trial.usage().isPresent())) {
                break;
            }
        }
        guessFromAllKnown(program);
    }

    private void guessFromAllKnown(Contender program) {
        guesses.of(program.candidate.name(), names(), String.join("\n", program.printed))
                .forEach(guess -> add(program, guess));
    }

    void add(Contender program, Guess guess) {
        if (program.guesses.add(guess)) {
            offer(program, guess, Direction.ENCODE, null);
            offer(program, guess, Direction.DECODE, null);
            encodings.forEach(encoding -> offer(program, guess, Direction.DECODE, encoding));
        }
    }

    private void offer(Contender program, Guess guess, Direction half, @Nullable Encoding from) {
        // The heading above a documented call may be that of the one before.
        boolean contrary =
                guess.says() == half.opposite() && guess.source() != Ground.USAGE && guess.source() != Ground.README;
        boolean hasInput = half == Direction.ENCODE || from != null || readsFiles;
        boolean lacksSide = guess.has(Guess.SIDE)
                && (readsFiles || (from != null && from.otherFiles().isEmpty()));
        if (!contrary && hasInput && !lacksSide) {
            program.offer(Attempt.of(program, guess, half, from));
        }
    }

    private void offerMirrors(Trial known, @Nullable Encoding from) {
        Direction half = known.attempt().half().opposite();
        for (Contender program : known.guess().source() == Ground.STATED ? List.<Contender>of() : programs) {
            Guesses.mirrors(known.guess(), half, program.guesses).forEach(guess -> offer(program, guess, half, from));
        }
    }

    private void attempt(Attempt attempt) {
        if (!couldWin(attempt) || hung.contains(attempt.gist())) {
            return;
        }
        List<Placements.Choice> choices = placements.of(attempt);
        if (!tried.add(identity(attempt, choices.get(attempt.layout())))) {
            return;
        }
        Trial trial = run(attempt, choices.get(attempt.layout()));
        Contender program = attempt.program();
        boolean unheeded = trial.isUnheeded();
        for (int layout = 1; attempt.layout() == 0 && layout < choices.size(); layout++) {
            program.offer(attempt.laidOut(layout, choices.get(layout).grounds().and(Ground.UNHEEDED, unheeded)));
        }
        if (attempt.guess().source() != Ground.STATED) {
            learnFrom(trial);
        }
        ProofKind least = Partners.diesOnItsInput(trial) ? ProofKind.DIES : ProofKind.NONE;
        keep(Proof.of(trial, trial.likeliestFile().orElse(null), least, attempt.grounds()));
        if (trial.canProve() && attempt.half() == Direction.ENCODE) {
            Encoding.of(trial).forEach(this::encoded);
        } else if (trial.canProve()) {
            Proof.ofDecoder(trial).ifPresent(this::decoded);
        }
    }

    private boolean couldWin(Attempt attempt) {
        Proof known = best.get(attempt.half());
        ProofKind alone = attempt.half() == Direction.ENCODE ? ProofKind.VALID_FILE : ProofKind.RESTORED;
        return known == null
                || known.couldYieldTo(attempt, readsFiles && attempt.from() == null ? alone : ProofKind.ROUND_TRIP);
    }

    /** A documented call is made even if it was guessed before, since it then shows more. */
    private static List<Object> identity(Attempt attempt, Placements.Choice choice) {
        Placement placement = choice.placement();
        Invocation invocation = attempt.invocation();
        return List.of(
                attempt.program(),
                attempt.guess().isDocumented() ? attempt.guess().says() : "",
                invocation
                        + (invocation.namesInput() ? placement.in() : "")
                        + (invocation.namesOutput() ? placement.out() : ""),
                List.of(
                        placement.storedAs(),
                        placement.companions().keySet(),
                        attempt.sideFiles().keySet()),
                ByteBuffer.wrap(choice.data()));
    }

    private Trial run(Attempt attempt, Placements.Choice choice) {
        Contender program = attempt.program();
        Call call = new Call(runner, attempt.invocation(), choice.placement());
        progress.update(0, 0, Message.of("discover.trying", Account.line(call.invocation())));
        Trial trial = Trial.run(attempt, call, choice.data(), attempt.sideFiles(), setup.timeout());
        program.trials.add(trial);
        program.spent += trial.hung() && hung.add(attempt.gist())
                ? HANG
                : trial.isUnheeded() && trial.died() && !trial.wasStopped() ? SAME_DEATH : 1;
        program.cannotStart = startFailures.in(trial).orElse(null);
        return trial;
    }

    /** It may ask whether to go on, or show a usage text that it had not shown. */
    private void learnFrom(Trial trial) {
        Contender program = trial.program();
        Guess guess = trial.guess();
        String said = trial.message();
        if (guess.answers().isEmpty() && trial.call().invocation().namesInput()) {
            Prompts.yes(said).ifPresent(yes -> add(program, guess.shaped(guess.arguments(), (yes + "\n").repeat(3))));
        }
        String usage = trial.usage().orElse("");
        if (program.printed.size() < MAX_USAGE_TEXTS
                && program.printed.stream().noneMatch(known -> known.contains(usage))) {
            program.printed.add(said);
            guessFromAllKnown(program);
        }
    }

    private void encoded(Encoding encoding) {
        Proof proof = encoding.proof(readsFiles);
        keep(proof);
        if (proof.evidence() != ProofKind.VALID_FILE && encoding.isNewAmong(encodings)) {
            encodings.add(encoding);
            offerMirrors(encoding.trial(), encoding);
            for (Contender program : programs) {
                program.guesses.forEach(guess -> offer(program, guess, Direction.DECODE, encoding));
            }
        }
    }

    private void decoded(Proof proof) {
        Trial decoder = proof.trial();
        Encoding from = decoder.attempt().from();
        if (from == null) {
            keep(proof);
        } else if (from.isMeantAsCompressed() || from.trial().program().equals(decoder.program())) {
            keep(proof.forEncoder(from));
            keep(proof);
        }
    }

    private void keep(Proof proof) {
        Direction half = proof.trial().attempt().half();
        boolean newKind = !best.containsKey(half) || best.get(half).evidence() != proof.evidence();
        Proof winner = best.merge(half, proof, BinaryOperator.minBy(Proof.BEST_FIRST));
        if (winner.equals(proof) && proof.evidence().proves()) {
            programs.forEach(program -> program.patience = newKind ? program.spent + PATIENCE : program.patience);
            offerMirrors(proof.trial(), null);
        }
    }
}
