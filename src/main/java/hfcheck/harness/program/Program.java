package hfcheck.harness.program;

import hfcheck.harness.runner.InProcessRunner;
import hfcheck.harness.runner.Run;
import hfcheck.harness.runner.Runner;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An implementation that is ready to run. It has an encoder, a decoder, or both. */
public final class Program implements AutoCloseable {
    private final Runner runner;
    private final Halves halves;
    private final Setup setup;

    /** At least one is there. */
    record Halves(@Nullable Half encoder, @Nullable Half decoder) {
        static Halves of(Runner runner, @Nullable Command encode, @Nullable Command decode) {
            return new Halves(
                    encode == null ? null : new Half(runner, encode, Half.COMPRESSED_NAME),
                    decode == null ? null : new Half(runner, decode, Half.PLAIN_NAME));
        }

        /** A private format may have a suffix of its own, which its decoder may insist on. */
        String compressedName(boolean ownFormat) {
            return ownFormat && encoder != null && !encoder.outputName().equals(Half.PLAIN_NAME)
                    ? encoder.outputName()
                    : Half.COMPRESSED_NAME;
        }
    }

    Program(Runner runner, Halves halves, Setup setup) {
        this.runner = runner;
        this.halves = halves;
        this.setup = setup;
    }

    /** Our own codec. */
    public static Program reference(Setup setup) {
        return inProcess(InProcessRunner.ENCODE, Command.parse(InProcessRunner.DECODE), setup);
    }

    /** Our encoder when it puts a checksum in the trailer, which every decoder must skip. */
    public static Program referenceWithChecksum(Setup setup) {
        return inProcess(InProcessRunner.ENCODE_WITH_CHECKSUM, null, setup);
    }

    /** An encoder that is a filter, and whose jobs this runner answers. */
    public static Program encoderIn(Runner runner, Setup setup) {
        return new Program(runner, Halves.of(runner, Command.parse("encode"), null), setup);
    }

    private static Program inProcess(String encode, @Nullable Command decode, Setup setup) {
        Runner runner = new InProcessRunner();
        return new Program(runner, Halves.of(runner, Command.parse(encode), decode), setup);
    }

    /** Its decoder alone, in the same sandbox. */
    public Program withoutEncoder() {
        return new Program(runner, new Halves(null, halves.decoder), setup);
    }

    public String runnerName() {
        return runner.name();
    }

    /** How its encoder is called, if it has one. */
    public Optional<String> encodeCommand() {
        return Optional.ofNullable(halves.encoder).map(half -> half.command().toString());
    }

    public Optional<String> decodeCommand() {
        return Optional.ofNullable(halves.decoder).map(half -> half.command().toString());
    }

    /** With {@code measured}, it runs alone and its memory is watched closely. */
    public Run encode(byte[] input, boolean measured) {
        return encoder().run(call(Half.PLAIN_NAME, input, input.length, measured));
    }

    public Run decode(byte[] file, long plainSize, boolean measured) {
        return decoder().run(call(compressedName(), file, Math.max(file.length, plainSize), measured));
    }

    private Half.Call call(String name, byte[] input, long size, boolean measured) {
        return new Half.Call(name, input, size, setup.timeLimit(size), measured);
    }

    /** The name under which an input is to be saved for {@link #toEncode}. */
    public String savedInputName() {
        return setup.ownFormat() ? Half.PLAIN_NAME : "input";
    }

    public String savedFileName() {
        return setup.ownFormat() ? compressedName() : "input.hf";
    }

    /** What to type to encode the input saved in a folder, and if asked, to decode the result. */
    public String toEncode(Path folder, boolean thenDecode) {
        String file = place(folder, savedFileName());
        return encoder().toShow(place(folder, savedInputName()), file)
                + (thenDecode ? " && " + decoder().toShow(file, place(folder, "output")) : "");
    }

    public String toDecode(Path folder) {
        return decoder().toShow(place(folder, savedFileName()), place(folder, "output"));
    }

    private static String place(Path folder, String name) {
        return folder.resolve(name).toString();
    }

    private String compressedName() {
        return halves.compressedName(setup.ownFormat());
    }

    private Half encoder() {
        return Objects.requireNonNull(halves.encoder);
    }

    private Half decoder() {
        return Objects.requireNonNull(halves.decoder);
    }

    @Override
    public void close() {
        runner.close();
    }
}
