package hfcheck.harness.intake.discover;

import hfcheck.harness.program.Invocation;
import hfcheck.harness.program.ResultFiles;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A guess, waiting to be tried as one half of one program.
 *
 * @param from for a decoder, what an encoder wrote; null for a {@code .hf} file of ours
 * @param layout which of its {@link Placements}; 0 for the usual
 * @param grounds all of them, for the guess and for the rest
 */
record Attempt(
        Contender program,
        Guess guess,
        Direction half,
        @Nullable Encoding from,
        int layout,
        Grounds grounds) {

    static Attempt of(Contender program, Guess guess, Direction half, @Nullable Encoding from) {
        Grounds grounds = guess.grounds()
                .and(Ground.SAYS_NO_HALF, guess.says().or(program.role) == Direction.UNKNOWN)
                .and(Ground.SAYS_OTHER_HALF, guess.says().or(program.role) == half.opposite())
                .and(Ground.SAYS_OTHER_HALF, half == Direction.ENCODE && program.role == Direction.DECODE)
                .and(Ground.OTHER_ALGORITHM, Contender.namesOtherAlgorithm(guess.word() + guess.arguments()));
        if (from != null) {
            Contender encoder = from.trial().program();
            grounds = grounds.and(from.flaws())
                    .and(Ground.FILE_AWAITS, true)
                    .and(Ground.OTHER_FILE, from.place())
                    .and(Ground.OTHER_PROGRAM, !encoder.equals(program) && program.role != Direction.DECODE)
                    .and(Ground.OTHER_BUILD, !Objects.equals(encoder.candidate.build(), program.candidate.build()));
        }
        return new Attempt(program, guess, half, from, 0, grounds);
    }

    Attempt laidOut(int other, Grounds more) {
        return new Attempt(program, guess, half, from, other, grounds.and(more));
    }

    Map<String, byte[]> sideFiles() {
        return from == null ? Map.of() : from.otherFiles();
    }

    Invocation invocation() {
        String folder = from == null ? "" : from.trial().call().placement().folder();
        String side =
                ResultFiles.likeliestFirst(sideFiles()).stream().findFirst().orElse("codes.txt");
        return guess.invocation(program.command, side.substring(side.startsWith(folder) ? folder.length() : 0));
    }

    /** Attempts that are equal in this hang alike. */
    List<Object> gist() {
        return List.of(program, half, guess.word(), guess.answers(), Objects.requireNonNullElse(from, ""));
    }

    /** Why this, and the encoder whose file it is given, may not be the program that its author meant. */
    Grounds standing() {
        Grounds own = program.standing.and(Ground.OTHER_ALGORITHM, grounds.has(Ground.OTHER_ALGORITHM));
        // Each counts once, or any encoder would seem able to beat a round trip.
        return from == null ? own : own.and(from.trial().attempt().standing()).distinct();
    }
}
