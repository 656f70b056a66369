package hfcheck.harness.matrix;

import hfcheck.format.internal.HfAnatomy;
import hfcheck.harness.cases.Case;
import hfcheck.harness.cases.Recipe;
import hfcheck.harness.diagnosis.Observation;
import hfcheck.harness.diagnosis.Traits;
import hfcheck.harness.judge.EncoderJudge;
import hfcheck.harness.judge.EncoderJudge.Ruling;
import hfcheck.harness.judge.ExchangeJudge;
import hfcheck.harness.judge.Fault;
import hfcheck.harness.judge.HfFile;
import hfcheck.harness.judge.Role;
import hfcheck.harness.judge.Topic;
import hfcheck.harness.runner.Run;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One input through the matrix for {@code .hf}: each encoder compresses it, and each decoder is given the results. A
 * valid file goes to everyone, and its decoder is to blame if the data is lost. Any other file is its encoder's fault,
 * and is passed on only to the instructor's decoder or from his encoder, since what really happens there decides.
 */
final class InputCase {
    private final Case one;
    private final byte[] input;
    private final Traits traits;
    private final List<ProgramRuns> programs;
    private final @Nullable ProgramRuns instructor;
    private final Map<ProgramRuns, Encoded> encoded = new LinkedHashMap<>();

    /** For each decoder, the valid files that it has been given. Comparing them is quicker than hashing them. */
    private final Map<ProgramRuns, Map<ByteBuffer, Optional<Judged>>> restored = new HashMap<>();

    /** Whether the instructor's program got this input through on its own, as far as is known. */
    private boolean instructorManages = true;

    /** {@code valid} is the file if it is valid and holds the input. The faults grow if an exchange fails. */
    private record Encoded(Run run, @Nullable HfFile valid, List<Fault> faults) {}

    InputCase(Case one, List<ProgramRuns> programs) {
        this.one = one;
        this.input = one.data().get();
        this.traits = Traits.ofInput(input);
        this.programs = programs;
        this.instructor = programs.stream()
                .filter(runs -> runs.slot().instructor())
                .findFirst()
                .orElse(null);
    }

    void run() {
        List<ProgramRuns> encoders =
                programs.stream().filter(ProgramRuns::encodes).toList();
        encoders.forEach(this::encode);
        ProgramRuns his = instructor;
        if (his != null && his.encodes() && his.decodes()) {
            instructorManages = pass(his, his);
        }
        for (ProgramRuns decoder :
                programs.stream().filter(ProgramRuns::decodes).toList()) {
            for (ProgramRuns encoder : encoders) {
                boolean done = decoder.equals(his) && encoder.equals(his);
                if (!done && (decoder.slot().isJudged() || encoder.slot().isJudged())) {
                    pass(encoder, decoder);
                }
            }
        }
        for (ProgramRuns encoder : encoders) {
            Optional<Encoded> result = Optional.ofNullable(encoded.get(encoder));
            encoder.log().record(one.name(), Role.ENCODER, null, result.map(its -> new Judged(its.run, its.faults)));
        }
    }

    private void encode(ProgramRuns encoder) {
        AtomicReference<@Nullable HfFile> valid = new AtomicReference<>();
        encoder.encode(one.name(), traits, input, run -> {
                    Ruling ruling = EncoderJudge.judge(input, run);
                    valid.set(ruling.file());
                    return ruling.faults();
                })
                .ifPresent(judged -> {
                    List<Fault> faults = judged.faults();
                    encoder.log().observe(new Observation(one.name(), Role.ENCODER, traits, faults, one.data()));
                    encoded.put(encoder, new Encoded(judged.run(), valid.get(), new ArrayList<>(faults)));
                });
    }

    /** Gives one encoder's file to one decoder, enters the result, and says whether the data came back. */
    private boolean pass(ProgramRuns encoder, ProgramRuns decoder) {
        Encoded file = encoded.get(encoder);
        if (file == null || file.faults.stream().anyMatch(fault -> fault.topic() == Topic.SPEED)) {
            decoder.log().record(one.name(), Role.DECODER, encoder.name(), Optional.empty());
            return false;
        } else if (file.valid != null) {
            return passValid(encoder, file, file.valid, decoder);
        } else if (Exchanges.wroteFile(file.run) && (encoder.equals(instructor) || decoder.equals(instructor))) {
            return passFaulty(encoder, Objects.requireNonNull(file.run.output()), decoder);
        }
        decoder.log().recordBlocked(one.name(), Role.DECODER, encoder.name());
        return false;
    }

    private boolean passValid(ProgramRuns encoder, Encoded file, HfFile valid, ProgramRuns decoder) {
        Optional<Judged> result = restore(decoder, valid);
        decoder.log().record(one.name(), Role.DECODER, encoder.name(), result);
        boolean lost = result.filter(Judged::losesData).isPresent();
        boolean told =
                result.isPresent() && result.get().faults().stream().noneMatch(fault -> fault.topic() == Topic.SPEED);
        if (decoder.equals(instructor) && !encoder.equals(instructor) && told && instructorManages) {
            List<Fault> faults = lost
                    ? List.of(ExchangeJudge.sent(
                            input, valid.bytes(), result.get().run()))
                    : List.of();
            file.faults.addAll(0, faults);
            encoder.exchangesWith(decoder).observe(Role.ENCODER, one, traits, faults);
        }
        return result.isPresent() && !lost;
    }

    private boolean passFaulty(ProgramRuns encoder, byte[] file, ProgramRuns decoder) {
        Optional<Judged> result = decoder.exchange(
                one.name(),
                traits,
                file,
                run -> ExchangeJudge.cameBack(input, run, decoder.habits())
                        ? List.of()
                        : List.of(ExchangeJudge.received(input, HfFile.read(file), run)));
        boolean cameBack = result.isPresent() && result.get().faults().isEmpty();
        boolean counts = !decoder.equals(instructor) && instructorManages && result.isPresent();
        if (result.isEmpty() || cameBack) {
            decoder.log().record(one.name(), Role.DECODER, encoder.name(), result);
        } else if (!counts) {
            decoder.log().recordBlocked(one.name(), Role.DECODER, encoder.name());
        } else {
            // If it fails on the same file made valid, that is a plain fault of its own.
            Optional<Judged> control = restore(decoder, mended(file)).filter(Judged::losesData);
            decoder.log().record(one.name(), Role.DECODER, encoder.name(), control.or(() -> result));
            counts = control.isEmpty();
        }
        if (counts) {
            decoder.exchangesWith(encoder)
                    .observe(Role.DECODER, one, traits, result.orElseThrow().faults());
        } else if (cameBack && !encoder.equals(instructor)) {
            encoder.log().noteReadByInstructor(one.name());
        }
        return cameBack;
    }

    private HfFile mended(byte[] faulty) {
        HfFile file = HfFile.read(faulty);
        boolean holdsInput = file.anatomy().has(HfAnatomy.Part.CODES) && Arrays.equals(file.content(), input);
        return HfFile.read((holdsInput ? file.recipe() : Recipe.of(input)).bytes());
    }

    /** Files that are the same are decoded once. */
    private Optional<Judged> restore(ProgramRuns decoder, HfFile file) {
        return restored.computeIfAbsent(decoder, none -> new TreeMap<>())
                .computeIfAbsent(ByteBuffer.wrap(file.bytes()), first -> {
                    // A valid file follows from its tree, its extensions and the input, so it need not be kept.
                    Recipe frame = file.recipe().withContent(new byte[0]);
                    Supplier<byte[]> data = one.data();
                    return SharedFormatMatrix.restore(
                            decoder,
                            one.name(),
                            file,
                            () -> frame.withContent(data.get()).bytes());
                });
    }
}
