package hfcheck.fuzz;

import hfcheck.format.Format;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;

/** The fuzz targets. A line here is all that it takes for a target to be fuzzed and replayed. */
enum Target {
    RAW_HF(input -> RawBytes.check(Format.HF, input)),
    RAW_HUFF(input -> RawBytes.check(Format.HUFF, input)),
    RAW_HUF(input -> RawBytes.check(Format.HUF, input)),
    DAMAGED_HF(DamagedHf::check),
    ROUND_TRIP(RoundTrip::check),
    FAST_LOOPS(FastLoops::check),
    ;

    /** Throws if an input shows a fault. */
    interface Check {
        void run(byte[] input) throws IOException;
    }

    private final Check check;

    Target(Check check) {
        this.check = check;
    }

    void run(byte[] input) throws IOException {
        check.run(input);
    }

    Path seeds() {
        return Path.of("fuzz", "seeds", toString());
    }

    Path findings() {
        return Path.of("fuzz", "findings", toString());
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
