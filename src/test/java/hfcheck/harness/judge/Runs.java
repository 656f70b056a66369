package hfcheck.harness.judge;

import hfcheck.harness.runner.Ending;
import hfcheck.harness.runner.Run;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Map;

/** Made-up runs. Files are given in hex. */
public final class Runs {
    private static final Duration LIMIT = Duration.ofMillis(5500);

    private Runs() {}

    public static byte[] hex(String hex) {
        return HexFormat.of().parseHex(hex);
    }

    public static byte[] text(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    public static Run wrote(String hex) {
        return exited(0, hex(hex), "", "");
    }

    public static Run exited(int status, byte[] output, String stdout, String stderr) {
        return new Run(Ending.of(status), output, false, text(stdout), text(stderr), Duration.ZERO, LIMIT, 0, Map.of());
    }

    public static Run filtered(String stdout) {
        return new Run(Ending.of(0), text(stdout), true, new byte[0], new byte[0], Duration.ZERO, LIMIT, 0, Map.of());
    }

    public static Run stopped(Ending.Kind kind) {
        return new Run(Ending.stopped(kind), null, false, new byte[0], new byte[0], Duration.ZERO, LIMIT, 0, Map.of());
    }
}
