package hfcheck.harness.classroom;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** Entries to pack as a student might, or worse. Nothing gets a run bit. */
public final class Archive {
    private record Entry(String name, byte type, byte[] content) {
        String target() {
            return new String(content, UTF_8);
        }
    }

    private final List<Entry> entries = new ArrayList<>();

    public Archive file(String name, byte[] content) {
        entries.add(new Entry(name, TarConstants.LF_NORMAL, content));
        return this;
    }

    public Archive file(String name, String content) {
        return file(name, content.getBytes(UTF_8));
    }

    /** Every file of a folder, each under the prefix. */
    public Archive files(String prefix, Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                file(prefix + file.getFileName(), Files.readAllBytes(file));
            }
        }
        return this;
    }

    public Archive link(String name, String target) {
        return special(name, TarConstants.LF_SYMLINK, target);
    }

    public Archive special(String name, byte tarType, String target) {
        entries.add(new Entry(name, tarType, target.getBytes(UTF_8)));
        return this;
    }

    public byte[] tar(String encoding) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes, encoding)) {
            tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_GNU);
            for (Entry one : entries) {
                TarArchiveEntry entry = new TarArchiveEntry(one.name, one.type, true);
                boolean link = one.type == TarConstants.LF_SYMLINK || one.type == TarConstants.LF_LINK;
                byte[] content = link ? new byte[0] : one.content;
                entry.setLinkName(link ? one.target() : "");
                entry.setSize(content.length);
                tar.putArchiveEntry(entry);
                tar.write(content);
                tar.closeArchiveEntry();
            }
        }
        return bytes.toByteArray();
    }

    public byte[] tarGz() throws IOException {
        return gzip(tar("UTF-8"));
    }

    public byte[] zip(String encoding) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
            zip.setEncoding(encoding);
            zip.setUseLanguageEncodingFlag(false);
            for (Entry one : entries) {
                ZipArchiveEntry entry = new ZipArchiveEntry(one.name);
                if (one.type == TarConstants.LF_SYMLINK) {
                    entry.setUnixMode(UnixStat.LINK_FLAG | 0777);
                }
                zip.putArchiveEntry(entry);
                zip.write(one.content);
                zip.closeArchiveEntry();
            }
        }
        return bytes.toByteArray();
    }

    public byte[] zip() throws IOException {
        return zip("UTF-8");
    }

    /** Only for names that stay inside the folder. */
    public Path writeTo(Path folder) throws IOException {
        for (Entry one : entries) {
            Path file = folder.resolve(one.name);
            Files.createDirectories(file.getParent());
            if (one.type == TarConstants.LF_SYMLINK) {
                Files.createSymbolicLink(file, Path.of(one.target()));
            } else {
                Files.write(file, one.content);
            }
        }
        return folder;
    }

    public static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(bytes)) {
            gzip.write(content);
        }
        return bytes.toByteArray();
    }
}
