package hfcheck.harness;

import hfcheck.harness.cases.Case;
import hfcheck.harness.cases.Recipe;
import hfcheck.harness.diagnosis.Observation;
import hfcheck.harness.diagnosis.Retest;
import hfcheck.harness.diagnosis.Traits;
import hfcheck.harness.judge.EncoderJudge;
import hfcheck.harness.judge.EncoderJudge.Ruling;
import hfcheck.harness.judge.Fault;
import hfcheck.harness.judge.HfFile;
import hfcheck.harness.judge.Level;
import hfcheck.harness.judge.Role;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * The exam for {@code .hf}: every encoder's file goes to every decoder. A file is validated in between, so the blame
 * for a failed pair falls on the side that broke a rule.
 */
final class CrossExam implements Exam {
    private record Decoding(Examinee decoder, ByteBuffer file) {}

    /** The intact files that a decoder has restored. Many damaged files come from the same one. */
    private final Set<Decoding> restoredIntact = new HashSet<>();

    private final Predicate<Entrant> judged;

    /** Those that are not judged meet only the files of those that are. */
    CrossExam(Predicate<Entrant> judged) {
        this.judged = judged;
    }

    @Override
    public void sit(Case one, List<Examinee> examinees) {
        List<Examinee> decoders = examinees.stream().filter(Examinee::decodes).toList();
        byte[] data = one.data().get();
        if (one instanceof Case.Compressed compressed) {
            HfFile file = HfFile.read(data);
            for (Examinee decoder : decoders.stream().filter(this::isJudged).toList()) {
                Optional<List<Fault>> faults = file.demand() == HfFile.Demand.RESTORE
                        ? restore(decoder, one.name(), file, one.data())
                        : offerMalformed(decoder, compressed, file);
                decoder.transcript().record(one.name(), Role.DECODER, null, faults);
            }
        } else {
            List<Examinee> encoders =
                    examinees.stream().filter(Examinee::encodes).toList();
            Traits traits = Traits.ofInput(data);
            Map<Examinee, Ruling> rulings = new HashMap<>();
            for (Examinee encoder : encoders) {
                encode(encoder, one, data, traits).ifPresent(ruling -> rulings.put(encoder, ruling));
            }
            List<Examinee> judgedEncoders =
                    encoders.stream().filter(this::isJudged).toList();
            decoders.forEach(
                    decoder -> decodeAll(decoder, one, isJudged(decoder) ? encoders : judgedEncoders, rulings));
        }
    }

    private boolean isJudged(Examinee examinee) {
        return judged.test(examinee.entrant());
    }

    /** Empty if the case is left out. */
    private static Optional<Ruling> encode(Examinee encoder, Case one, byte[] input, Traits traits) {
        Optional<Ruling> ruling = encoder.encode(one.name(), traits, input).map(run -> EncoderJudge.judge(input, run));
        Optional<List<Fault>> faults = ruling.map(Ruling::faults);
        faults.ifPresent(all ->
                encoder.transcript().observe(new Observation(one.name(), Role.ENCODER, traits, all, one.data())));
        encoder.transcript().record(one.name(), Role.ENCODER, null, faults);
        return ruling;
    }

    /** Files that are the same are decoded once. Comparing them is quicker than hashing them. */
    private static void decodeAll(Examinee decoder, Case one, List<Examinee> encoders, Map<Examinee, Ruling> rulings) {
        Map<ByteBuffer, Optional<List<Fault>>> decoded = new TreeMap<>();
        for (Examinee encoder : encoders) {
            Ruling ruling = rulings.get(encoder);
            HfFile file = ruling == null ? null : ruling.file();
            if (ruling == null) {
                decoder.transcript().record(one.name(), Role.DECODER, encoder.name(), Optional.empty());
            } else if (file == null) {
                decoder.transcript().recordBlocked(one.name(), Role.DECODER, encoder.name());
            } else {
                Optional<List<Fault>> result = decoded.computeIfAbsent(
                        ByteBuffer.wrap(file.bytes()),
                        first -> restore(
                                decoder, one.name(), file, remake(file.recipe().withContent(new byte[0]), one.data())));
                decoder.transcript().record(one.name(), Role.DECODER, encoder.name(), result);
            }
        }
    }

    /** A valid file follows from its tree, its extensions and the input, so it need not be kept. */
    private static Supplier<byte[]> remake(Recipe frame, Supplier<byte[]> input) {
        return () -> frame.withContent(input.get()).bytes();
    }

    private static Optional<List<Fault>> restore(Examinee decoder, String name, HfFile file, Supplier<byte[]> given) {
        Traits traits = Traits.ofFile(file);
        Optional<List<Fault>> faults =
                decoder.restore(name, traits, file.bytes()).map(run -> decoder.judge(file, run));
        faults.ifPresent(all -> decoder.transcript().observe(new Observation(name, Role.DECODER, traits, all, given)));
        return faults;
    }

    /** If the decoder fails the intact file too, that is its fault here, and the damage tells nothing. */
    private Optional<List<Fault>> offerMalformed(Examinee decoder, Case.Compressed one, HfFile file) {
        Recipe recipe = one.intact();
        if (recipe != null) {
            byte[] intact = recipe.bytes();
            Decoding decoding = new Decoding(decoder, ByteBuffer.wrap(intact));
            if (!restoredIntact.contains(decoding)) {
                Optional<List<Fault>> control = restore(decoder, one.name(), HfFile.read(intact), () -> intact);
                if (control.isEmpty() || control.get().stream().anyMatch(fault -> fault.level() == Level.MUST)) {
                    return control;
                }
                restoredIntact.add(decoding);
            }
        }
        String kind = file.anatomy().fault().orElseThrow().rule() + " " + file.demand();
        Optional<List<Fault>> faults =
                decoder.offer(kind, file.bytes(), file.content().length).map(run -> decoder.judge(file, run));
        faults.ifPresent(
                all -> decoder.transcript().observe(new Observation(one.name(), Role.DECODER, null, all, one.data())));
        return faults;
    }

    @Override
    public Retest retest(Examinee examinee) {
        return (role, given) -> {
            if (role == Role.ENCODER) {
                return EncoderJudge.judge(given, examinee.program().encode(given, false))
                        .faults();
            }
            HfFile file = HfFile.read(given);
            return examinee.judge(file, examinee.program().decode(given, file.content().length, false));
        };
    }
}
