package hfcheck.harness.matrix;

import hfcheck.harness.cases.Case;
import hfcheck.harness.io.Progress;
import hfcheck.harness.program.Slot;
import hfcheck.harness.text.Message;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gives every case to every program and pair, once, on a pool.
 *
 * <p>Cases run in any order, but are entered in one: the telling ones, and then the rest. A case that ran too early to
 * know of an earlier stop is run again in its turn.
 */
public final class Matrix {
    /** How many cases for each job may wait to be entered. */
    private static final int AHEAD = 16;

    /** The most data that a slow program is still started on. */
    private static final long LAST_TRY_BYTES = 1 << 20;

    /** Whether a fault of a program on a case fails the run. */
    public interface Verdicts {
        boolean fails(Slot slot, Check check);
    }

    private record Turn(int number, Case one) {}

    private record Played(Case one, CaseRuns runs) {}

    private final Plan plan;
    private final Verdicts verdicts;
    private final Progress progress;
    private final List<Tester> testers;
    private final @Nullable Case lastTry;
    private final Stops stops = new Stops();
    private final SortedMap<Integer, Played> waiting = new TreeMap<>();
    private final List<CaseRuns.Entry> entries = new ArrayList<>();
    private final Set<List<Object>> announced = new HashSet<>();
    private int entered;

    private Matrix(List<Slot> slots, Plan plan, Verdicts verdicts, Progress progress) {
        this.plan = plan;
        this.verdicts = verdicts;
        this.progress = progress;
        this.testers = slots.stream()
                .filter(slot -> slot.program() != null)
                .map(slot -> new Tester(slot, plan.jobs()))
                .toList();
        this.lastTry = plan.suite().cases().stream()
                .filter(one -> one instanceof Case.Input && one.size() <= LAST_TRY_BYTES)
                .max(Comparator.comparing(Case::size))
                .orElse(null);
    }

    public static MatrixLog run(List<Slot> slots, Plan plan, Verdicts verdicts, Progress progress) throws IOException {
        Matrix matrix = new Matrix(slots, plan, verdicts, progress);
        ThreadPoolExecutor pool =
                new ThreadPoolExecutor(1, plan.jobs(), 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>());
        try {
            return matrix.log(matrix.walk(pool));
        } finally {
            pool.shutdownNow();
        }
    }

    /** Returns false if it stopped at a fault. */
    private boolean walk(ThreadPoolExecutor pool) throws IOException {
        long start = System.nanoTime();
        boolean timed = !plan.duration().isZero();
        Iterator<Turn> turns = turns();
        Queue<Map.Entry<Turn, Future<CaseRuns>>> running = new ArrayDeque<>();
        for (int done = 0; !timed || System.nanoTime() - start < plan.duration().toNanos(); done++) {
            pool.setCorePoolSize(plan.free().getAsInt());
            while (turns.hasNext() && running.size() <= AHEAD * (pool.getCorePoolSize() - 1)) {
                Turn turn = turns.next();
                running.add(Map.entry(turn, pool.submit(() -> play(turn.one))));
            }
            if (running.isEmpty()) {
                break;
            }
            Turn turn = running.element().getKey();
            progress.update(done, timed ? 0 : plan.suite().cases().size(), Message.verbatim(turn.one.name()));
            waiting.put(
                    turn.number, new Played(turn.one, result(running.remove().getValue())));
            if (enterWhatIsDue(turn.number) && plan.failFast()) {
                waiting.values().forEach(early -> entries.addAll(early.runs.entries()));
                return false;
            }
        }
        return true;
    }

    private Iterator<Turn> turns() {
        List<Case> fixed = plan.suite().tellingFirst();
        Map<String, Integer> urgency = new HashMap<>();
        plan.tryFirst().forEach(name -> urgency.putIfAbsent(name, urgency.size()));
        Iterator<Turn> first = IntStream.range(0, fixed.size())
                .mapToObj(number -> new Turn(number, fixed.get(number)))
                .sorted(Comparator.comparing(turn -> urgency.getOrDefault(turn.one.name(), urgency.size())))
                .iterator();
        Iterator<Case> generated = plan.generated().iterator();
        AtomicInteger number = new AtomicInteger(fixed.size());
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return first.hasNext() || generated.hasNext();
            }

            @Override
            public Turn next() {
                return first.hasNext() ? first.next() : new Turn(number.getAndIncrement(), generated.next());
            }
        };
    }

    private CaseRuns play(Case one) {
        return new CaseRuns(one, testers, stops, one.equals(lastTry));
    }

    private static CaseRuns result(Future<CaseRuns> runs) throws IOException {
        try {
            return runs.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }

    /** Says whether a fault that fails the run has shown, in those cases or in the one that has just ended. */
    private boolean enterWhatIsDue(int justEnded) {
        boolean fails = false;
        for (Played due = waiting.remove(entered); due != null; due = waiting.remove(++entered)) {
            CaseRuns runs = due.runs.isOutdated() ? play(due.one) : due.runs;
            runs.enterItsStops();
            entries.addAll(runs.entries());
            fails |= announce(runs);
        }
        Played early = waiting.get(justEnded);
        return (early != null && announce(early.runs)) || fails;
    }

    /** Announces each kind of fault the first time that it shows, and says whether one fails the run. */
    private boolean announce(CaseRuns runs) {
        boolean fails = false;
        for (CaseRuns.Entry entry : runs.entries()) {
            CaseResult result = entry.check().result();
            Slot slot = entry.tester().slot();
            if (result.rule() != null && verdicts.fails(slot, entry.check())) {
                fails = true;
                if (announced.add(List.of(slot.name(), result.role(), result.rule()))) {
                    progress.found(Message.of(
                            "matrix.found",
                            slot.name(),
                            result.rule().id(),
                            Message.of("report.role." + Message.keyOf(result.role())),
                            result.name()));
                }
            }
        }
        return fails;
    }

    private MatrixLog log(boolean whole) {
        Map<String, Integer> places = new HashMap<>();
        plan.suite().cases().forEach(one -> places.putIfAbsent(one.name(), places.size()));
        entries.sort(
                Comparator.comparing(entry -> places.getOrDefault(entry.check().caseName(), places.size())));
        return new MatrixLog(
                testers.stream()
                        .map(tester -> new ProgramLog(
                                tester,
                                entries.stream()
                                        .filter(entry -> entry.tester().equals(tester))
                                        .map(CaseRuns.Entry::check)
                                        .toList()))
                        .toList(),
                whole,
                stops);
    }
}
