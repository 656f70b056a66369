package hfcheck.harness.classroom;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.Stream;

/** A hash of several parts. Each goes in with its length, so that parts cannot run together. */
final class Fingerprint {
    private final MessageDigest digest;

    Fingerprint() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("every Java has SHA-256", e);
        }
    }

    Fingerprint add(byte[] part) {
        digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(part.length).array());
        digest.update(part);
        return this;
    }

    Fingerprint add(String part) {
        return add(part.getBytes(StandardCharsets.UTF_8));
    }

    /** The names and content of a file or a folder, and not its times. */
    Fingerprint addTree(Path top) throws IOException {
        try (Stream<Path> paths = Files.walk(top)) {
            for (Path path : paths.sorted().toList()) {
                add(top.relativize(path).toString());
                if (Files.isSymbolicLink(path)) {
                    add("link to " + Files.readSymbolicLink(path));
                } else if (Files.isRegularFile(path, NOFOLLOW_LINKS)) {
                    add("file of " + Files.size(path));
                    try (InputStream in = new DigestInputStream(Files.newInputStream(path), digest)) {
                        in.transferTo(OutputStream.nullOutputStream());
                    }
                }
            }
        }
        return this;
    }

    String hex() {
        return HexFormat.of().formatHex(digest.digest());
    }
}
