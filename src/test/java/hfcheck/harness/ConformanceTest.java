package hfcheck.harness;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hfcheck.Slow;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConformanceTest {
    @TempDir
    Path folder;

    @Test
    @Slow
    void aFaultFailsTheTestWithTheReport() throws Exception {
        String encode = Family.named("enc-255-as-eof").install(folder) + " -c {in} {out}";

        assertThatThrownBy(Conformance.ofCommands(encode, null).quick()::verify)
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("FAIL tree-duplicate (must), encoder");
    }

    @Test
    @Slow
    void adviceFailsOnlyAStrictCheck() throws Exception {
        String encode = Family.named("enc-dummy-leaf-when-empty").install(folder) + " -c {in} {out}";
        Conformance check = Conformance.ofCommands(encode, null).quick();

        assertThatCode(check::verify).doesNotThrowAnyException();
        assertThatThrownBy(check.strict()::verify).hasMessageContaining("ADVICE unused-leaf");
    }

    @Test
    void aMissingProgramIsNoVerdict() {
        assertThatThrownBy(Conformance.ofProgram("./no-such-program")::verify)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessage("./no-such-program: no such file");
    }
}
