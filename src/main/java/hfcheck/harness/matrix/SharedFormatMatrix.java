package hfcheck.harness.matrix;

import hfcheck.harness.cases.Case;
import hfcheck.harness.cases.Recipe;
import hfcheck.harness.diagnosis.Observation;
import hfcheck.harness.diagnosis.Traits;
import hfcheck.harness.judge.EncoderJudge;
import hfcheck.harness.judge.EncoderJudge.Ruling;
import hfcheck.harness.judge.Fault;
import hfcheck.harness.judge.HfFile;
import hfcheck.harness.judge.Role;
import hfcheck.harness.judge.Topic;
import hfcheck.harness.program.Slot;
import hfcheck.harness.runner.Run;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * The matrix for {@code .hf}: every encoder's file goes to every decoder. A file is validated in between, so the blame
 * for a failed pair falls on the side that broke a rule.
 */
public final class SharedFormatMatrix implements Matrix {
    private record Decoding(ProgramRuns decoder, ByteBuffer file) {}

    /** The intact files that a decoder has restored. Many damaged files come from the same one. */
    private final Set<Decoding> restoredIntact = new HashSet<>();

    private final Predicate<Slot> judged;

    /** Those that are not judged meet only the files of those that are. */
    public SharedFormatMatrix(Predicate<Slot> judged) {
        this.judged = judged;
    }

    @Override
    public void run(Case one, List<ProgramRuns> programs) {
        List<ProgramRuns> decoders =
                programs.stream().filter(ProgramRuns::decodes).toList();
        byte[] data = one.data().get();
        if (one instanceof Case.Laid laid) {
            programs.stream().filter(this::isJudged).forEach(runs -> lay(laid, data, runs));
        } else if (one instanceof Case.Compressed compressed) {
            HfFile file = HfFile.read(data);
            for (ProgramRuns decoder : decoders.stream().filter(this::isJudged).toList()) {
                Optional<List<Fault>> faults = file.demand() == HfFile.Demand.RESTORE
                        ? restore(decoder, one.name(), file, one.data())
                        : offerMalformed(decoder, compressed, file);
                decoder.log().record(one.name(), Role.DECODER, null, faults);
            }
        } else {
            List<ProgramRuns> encoders =
                    programs.stream().filter(ProgramRuns::encodes).toList();
            Traits traits = Traits.ofInput(data);
            Map<ProgramRuns, Ruling> rulings = new HashMap<>();
            for (ProgramRuns encoder : encoders) {
                encode(encoder, one, data, traits).ifPresent(ruling -> rulings.put(encoder, ruling));
            }
            List<ProgramRuns> judgedEncoders =
                    encoders.stream().filter(this::isJudged).toList();
            decoders.forEach(
                    decoder -> decodeAll(decoder, one, isJudged(decoder) ? encoders : judgedEncoders, rulings));
        }
    }

    private void lay(Case.Laid one, byte[] data, ProgramRuns runs) {
        if (runs.encodes()) {
            LayoutTrial.run(one, runs, Role.ENCODER, data, this);
        }
        if (runs.decodes()) {
            LayoutTrial.run(one, runs, Role.DECODER, Recipe.of(data).bytes(), this);
        }
    }

    private boolean isJudged(ProgramRuns runs) {
        return judged.test(runs.slot());
    }

    /** Empty if the case is left out. */
    private static Optional<Ruling> encode(ProgramRuns encoder, Case one, byte[] input, Traits traits) {
        Optional<Ruling> ruling = encoder.encode(one.name(), traits, input).map(run -> {
            Ruling judged = EncoderJudge.judge(input, run);
            IntFunction<Run> onFirst = size -> encoder.program().encode(Arrays.copyOf(input, size), false);
            return new Ruling(
                    encoder.allowingForPace(Role.ENCODER, judged.faults(), run, input.length, onFirst), judged.file());
        });
        Optional<List<Fault>> faults = ruling.map(Ruling::faults);
        faults.ifPresent(
                all -> encoder.log().observe(new Observation(one.name(), Role.ENCODER, traits, all, one.data())));
        encoder.log().record(one.name(), Role.ENCODER, null, faults);
        return ruling;
    }

    /** Files that are the same are decoded once. Comparing them is quicker than hashing them. */
    private static void decodeAll(
            ProgramRuns decoder, Case one, List<ProgramRuns> encoders, Map<ProgramRuns, Ruling> rulings) {
        Map<ByteBuffer, Optional<List<Fault>>> decoded = new TreeMap<>();
        for (ProgramRuns encoder : encoders) {
            Ruling ruling = rulings.get(encoder);
            HfFile file = ruling == null ? null : ruling.file();
            if (ruling == null || ruling.faults().stream().anyMatch(fault -> fault.topic() == Topic.SPEED)) {
                decoder.log().record(one.name(), Role.DECODER, encoder.name(), Optional.empty());
            } else if (file == null) {
                decoder.log().recordBlocked(one.name(), Role.DECODER, encoder.name());
            } else {
                Optional<List<Fault>> result = decoded.computeIfAbsent(
                        ByteBuffer.wrap(file.bytes()),
                        first -> restore(
                                decoder, one.name(), file, remake(file.recipe().withContent(new byte[0]), one.data())));
                decoder.log().record(one.name(), Role.DECODER, encoder.name(), result);
            }
        }
    }

    /** A valid file follows from its tree, its extensions and the input, so it need not be kept. */
    private static Supplier<byte[]> remake(Recipe frame, Supplier<byte[]> input) {
        return () -> frame.withContent(input.get()).bytes();
    }

    private static Optional<List<Fault>> restore(
            ProgramRuns decoder, String name, HfFile file, Supplier<byte[]> given) {
        Traits traits = Traits.ofFile(file);
        IntFunction<Run> onFirst = size -> decoder.program()
                .decode(
                        file.recipe()
                                .withContent(Arrays.copyOf(file.content(), size))
                                .bytes(),
                        size,
                        false);
        Optional<List<Fault>> faults = decoder.restore(name, traits, file.bytes(), Map.of())
                .map(run -> decoder.allowingForPace(
                        Role.DECODER, decoder.judge(file, run), run, file.content().length, onFirst));
        faults.ifPresent(all -> decoder.log().observe(new Observation(name, Role.DECODER, traits, all, given)));
        return faults;
    }

    /** If the decoder fails the intact file too, that is its fault here, and the damage tells nothing. */
    private Optional<List<Fault>> offerMalformed(ProgramRuns decoder, Case.Compressed one, HfFile file) {
        Recipe recipe = one.intact();
        if (recipe != null) {
            byte[] intact = recipe.bytes();
            Decoding decoding = new Decoding(decoder, ByteBuffer.wrap(intact));
            if (!restoredIntact.contains(decoding)) {
                Optional<List<Fault>> control = restore(decoder, one.name(), HfFile.read(intact), () -> intact);
                if (control.isEmpty() || control.get().stream().anyMatch(Fault::losesData)) {
                    return control;
                }
                restoredIntact.add(decoding);
            }
        }
        String kind = file.anatomy().fault().orElseThrow().rule() + " " + file.demand();
        Optional<List<Fault>> faults = decoder.offer(kind, file.bytes(), Map.of(), file.content().length)
                .map(run -> decoder.judge(file, run));
        faults.ifPresent(
                all -> decoder.log().observe(new Observation(one.name(), Role.DECODER, null, all, one.data())));
        return faults;
    }

    @Override
    public List<Fault> judge(ProgramRuns runs, Role role, byte[] given, Run run) {
        return role == Role.ENCODER ? EncoderJudge.judge(given, run).faults() : runs.judge(HfFile.read(given), run);
    }
}
