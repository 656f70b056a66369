package hfcheck.bench;

import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs a benchmark and prints its Markdown table. The arguments are the table, {@code sizes} or {@code memory}, and the
 * folder of the Canterbury corpus.
 *
 * <p>A machine's speed drifts, so the two sides of each ratio are measured within seconds of each other.
 */
public final class SpeedTables {
    private static final List<String> WAYS = List.of("encode", "decode");
    private static final List<Integer> KIBIBYTES = List.of(1, 4, 16, 64, 1 << 10, 64 << 10);

    private final String canterbury;

    private SpeedTables(String canterbury) {
        this.canterbury = canterbury;
    }

    public static void main(String[] arguments) throws RunnerException {
        SpeedTables tables = new SpeedTables(arguments[1]);
        if (arguments[0].equals("sizes")) {
            tables.printSizes();
        } else {
            tables.printKindsOfData();
        }
    }

    private void printSizes() throws RunnerException {
        System.out.println("| Size | Encode | JDK | Ratio | Decode | JDK | Ratio |");
        System.out.println("| --- | ---: | ---: | ---: | ---: | ---: | ---: |");
        for (int kibibytes : KIBIBYTES) {
            System.out.print(kibibytes < 1024 ? "| " + kibibytes + " KiB |" : "| " + kibibytes / 1024 + " MiB |");
            for (String way : WAYS) {
                double ours = speed(way, kibibytes << 10, Coder.ONE_THREAD);
                double jdk = speed(way, kibibytes << 10, Coder.JDK);
                System.out.printf(Locale.ROOT, " %.0f | %.0f | %.2f |", ours, jdk, ours / jdk);
            }
            System.out.println();
        }
    }

    private void printKindsOfData() throws RunnerException {
        System.out.println("| Data | Way | JDK | 1 thread | 2 threads | Against | 1 thread | 2 threads |");
        System.out.println("| --- | --- | ---: | ---: | ---: | --- | ---: | ---: |");
        for (String way : WAYS) {
            for (BenchmarkData data : BenchmarkData.values()) {
                printRow(way, data);
            }
        }
    }

    private void printRow(String way, BenchmarkData data) throws RunnerException {
        double one = speed(way, data, Coder.ONE_THREAD);
        double jdk = speed(way, data, Coder.JDK);
        double two = speed(way, data, Coder.TWO_THREADS);
        boolean real = data == BenchmarkData.TEXT || data == BenchmarkData.BINARY;
        double twoAgainst = real ? jdk : speed(way, BenchmarkData.TEXT, Coder.TWO_THREADS);
        double oneAgainst = real ? jdk : speed(way, BenchmarkData.TEXT, Coder.ONE_THREAD);
        System.out.printf(Locale.ROOT, "| %s | %s | %.0f | %.0f | %.0f |", data.label(), way, jdk, one, two);
        String against = real ? "the JDK" : "ours on text";
        System.out.printf(Locale.ROOT, " %s | %.2f | %.2f |%n", against, one / oneAgainst, two / twoAgainst);
    }

    private double speed(String way, int size, Coder coder) throws RunnerException {
        return median(options(NewArrayBenchmark.class, way, coder).param("size", String.valueOf(size)), size);
    }

    private double speed(String way, BenchmarkData data, Coder coder) throws RunnerException {
        return median(options(CodingBenchmark.class, way, coder).param("data", data.name()), CodingBenchmark.SIZE);
    }

    private ChainedOptionsBuilder options(Class<?> benchmark, String way, Coder coder) {
        return new OptionsBuilder()
                .include(benchmark.getName() + "." + way)
                .param("canterbury", canterbury)
                .param("coder", coder.name())
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    /** The median of the iterations, in MB of content a second. */
    private static double median(ChainedOptionsBuilder options, int size) throws RunnerException {
        double perSecond = new Runner(options.build())
                .runSingle()
                .getPrimaryResult()
                .getStatistics()
                .getPercentile(50);
        return perSecond * size / 1e6;
    }
}
