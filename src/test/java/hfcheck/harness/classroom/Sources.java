package hfcheck.harness.classroom;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hfcheck.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** The projects that made-up students hand in. */
public final class Sources {
    private static final Path FOLDER = Path.of("src/test/resources/class");
    private static final Path FAMILY = Path.of("src/test/resources/family");

    private static Path family;

    private Sources() {}

    public static Archive ocamlWithDune(String top) throws IOException {
        return new Archive()
                .files(top + "bin/", FOLDER.resolve("ocaml"))
                .file(top + "bin/dune", "(executable (name huffman))\n")
                .file(top + "dune-project", "(lang dune 2.0)\n");
    }

    public static Archive ocamlWithMake(String top) throws IOException {
        return new Archive()
                .files(top, FOLDER.resolve("ocaml"))
                .file(top + "makefile", "huffman: bits.ml huffman.ml\n\tocamlopt -o $@ $^\n");
    }

    /** The family's sources, with these quirks built in. */
    public static Archive inC(String top, String quirks) throws IOException {
        return new Archive()
                .files(top, FAMILY)
                .file(
                        top + "chosen.c",
                        "#include <stdlib.h>\n__attribute__((constructor)) static void choose(void)"
                                + " { setenv(\"QUIRKS\", \"" + quirks + "\", 1); }\n")
                .file(top + "Makefile", "huffman:\n\tcc -o $@ *.c\n");
    }

    /** As {@link #inC}, but quicker: a script, and the family ready built. */
    public static Archive prebuilt(String quirks) throws IOException, InterruptedException {
        return withFamily("QUIRKS=" + quirks + " exec \"$family\" \"$@\"");
    }

    /** A script that may call {@code $family}. */
    public static Archive withFamily(String script) throws IOException, InterruptedException {
        return new Archive()
                .file(".lib/family", Files.readAllBytes(family()))
                .file("huffman", "#!/bin/sh\nfamily=${0%/*}/.lib/family\n" + script + "\n");
    }

    /** It takes time, disk, memory or processes without end. It has a manifest, since probing would take long. */
    public static Archive greedy(String what) throws IOException {
        return new Archive()
                .file("greedy.c", Files.readAllBytes(FOLDER.resolve("greedy.c")))
                .file("manifest.toml", "build = 'cc -DTAKE=" + what + " -o greedy greedy.c'\nencode = './greedy {in}'");
    }

    public static byte[] familyBinary() throws IOException, InterruptedException {
        return Files.readAllBytes(family());
    }

    public static void needsAccentsInNames() {
        assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")), "this locale cannot spell accents in names");
    }

    private static synchronized Path family() throws IOException, InterruptedException {
        Needs.tool("cc");
        if (family == null) {
            Path built = Files.createTempFile("family", "");
            built.toFile().deleteOnExit();
            Process cc = new ProcessBuilder("sh", "-c", "cc -o \"$0\" " + FAMILY + "/*.c", built.toString()).start();
            if (!cc.waitFor(5, TimeUnit.MINUTES) || cc.exitValue() != 0) {
                throw new IOException("the family does not compile");
            }
            family = built;
        }
        return family;
    }
}
