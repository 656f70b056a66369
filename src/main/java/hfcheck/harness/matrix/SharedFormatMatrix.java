package hfcheck.harness.matrix;

import hfcheck.harness.cases.Case;
import hfcheck.harness.cases.Recipe;
import hfcheck.harness.diagnosis.Observation;
import hfcheck.harness.diagnosis.Traits;
import hfcheck.harness.judge.EncoderJudge;
import hfcheck.harness.judge.Fault;
import hfcheck.harness.judge.HfFile;
import hfcheck.harness.judge.Role;
import hfcheck.harness.runner.Run;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * The matrix for {@code .hf}: every encoder's file goes to every decoder, and so do valid and malformed files of ours.
 */
public final class SharedFormatMatrix implements Matrix {
    private record IntactFile(ProgramRuns decoder, ByteBuffer file) {}

    /** The intact files that a decoder has restored. Many damaged files come from the same one. */
    private final Set<IntactFile> restoredIntact = new HashSet<>();

    @Override
    public void run(Case one, List<ProgramRuns> programs) {
        if (one instanceof Case.Input) {
            new InputCase(one, programs).run();
            return;
        }
        byte[] data = one.data().get();
        List<ProgramRuns> judged =
                programs.stream().filter(runs -> runs.slot().isJudged()).toList();
        if (one instanceof Case.Laid laid) {
            judged.forEach(runs -> lay(laid, data, runs));
        } else if (one instanceof Case.Compressed compressed) {
            HfFile file = HfFile.read(data);
            for (ProgramRuns decoder :
                    judged.stream().filter(ProgramRuns::decodes).toList()) {
                Optional<Judged> result = file.demand() == HfFile.Demand.RESTORE
                        ? restore(decoder, one.name(), file, one.data())
                        : offerMalformed(decoder, compressed, file);
                decoder.log().record(one.name(), Role.DECODER, null, result);
            }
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

    static Optional<Judged> restore(ProgramRuns decoder, String name, HfFile file, Supplier<byte[]> given) {
        Traits traits = Traits.ofFile(file);
        IntFunction<Run> onFirst = size -> decoder.program()
                .decode(
                        file.recipe()
                                .withContent(Arrays.copyOf(file.content(), size))
                                .bytes(),
                        size,
                        false);
        Pace pace = new Pace(Role.DECODER, file.content().length, onFirst);
        Optional<Judged> result =
                decoder.restore(name, traits, file.bytes(), Map.of(), pace, run -> decoder.judge(file, run));
        result.ifPresent(
                judged -> decoder.log().observe(new Observation(name, Role.DECODER, traits, judged.faults(), given)));
        return result;
    }

    /** If the decoder fails the intact file too, that is its fault here, and the damage tells nothing. */
    private Optional<Judged> offerMalformed(ProgramRuns decoder, Case.Compressed one, HfFile file) {
        Recipe recipe = one.intact();
        if (recipe != null) {
            byte[] intact = recipe.bytes();
            IntactFile decoding = new IntactFile(decoder, ByteBuffer.wrap(intact));
            if (!restoredIntact.contains(decoding)) {
                Optional<Judged> control = restore(decoder, one.name(), HfFile.read(intact), () -> intact);
                if (control.isEmpty() || control.get().losesData()) {
                    return control;
                }
                restoredIntact.add(decoding);
            }
        }
        Optional<Judged> result = decoder.offer(
                ProgramRuns.kindOfBad(file),
                file.bytes(),
                Map.of(),
                file.content().length,
                run -> decoder.judge(file, run));
        result.ifPresent(judged ->
                decoder.log().observe(new Observation(one.name(), Role.DECODER, null, judged.faults(), one.data())));
        return result;
    }

    @Override
    public List<Fault> judge(ProgramRuns runs, Role role, byte[] given, Run run) {
        return role == Role.ENCODER ? EncoderJudge.judge(given, run).faults() : runs.judge(HfFile.read(given), run);
    }
}
