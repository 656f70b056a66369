package hfcheck.harness.matrix;

import hfcheck.harness.cases.Case;
import hfcheck.harness.cases.Recipe;
import hfcheck.harness.diagnosis.Traits;
import hfcheck.harness.judge.HfFile;
import hfcheck.harness.program.Program;
import hfcheck.harness.runner.Run;
import hfcheck.harness.runner.RunnerFault;
import hfcheck.harness.runner.Sandbox;
import hfcheck.harness.runner.Workers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Makes the runs of a batch of cases on every core, before the matrix goes through those cases in order. Nothing is
 * judged here, so no finding depends on how many cores there are. Each lane has its own sandbox for each program.
 */
final class Lanes implements AutoCloseable {
    private final int count;
    private final List<ProgramRuns> programs;
    private final List<Map<ProgramRuns, Program>> lanes = new ArrayList<>();
    private final List<Sandbox> duplicates = new ArrayList<>();

    /** Each decoder, with the intact files that it has been given. Many damaged files come from the same one. */
    private final Set<List<Object>> controls = ConcurrentHashMap.newKeySet();

    /** A run that does not end costs its time limit here and again alone, so the first one ends its batch. */
    private volatile boolean stuck;

    private boolean unavailable;

    Lanes(int count, List<ProgramRuns> programs) {
        this.count = count;
        this.programs = programs;
        this.unavailable = count < 2
                || programs.stream().allMatch(runs -> runs.program().sandbox().isEmpty());
    }

    /** Returns false if a run did not end. */
    boolean runAhead(List<Case> batch) {
        if (batch.size() < 2 || programs.stream().anyMatch(runs -> runs.early().cannotRunTwiceAtOnce()) || !open()) {
            return true;
        }
        stuck = false;
        Queue<Case> waiting = new ConcurrentLinkedQueue<>(batch);
        try {
            new Workers(lanes.size()).map(lanes, lane -> {
                for (Case one = waiting.poll(); one != null && !stuck; one = waiting.poll()) {
                    run(one, lane);
                }
                return lane;
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return !stuck;
    }

    private boolean open() {
        try {
            while (!unavailable && lanes.size() < count) {
                Map<ProgramRuns, Program> lane = new HashMap<>();
                for (ProgramRuns runs : programs) {
                    Sandbox sandbox = runs.program().sandbox().orElse(null);
                    if (sandbox != null && !lanes.isEmpty()) {
                        sandbox = sandbox.duplicate();
                        duplicates.add(sandbox);
                    }
                    lane.put(
                            runs,
                            sandbox == null
                                    ? runs.program()
                                    : runs.program().through(sandbox).neverRepeated());
                }
                lanes.add(lane);
            }
        } catch (IOException | RunnerFault noSecondSandbox) {
            unavailable = true;
        }
        return !unavailable;
    }

    private void run(Case one, Map<ProgramRuns, Program> lane) {
        byte[] data = one.data().get();
        if (one instanceof Case.Input) {
            Traits traits = Traits.ofInput(data);
            for (ProgramRuns encoder : programs) {
                if (encoder.encodes() && encoder.wouldEncode(one.name(), traits)) {
                    Program program = Objects.requireNonNull(lane.get(encoder));
                    Run run = note(
                            encoder.early().ahead(EarlyRuns.Key.toEncode(data), () -> program.encode(data, false)));
                    passOn(one, traits, data, encoder, run, lane);
                }
            }
        } else if (one instanceof Case.Compressed compressed
                && !programs.get(0).program().setup().ownFormat()) {
            HfFile file = HfFile.read(data);
            for (ProgramRuns decoder : programs) {
                if (decoder.slot().isJudged() && decoder.decodes() && decoder.wouldDecode(one.name(), file)) {
                    Recipe intact = compressed.intact();
                    if (intact != null && controls.add(List.of(decoder, ByteBuffer.wrap(intact.bytes())))) {
                        decode(decoder, intact.bytes(), Map.of(), intact.content().length, lane);
                    }
                    decode(decoder, data, Map.of(), file.content().length, lane);
                }
            }
        }
    }

    private void passOn(
            Case one, Traits traits, byte[] input, ProgramRuns encoder, Run encoding, Map<ProgramRuns, Program> lane) {
        byte[] file = encoding.output();
        boolean ownFormat = encoder.program().setup().ownFormat();
        if (file == null || !encoding.ending().succeeded()) {
            return;
        }
        for (ProgramRuns decoder : ownFormat ? List.of(encoder) : programs) {
            boolean wanted = decoder.slot().isJudged() || encoder.slot().isJudged();
            if (wanted && decoder.decodes() && decoder.wouldRestore(one.name(), traits)) {
                decode(decoder, file, encoding.sideFiles(), input.length, lane);
            }
        }
    }

    private void decode(
            ProgramRuns decoder,
            byte[] file,
            Map<String, byte[]> sideFiles,
            long size,
            Map<ProgramRuns, Program> lane) {
        Program program = Objects.requireNonNull(lane.get(decoder));
        if (!stuck) {
            note(decoder.early()
                    .ahead(
                            EarlyRuns.Key.toDecode(file, sideFiles, size),
                            () -> program.decode(file, sideFiles, size, false)));
        }
    }

    private Run note(Run run) {
        if (!run.ending().exited() && run.ending().signal() == null) {
            stuck = true;
        }
        return run;
    }

    @Override
    public void close() {
        duplicates.forEach(Sandbox::close);
    }
}
