package hfcheck.harness.classroom;

import hfcheck.harness.assignment.Assignment;
import hfcheck.harness.cases.Case;
import hfcheck.harness.cases.Suite;
import hfcheck.harness.judge.EncoderJudge;
import hfcheck.harness.judge.Given;
import hfcheck.harness.judge.Task;
import hfcheck.harness.matrix.Tester;
import hfcheck.harness.runner.Ending;
import hfcheck.harness.runner.Job;
import hfcheck.harness.runner.JobResult;
import hfcheck.harness.runner.Runner;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The valid files that one encoder wrote for the matrix's inputs, by input. As a runner they stand in for that encoder,
 * so the matrix needs only one submission's sandbox at a time.
 */
record RecordedFiles(Map<String, byte[]> files) implements Runner {
    static final RecordedFiles NONE = new RecordedFiles(Map.of());

    static final Suite INPUTS = new Suite(
            Assignment.HF,
            List.of(
                    input("empty", ""),
                    input("one-value", "aaa"),
                    input("byte-0", "to\0and\0fro"),
                    input("byte-255", "to\u00ffand\u00fffro"),
                    input("word", "abracadabra"),
                    input("every-byte", everyByte()),
                    input("lines", "Each reads what the others wrote,\r\nline by line.\n".repeat(40))));

    static RecordedFiles of(Tester tester) {
        Map<String, byte[]> files = new TreeMap<>();
        for (Case one : INPUTS.cases()) {
            byte[] input = one.data().get();
            tester.retest(Task.ENCODE, Given.Input.of(input))
                    .map(judged -> EncoderJudge.judge(input, judged.run()).file())
                    .ifPresent(file -> files.put(one.name(), file.bytes()));
        }
        return new RecordedFiles(files);
    }

    private static Case input(String name, String latin1) {
        byte[] data = latin1.getBytes(StandardCharsets.ISO_8859_1);
        return new Case.Input("matrix/" + name, data.length, () -> data);
    }

    private static String everyByte() {
        return IntStream.range(0, 256).mapToObj(Character::toString).collect(Collectors.joining());
    }

    @Override
    public String name() {
        return "recorded";
    }

    @Override
    public JobResult run(Job job) {
        byte[] nothing = {};
        byte[] file = INPUTS.cases().stream()
                .filter(one -> Arrays.equals(one.data().get(), job.input()))
                .map(one -> files.getOrDefault(one.name(), nothing))
                .findFirst()
                .orElse(nothing);
        return new JobResult(Ending.of(0), file, nothing, new TreeMap<>(), Duration.ZERO, 0);
    }

    @Override
    public void close() {}
}
