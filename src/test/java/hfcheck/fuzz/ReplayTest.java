package hfcheck.fuzz;

import static org.assertj.core.api.Assertions.assertThatNoException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the fuzz targets without the fuzzer. */
class ReplayTest {
    static List<Arguments> savedInputs() throws IOException {
        List<Arguments> inputs = new ArrayList<>();
        for (Target target : Target.values()) {
            for (Path folder : List.of(target.seeds(), target.findings())) {
                try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
                    files.sorted().forEach(file -> inputs.add(Arguments.of(target, file)));
                }
            }
        }
        return inputs;
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("savedInputs")
    void passesOnSeedsAndPastFindings(Target target, Path file) throws IOException {
        byte[] input = Files.readAllBytes(file);
        assertThatNoException().isThrownBy(() -> target.run(input));
    }

    @ParameterizedTest(name = "{0}")
    @EnumSource
    void passesOnRandomInputs(Target target) {
        Random random = new Random(1);
        for (int length = 0; length < 400; length++) {
            byte[] input = new byte[length];
            random.nextBytes(input);
            assertThatNoException().as("input of %d bytes", length).isThrownBy(() -> target.run(input));
        }
    }
}
