package hfcheck.harness.intake.discover;

import hfcheck.harness.io.Progress;
import hfcheck.harness.program.Command;
import hfcheck.harness.program.Placement;
import hfcheck.harness.program.Prompts;
import hfcheck.harness.text.Printable;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Tries guesses, the likeliest first, across all candidates at once. Whatever an encoder writes becomes new guesses
 * for the decoders. It gathers evidence and chooses nothing: see {@link Proof}.
 */
final class Search {
    /** How far past its first proof a search goes, in cost, for a call that does better. */
    private static final int FURTHER = 14;

    /** Guesses that cost more are tried in their usual choice only. */
    private static final int VARIED = 18;

    private static final int WAIT = 8;
    private static final int SAME_CALL = 13;
    private static final int MAX_USAGE_TEXTS = 12_000;
    private static final Pattern USAGE = Pattern.compile("(?i)usage|utilisation|syntax|\\buso\\b|ex[ae]mple");
    private static final Placements.Choice BARE = new Placements.Choice(Placement.TO_ENCODE, Samples.SHORT, 0);

    private record Guess(CandidateLog program, Form form, int cost) {}

    private record Step(int cost, int order, Runnable action) {}

    final SearchLog log;

    private final Trials trials;
    private final Forms forms;
    private final Placements placements;
    private final Startup startup;
    private final boolean ownFormat;
    private final Progress progress;
    private final List<Guess> decoders = new ArrayList<>();
    private final Set<List<Object>> tried = new HashSet<>();
    private final Queue<Step> steps =
            new PriorityQueue<>(Comparator.comparing(Step::cost).thenComparing(Step::order));
    private int made;
    private int horizon = Integer.MAX_VALUE;

    Search(Trials trials, Forms forms, Placements placements, Startup startup, boolean ownFormat, Progress progress) {
        this.log = new SearchLog(ownFormat);
        this.trials = trials;
        this.forms = forms;
        this.placements = placements;
        this.startup = startup;
        this.ownFormat = ownFormat;
        this.progress = progress;
    }

    void add(CandidateLog program) {
        log.programs.add(program);
        horizon = Integer.MAX_VALUE;
        schedule(program.costAs(Direction.UNKNOWN) - 1, () -> listen(program));
    }

    void addStated(CandidateLog program, String answers) {
        log.programs.add(program);
        guess(program, new Form("", "", answers, program.role, Form.Basis.STATED, 0), program.role);
    }

    /** Returns when nothing is left to try, or when all trials together have taken this long. */
    void runUntil(Duration spent) {
        while (!steps.isEmpty()
                && steps.element().cost <= horizon
                && trials.spent().compareTo(spent) < 0) {
            steps.remove().action.run();
        }
    }

    /** Whether the time ran out while likely guesses were still waiting. */
    boolean wasCutShort() {
        return !steps.isEmpty() && steps.element().cost <= Math.min(horizon, SearchLog.LIKELY);
    }

    private void schedule(int cost, Runnable action) {
        steps.add(new Step(cost, made++, action));
    }

    /** Starts a program with no arguments, then asks it for help, to hear how it wants to be called. */
    private void listen(CandidateLog program) {
        progress.update(0, 0, "finding out how to call " + Printable.line(program.candidate.toString()));
        for (String option : List.of("", "--help", "-h")) {
            Form form = new Form(option, Form.MODE, "", Direction.UNKNOWN, Form.Basis.CUSTOM, 0);
            Placements.Choice choice =
                    new Placements.Choice(BARE.placement().with(placements.folders()), new byte[0], 0);
            Trial trial = trials.run(program, form, choice, null, 0);
            program.cannotStart = startup.obstacle(trial).orElse(null);
            program.printed.append(trial.message()).append('\n');
            Duration wait = trial.result()
                    .elapsed()
                    .multipliedBy(trial.result().ending().exited() ? 3 : 0)
                    .plusMillis(1500);
            program.timeLimit = Collections.min(List.of(program.timeLimit, wait));
            boolean stuck =
                    !trial.result().ending().exited() && trial.result().ending().signal() == null;
            if (program.cannotStart != null
                    || stuck
                    || (!option.isEmpty() && USAGE.matcher(trial.message()).find())) {
                break;
            }
        }
        guessFromAllKnown(program);
    }

    private void guessFromAllKnown(CandidateLog program) {
        Set<String> others =
                log.programs.stream().map(other -> other.candidate.name()).collect(Collectors.toSet());
        List<Form> all = new ArrayList<>(forms.of(program.candidate.name(), others, program.printed.toString()));
        all.sort(Comparator.comparing(Form::cost));
        for (Form form : all) {
            if (ownFormat || !form.has(Form.SIDE)) {
                guess(program, form, Direction.ENCODE);
                guess(program, form, Direction.DECODE);
            }
        }
    }

    private void guess(CandidateLog program, Form form, Direction half) {
        boolean contrary = form.direction() == half.opposite();
        if ((contrary && !form.isDocumented())
                || !program.guesses.add(
                        List.of(form.mode(), form.arguments(), form.answers(), half, contrary, form.isDocumented()))) {
            return;
        }
        int cost = form.cost()
                + program.costAs(half)
                + (contrary ? 25 : form.direction() == half ? 0 : 1)
                + (CandidateLog.namesOtherAlgorithm(form.mode() + form.arguments()) ? 8 : 0);
        Guess guess = new Guess(program, form, cost);
        if (half == Direction.ENCODE) {
            forEach(
                    placements.toEncode(namesInput(guess)),
                    cost,
                    (choice, total) -> encodeUnlessBusy(guess, choice, total));
            return;
        }
        decoders.add(guess);
        if (!ownFormat) {
            List<Placements.Choice> ours = placements.toDecodeOurs(namesInput(guess));
            forEach(ours, cost, (choice, total) -> decode(guess, choice, null, total));
        }
        log.encodings.forEach(encoding -> pair(guess, encoding));
    }

    private static boolean namesInput(Guess guess) {
        return guess.form.has(Command.IN) || guess.program.command.namesInput();
    }

    private void forEach(List<Placements.Choice> choices, int cost, BiConsumer<Placements.Choice, Integer> action) {
        for (Placements.Choice choice : cost <= VARIED ? choices : choices.subList(0, 1)) {
            schedule(cost + choice.cost(), () -> action.accept(choice, cost + choice.cost()));
        }
    }

    /** A decoder is likelier if it is called like the encoder, and if the file looks compressed. */
    private void pair(Guess decoder, Encoding encoding) {
        Trial encoder = encoding.trial();
        boolean same = decoder.program.equals(encoder.program());
        if ((!ownFormat && encoding.isValidHf())
                || (same
                        && !encoder.form().mode().isEmpty()
                        && decoder.form.mode().equals(encoder.form().mode())
                        && decoder.cost != SAME_CALL)
                || (decoder.form.has(Form.SIDE) && encoding.otherFiles().isEmpty())) {
            return;
        }
        boolean alike = decoder.form.hasShapeOf(encoder.form());
        boolean paired = same
                ? Conventions.arePaired(encoder.form().mode(), decoder.form.mode())
                : decoder.program.role == Direction.DECODE
                        && decoder.form.mode().isEmpty();
        int cost = decoder.cost / (alike && paired ? 8 : alike || paired ? 2 : 1)
                + (same
                                || Objects.equals(
                                        decoder.program.candidate.build(),
                                        encoder.program().candidate.build())
                        ? 0
                        : 1)
                + (encoding.isOfLikelySize() ? 0 : 2)
                + 4 * encoder.flaws()
                + 3 * Encoding.of(encoder).stream().map(Encoding::name).toList().indexOf(encoding.name());
        forEach(
                placements.toDecode(
                        encoding.path(), encoding.file(), encoder.call().placement(), namesInput(decoder)),
                cost,
                (choice, total) -> decode(decoder, choice, encoding, total));
    }

    /** While a program has written a file that awaits its decoder, more guesses at its encoder can wait. */
    private void encodeUnlessBusy(Guess guess, Placements.Choice choice, int cost) {
        if (ownFormat
                && log.encodings.stream()
                        .anyMatch(one -> one.trial().program().equals(guess.program)
                                && one.trial().flaws() == 0)) {
            schedule(cost + WAIT, () -> encode(guess, choice, cost + WAIT));
        } else {
            encode(guess, choice, cost);
        }
    }

    private void encode(Guess guess, Placements.Choice choice, int cost) {
        Trial trial = log.isNeeded(guess.program, guess.form, Direction.ENCODE, cost)
                ? attempt(guess, choice, null, Direction.ENCODE, cost)
                : null;
        if (trial == null) {
            return;
        }
        log.encoderTrials.add(trial);
        for (Encoding encoding : trial.canProve() ? Encoding.of(trial) : List.<Encoding>of()) {
            if (!ownFormat && encoding.isValidHf()) {
                log.validEncodings.add(encoding);
            } else if (log.isNew(encoding)) {
                log.encodings.add(encoding);
                decoders.forEach(decoder -> pair(decoder, encoding));
                // Some programs tell the half by the file's suffix alone.
                if (guess.form.source() != Form.Basis.STATED) {
                    pair(new Guess(guess.program, guess.form, SAME_CALL), encoding);
                }
            }
        }
    }

    private void decode(Guess guess, Placements.Choice choice, @Nullable Encoding from, int cost) {
        boolean done = log.decodings.stream()
                .anyMatch(known -> known.isFlawless()
                        && from != null
                        && known.trial().from() != null
                        && known.trial()
                                .from()
                                .trial()
                                .program()
                                .equals(from.trial().program()));
        Trial trial = !done && log.isNeeded(guess.program, guess.form, Direction.DECODE, cost)
                ? attempt(guess, choice, from, Direction.DECODE, cost)
                : null;
        if (trial == null) {
            return;
        }
        log.decoderTrials.add(trial);
        Decoding.of(trial, from == null ? Samples.LONG : from.sample())
                .filter(found -> trial.canProve())
                .ifPresent(found -> {
                    log.decodings.add(found);
                    if (from != null) {
                        int reached = Math.max(cost, from.trial().cost());
                        horizon = Math.min(horizon, found.flaws() == 0 ? SearchLog.LIKELY : reached + FURTHER);
                    }
                });
    }

    private @Nullable Trial attempt(
            Guess guess, Placements.Choice choice, @Nullable Encoding from, Direction half, int cost) {
        CandidateLog program = guess.program;
        Placement placement = choice.placement();
        List<Object> key = List.of(
                program,
                guess.form.invocation(program.command, "").toString(),
                placement.storedAs(),
                placement.in(),
                guess.form.has(Command.OUT) || program.command.namesOutput() ? placement.out() : "",
                placement.companions().keySet(),
                ByteBuffer.wrap(choice.data()),
                from == null ? "" : from.files().keySet());
        if (!program.isWorthTrying(guess.form) || !tried.add(key)) {
            return null;
        }
        Trial trial = trials.run(program, guess.form, choice, from, cost);
        progress.update(
                0, 0, "trying " + Printable.line(trial.call().invocation().toString()));
        String said = trial.message();
        if (trial.result().elapsed().compareTo(program.timeLimit) >= 0) {
            program.hung(guess.form);
        }
        program.cannotStart = startup.obstacle(trial).orElse(null);
        if (guess.form.source() == Form.Basis.STATED) {
            return trial;
        }
        if (guess.form.answers().isEmpty() && guess.form.has(Command.IN)) {
            Prompts.yes(said).ifPresent(yes -> guess(program, guess.form.saying(yes), half));
        }
        String usage = said.lines().filter(USAGE.asPredicate()).findFirst().orElse("");
        if (program.printed.indexOf(usage) < 0 && program.printed.length() < MAX_USAGE_TEXTS) {
            program.printed.append(said).append('\n');
            guessFromAllKnown(program);
        }
        return trial;
    }
}
