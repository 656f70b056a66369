package hfcheck.harness.intake.discover;

import hfcheck.harness.assignment.CommandLineTerms;
import hfcheck.harness.intake.compile.Candidate;
import hfcheck.harness.intake.compile.SourceTree;
import hfcheck.harness.io.Progress;
import hfcheck.harness.program.Call;
import hfcheck.harness.program.Command;
import hfcheck.harness.program.Invocation;
import hfcheck.harness.program.Placement;
import hfcheck.harness.program.Program;
import hfcheck.harness.program.Setup;
import hfcheck.harness.program.StatedCall;
import hfcheck.harness.program.Unavailable;
import hfcheck.harness.runner.Runner;
import hfcheck.harness.text.Message;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds out how the programs in one sandbox are called. Candidates may be added as more of them are built. */
public final class Discovery {
    private static final int MAX_CANDIDATES = 16;
    private static final List<ProofKind> WEAK = List.of(ProofKind.FOLLOWS_INPUT, ProofKind.DIES);

    /** Calls that are proven, and sentences that say how. */
    public record Found(Program.Calls calls, List<Message> notes) {}

    private final Runner runner;
    private final UnaryOperator<Path> onHost;
    private final boolean sharesFormat;
    private final Clues clues;
    private final Guesses guesses;
    private final Placements placements;
    private final Search search;
    private final Account account;

    /**
     * @param executables the content of programs that came without their sources, a character for each byte
     * @param onHost gives the place of a sandbox's file outside it
     */
    public Discovery(
            Runner runner,
            SourceTree tree,
            String executables,
            UnaryOperator<Path> onHost,
            Setup setup,
            Progress progress) {
        this.runner = runner;
        this.onHost = onHost;
        this.sharesFormat = setup.assignment().sharesFormat();
        this.clues = new Clues(tree);
        this.guesses = new Guesses(clues);
        this.placements = new Placements(clues, executables, setup.assignment());
        this.search = new Search(
                runner, guesses, placements, new StartFailures(runner.name(), tree, onHost), setup, progress);
        this.account = new Account(search, clues, placements);
        CommandLineTerms stated = setup.assignment().calls();
        stated.encode().forEach(call -> tryFirst(Direction.ENCODE, call.arguments()));
        stated.decode().forEach(call -> tryFirst(Direction.DECODE, call.arguments()));
    }

    /** The arguments that the assignment demands of one half, such as {@code c {in}}. They still need proof. */
    void tryFirst(Direction half, String arguments) {
        guesses.assigned.add(Guess.of("", half, Ground.ASSIGNMENT).shaped(arguments, ""));
    }

    /** {@code anchor} makes the command that starts a candidate from any folder. */
    public void add(List<Candidate> candidates, Function<Candidate, Command> anchor) {
        candidates.stream()
                .map(one -> new Contender(one, anchor.apply(one), Direction.of(one.name())))
                .sorted(Comparator.comparing(one -> one.standing.doubt()))
                .limit(MAX_CANDIDATES)
                .forEach(search.programs::add);
    }

    /** Spends a part of the budget, and says whether both halves are proven by then. */
    public boolean findsBothHalvesSoon() {
        search.run(search.share() / 4);
        return Direction.HALVES.stream().allMatch(half -> proven(half).isPresent());
    }

    /** Whether each call that was stated has written a .hf file, or restored a sample. */
    public boolean provesItsCalls() {
        return search.programs.stream().allMatch(program -> proven(program.role).isPresent());
    }

    /** Spends the rest of the budget. */
    public Optional<Found> find() {
        search.run(search.share());
        Optional<Proof> encoder = proven(Direction.ENCODE)
                .or(() -> proven(Direction.DECODE).flatMap(this::partner))
                .or(() -> best(Direction.ENCODE).filter(proof -> WEAK.contains(proof.evidence())));
        Optional<Proof> decoder = proven(Direction.DECODE).or(() -> encoder.flatMap(this::partner));
        // If there is a decoder that we could not call, a file that nothing has read is only a guess too.
        boolean unread = encoder.isPresent() && encoder.get().evidence() == ProofKind.FOLLOWS_INPUT;
        if (decoder.isEmpty() && (encoder.isEmpty() || (unread && clues.mentionDecoding()))) {
            return Optional.empty();
        }
        Program.Calls calls = Refinement.calls(encoder.orElse(null), decoder.orElse(null), !sharesFormat);
        List<Proof> proofs = Stream.concat(encoder.stream(), decoder.stream()).toList();
        return Optional.of(new Found(calls, account.notes(proofs, calls)));
    }

    private Optional<Proof> best(Direction half) {
        return Optional.ofNullable(search.best.get(half));
    }

    private Optional<Proof> proven(Direction half) {
        return best(half).filter(proof -> proof.evidence().proves());
    }

    private Optional<Proof> partner(Proof known) {
        return new Partners(known, sharesFormat).among(search);
    }

    /** Calls that were stated are judged whatever they do. Trying them shows where they put their results. */
    public Found settle(@Nullable Invocation encode, @Nullable Invocation decode) throws Unavailable {
        state(encode, Direction.ENCODE);
        state(decode, Direction.DECODE);
        search.run(search.share());
        for (Contender program : search.programs) {
            if (program.cannotStart != null) {
                throw program.cannotStart;
            }
        }
        Program.Calls calls =
                Refinement.calls(search.best.get(Direction.ENCODE), search.best.get(Direction.DECODE), !sharesFormat);
        if (decode != null && calls.decoder() == null) {
            calls = new Program.Calls(
                    calls.encoder(), new Call(runner, decode, Placement.TO_DECODE), calls.usualSideFiles());
        }
        return new Found(calls, account.notes(List.of(), calls));
    }

    private void state(@Nullable Invocation invocation, Direction half) {
        if (invocation != null) {
            StatedCall stated = StatedCall.of(invocation, onHost);
            Contender program =
                    new Contender(new Candidate(stated.command().values(), "", null), stated.command(), half);
            placements.give(stated.files());
            search.programs.add(program);
            search.add(program, Guess.of("", half, Ground.STATED).shaped("", stated.answers()));
        }
    }

    /** Why nothing was found; empty if there was no candidate. */
    public Optional<Unavailable> failure() {
        List<Unavailable> obstacles = search.programs.stream()
                .map(program -> program.cannotStart)
                .filter(Objects::nonNull)
                .toList();
        Optional<Unavailable> ours = obstacles.stream()
                .filter(one -> one.stage() == Unavailable.Stage.TOOL)
                .findFirst();
        return ours.isPresent() || obstacles.size() == search.programs.size()
                ? ours.or(() -> obstacles.stream().findFirst())
                : Optional.of(account.failure());
    }

    public Account account() {
        return account;
    }
}
