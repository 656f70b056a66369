package hfcheck.bench;

import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs {@link CodingBenchmark} and prints a Markdown table. The argument is the folder of the Canterbury corpus.
 *
 * <p>A machine's speed drifts, so the two sides of each ratio are measured within seconds of each other.
 */
public final class MemoryTable {
    private final String canterbury;

    private MemoryTable(String canterbury) {
        this.canterbury = canterbury;
    }

    public static void main(String[] arguments) throws RunnerException {
        System.out.println("| Data | Way | JDK | 1 thread | 2 threads | Against | 1 thread | 2 threads |");
        System.out.println("| --- | --- | ---: | ---: | ---: | --- | --- | --- |");
        for (String way : List.of("encode", "decode")) {
            for (Data data : Data.values()) {
                new MemoryTable(arguments[0]).printRow(way, data);
            }
        }
    }

    private void printRow(String way, Data data) throws RunnerException {
        double one = speed(way, data, Coder.ONE_THREAD);
        double jdk = speed(way, data, Coder.JDK);
        double two = speed(way, data, Coder.TWO_THREADS);
        String ratios;
        if (data == Data.TEXT || data == Data.BINARY) {
            ratios = "the JDK | " + ratio(one / jdk, 4) + " | " + ratio(two / jdk, 7);
        } else {
            double twoOnText = speed(way, Data.TEXT, Coder.TWO_THREADS);
            double oneOnText = speed(way, Data.TEXT, Coder.ONE_THREAD);
            ratios = "ours on text | " + ratio(one / oneOnText, 1 / 3.0) + " | " + ratio(two / twoOnText, 1 / 3.0);
        }
        System.out.printf(
                Locale.ROOT, "| %s | %s | %.0f | %.0f | %.0f | %s |%n", data.label(), way, jdk, one, two, ratios);
    }

    private static String ratio(double ratio, double least) {
        return String.format(Locale.ROOT, "%.2f, target %.2f: %s", ratio, least, ratio >= least ? "met" : "MISSED");
    }

    /** The median of the iterations, in MB of content a second. */
    private double speed(String way, Data data, Coder coder) throws RunnerException {
        Options options = new OptionsBuilder()
                .include(CodingBenchmark.class.getName() + "." + way)
                .param("canterbury", canterbury)
                .param("data", data.name())
                .param("coder", coder.name())
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        double perSecond = new Runner(options)
                .runSingle()
                .getPrimaryResult()
                .getStatistics()
                .getPercentile(50);
        return perSecond * Data.SIZE / 1e6;
    }
}
