import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import hfcheck.format.Huff;
import hfcheck.harness.Conformance;
import org.junit.jupiter.api.Test;

class HuffmanTest {
    @Test
    void myProgramConforms() throws Exception {
        Conformance.ofProgram("./huffman").quick().verify();
    }

    @Test
    void anotherProgramDoesNot() {
        Conformance cat = Conformance.ofCommands("cat", null).quick();
        assertTrue(assertThrows(AssertionError.class, cat::verify).getMessage().contains("FAIL magic"));
    }

    @Test
    void theLibraryWorks() throws Exception {
        byte[] data = "abracadabra".repeat(1000).getBytes();
        assertArrayEquals(data, Huff.decompress(Huff.compress(data)));
    }

    @Test
    void theHarnessBringsNoDependencies() {
        assertThrows(ClassNotFoundException.class, () -> Class.forName("picocli.CommandLine"));
        assertThrows(ClassNotFoundException.class, () -> Class.forName("org.apache.commons.io.IOUtils"));
    }
}
