package hfcheck.harness.program;

import hfcheck.harness.cases.Layout;
import hfcheck.harness.runner.InProcessRunner;
import hfcheck.harness.runner.Run;
import hfcheck.harness.runner.Runner;
import hfcheck.harness.runner.Sandbox;
import hfcheck.harness.text.Message;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A compressor that is ready to run. It has an encoder, a decoder, or both. Any thread may use it. */
public final class Program implements AutoCloseable {
    private final Runner runner;
    private final Calls calls;
    private final Origin origin;
    private final Setup setup;

    /**
     * At least one is there.
     *
     * @param usualSideFiles those of a sample, for a decoder that is given a file which its encoder did not write
     */
    public record Calls(@Nullable Call encoder, @Nullable Call decoder, Map<String, byte[]> usualSideFiles) {
        public static Calls of(Runner runner, @Nullable Invocation encode, @Nullable Invocation decode) {
            return new Calls(
                    encode == null ? null : new Call(runner, encode, Placement.TO_ENCODE),
                    decode == null ? null : new Call(runner, decode, Placement.TO_DECODE),
                    Map.of());
        }
    }

    public Program(Runner runner, Calls calls, Origin origin, Setup setup) {
        this.runner = runner;
        this.calls = calls;
        this.origin = origin;
        this.setup = setup;
    }

    /** Our own codec. */
    public static Program reference(Setup setup) {
        return filters(new InProcessRunner(), InProcessRunner.ENCODE, InProcessRunner.DECODE, setup);
    }

    /** Our encoder when it puts a checksum in the trailer, which every decoder must skip. */
    public static Program referenceWithChecksum(Setup setup) {
        return filters(new InProcessRunner(), InProcessRunner.ENCODE_WITH_CHECKSUM, null, setup);
    }

    /** An encoder that is a filter, and whose jobs this runner answers. */
    public static Program encoderIn(Runner runner, Setup setup) {
        return filters(runner, "encode", null, setup);
    }

    private static Program filters(Runner runner, String encode, @Nullable String decode, Setup setup) {
        Calls calls = Calls.of(
                runner,
                Invocation.of(Command.parse(encode), ""),
                decode == null ? null : Invocation.of(Command.parse(decode), ""));
        return new Program(runner, calls, Origin.GIVEN, setup);
    }

    /**
     * This program, ready to make up to this many runs at once; or, with a note that says why, still one at a time.
     * Closing either program closes all their sandboxes.
     */
    public Program atOnce(int jobs) {
        Sandbox first = sandbox().orElse(null);
        if (first == null || jobs < 2) {
            return this;
        }
        Program pooled = through(first.atOnce(jobs));
        return SideBySide.obstacle(this, pooled).map(this::withNote).orElse(pooled);
    }

    private Program withNote(Message note) {
        List<Message> notes =
                Stream.concat(origin.notes().stream(), Stream.of(note)).toList();
        return new Program(
                runner,
                calls,
                new Origin(origin.sources(), origin.copy(), origin.build(), notes, origin.files()),
                setup);
    }

    /** This program, as it was built from these files. */
    public Program madeFrom(List<String> files) {
        return new Program(
                runner,
                calls,
                new Origin(origin.sources(), origin.copy(), origin.build(), origin.notes(), files),
                setup);
    }

    /** Its decoder alone, in the same sandbox. */
    public Program withoutEncoder() {
        return new Program(runner, new Calls(null, calls.decoder, calls.usualSideFiles), origin, setup);
    }

    public Origin origin() {
        return origin;
    }

    public Map<String, byte[]> usualSideFiles() {
        return calls.usualSideFiles;
    }

    public String runnerName() {
        return runner.name();
    }

    /** How its encoder is called, if it has one. */
    public Optional<String> encodeCommand() {
        return Optional.ofNullable(calls.encoder).map(call -> call.invocation().toString());
    }

    public Optional<String> decodeCommand() {
        return Optional.ofNullable(calls.decoder).map(call -> call.invocation().toString());
    }

    /** With {@code measured}, its memory is watched closely. */
    public Run encode(byte[] input, boolean measured) {
        return encoder().run(use(input, Map.of(), input.length, measured));
    }

    public Run encode(byte[] input, Duration timeLimit) {
        return encoder().run(new Call.Use(input, Map.of(), input.length, timeLimit));
    }

    public Run decode(byte[] file, Map<String, byte[]> sideFiles, long plainSize, Duration timeLimit) {
        return decoder().run(new Call.Use(file, sideFiles, Math.max(file.length, plainSize), timeLimit));
    }

    public Run decode(byte[] file, long plainSize, boolean measured) {
        return decode(file, calls.usualSideFiles, plainSize, measured);
    }

    /** For a private format: the side files are those that the encoder wrote with the file. */
    public Run decode(byte[] file, Map<String, byte[]> sideFiles, long plainSize, boolean measured) {
        return decoder().run(use(file, sideFiles, Math.max(file.length, plainSize), measured));
    }

    private Call.Use use(byte[] input, Map<String, byte[]> sideFiles, long size, boolean measured) {
        return new Call.Use(input, sideFiles, size, setup.timeLimit(size), measured);
    }

    /**
     * This program with the files of one half laid out in another way, if that means anything to it.
     *
     * @param sample what that half handles rightly; for the decoder of a private format, plain data
     */
    public Optional<Program> laidOut(Layout layout, boolean ofEncoder, byte[] sample) {
        if (layout == Layout.USUAL) {
            return Optional.of(this);
        } else if (layout != Layout.OLDER_OUTPUT && !calls.usualSideFiles.isEmpty()) {
            // There is no telling what it would call them.
            return Optional.empty();
        }
        byte[] given = ofEncoder || setup.assignment().sharesFormat()
                ? sample
                : encode(sample, false).output();
        Call call = ofEncoder ? encoder() : decoder();
        return Optional.ofNullable(given)
                .flatMap(data -> Rearranged.of(call, layout, resultPath(call, data, calls.usualSideFiles)))
                .map(other -> new Program(
                        runner,
                        new Calls(
                                ofEncoder ? other : calls.encoder,
                                ofEncoder ? calls.decoder : other,
                                calls.usualSideFiles),
                        origin,
                        setup));
    }

    /** Runs one of its calls, to see which file it takes for its result on this data. */
    public Optional<String> resultPath(Call call, byte[] given, Map<String, byte[]> sideFiles) {
        Map<String, byte[]> beside = call.equals(calls.encoder) ? Map.of() : sideFiles;
        return call.resultFile(use(given, beside, 8L * given.length, false));
    }

    /** The same calls, with their jobs given to another runner. */
    public Program through(Runner other) {
        Call encoder = calls.encoder == null ? null : calls.encoder.in(other);
        Call decoder = calls.decoder == null ? null : calls.decoder.in(other);
        return new Program(other, new Calls(encoder, decoder, calls.usualSideFiles), origin, setup);
    }

    /** The first, in which it was built. Empty for our own codec, which needs no process. */
    public Optional<Sandbox> sandbox() {
        return runner.sandbox();
    }

    /** Those of the halves that it has. */
    public List<Command> commands() {
        return Stream.of(calls.encoder, calls.decoder)
                .filter(Objects::nonNull)
                .map(call -> call.invocation().command())
                .toList();
    }

    public Setup setup() {
        return setup;
    }

    public Call encoder() {
        return Objects.requireNonNull(calls.encoder);
    }

    public Call decoder() {
        return Objects.requireNonNull(calls.decoder);
    }

    @Override
    public void close() {
        runner.close();
    }
}
