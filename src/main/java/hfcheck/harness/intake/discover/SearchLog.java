package hfcheck.harness.intake.discover;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** What a search has tried and seen so far, and so which guesses are still worth a trial. */
final class SearchLog {
    private static final int MAX_ENCODINGS_OF_A_PROGRAM = 6;
    /** Once a pair is flawless, other programs get only their likely guesses. */
    static final int LIKELY = 12;

    final List<CandidateLog> programs = new ArrayList<>();
    final List<Trial> encoderTrials = new ArrayList<>();
    final List<Trial> decoderTrials = new ArrayList<>();
    final List<Encoding> encodings = new ArrayList<>();
    final List<Encoding> validEncodings = new ArrayList<>();
    final List<Decoding> decodings = new ArrayList<>();

    private final boolean ownFormat;

    SearchLog(boolean ownFormat) {
        this.ownFormat = ownFormat;
    }

    boolean isNew(Encoding encoding) {
        List<Encoding> earlier = encodings.stream()
                .filter(other -> other.trial().program().equals(encoding.trial().program()))
                .filter(other -> other.trial().flaws() <= encoding.trial().flaws())
                .filter(other -> other.isOfLikelySize() || !encoding.isOfLikelySize())
                .toList();
        return earlier.size() < MAX_ENCODINGS_OF_A_PROGRAM
                && earlier.stream()
                        .noneMatch(other -> other.name().equals(encoding.name())
                                && other.files()
                                        .keySet()
                                        .equals(encoding.files().keySet())
                                && other.file().length == encoding.file().length);
    }

    /** With a {@code .hf} program, the half that is proven says much about how the other is called. */
    boolean isNeeded(CandidateLog program, Form form, Direction half, int cost) {
        List<Trial> provenEncoders = Stream.concat(
                        validEncodings.stream(),
                        decodings.stream()
                                .filter(Decoding::isFlawless)
                                .map(one -> one.trial().from())
                                .filter(Objects::nonNull))
                .map(Encoding::trial)
                .toList();
        List<Trial> provenDecoders = decodings.stream()
                .filter(one -> one.exact() && one.trial().from() == null)
                .map(Decoding::trial)
                .toList();
        List<Trial> same = half == Direction.ENCODE ? provenEncoders : provenDecoders;
        List<Trial> other = half == Direction.ENCODE ? provenDecoders : provenEncoders;
        if (same.stream()
                .anyMatch(trial -> trial.flaws() == 0 && (trial.program().equals(program) || cost > LIKELY))) {
            return false;
        }
        return ownFormat
                || Stream.concat(same.stream(), other.stream())
                        .allMatch(known -> !known.program().equals(program)
                                || form.isDocumented()
                                || form.hasShapeOf(known.form())
                                || (form.isDialogue() == known.form().isDialogue() && isPartner(form, known.form())));
    }

    private static boolean isPartner(Form one, Form other) {
        return one.mode().equals(other.mode())
                || one.source() != Form.Basis.CUSTOM
                || Conventions.arePaired(one.mode(), other.mode())
                || Conventions.arePaired(other.mode(), one.mode());
    }
}
