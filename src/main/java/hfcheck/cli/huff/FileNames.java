package hfcheck.cli.huff;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Turns names into paths. Java cannot reach a file whose name is not text in the locale's encoding. */
final class FileNames {
    /** What Java has put in the place of bytes that it could not decode. */
    private static final char UNDECODED = '\uFFFD';

    private FileNames() {}

    static Path pathOf(String name) throws IOException {
        if (name.indexOf(UNDECODED) != -1) {
            throw unreachable("the name");
        }
        try {
            Path path = Path.of(name);
            if (!path.isAbsolute() && System.getProperty("user.dir").indexOf(UNDECODED) != -1) {
                throw unreachable("the current folder's name");
            }
            return path;
        } catch (InvalidPathException e) {
            throw unreachable("the name");
        }
    }

    private static IOException unreachable(String what) {
        String encoding = System.getProperty("native.encoding");
        return new IOException(what + " is not valid " + encoding + "; rename it, or redirect: huff [-d] < IN > OUT");
    }
}
