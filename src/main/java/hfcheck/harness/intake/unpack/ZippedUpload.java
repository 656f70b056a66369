package hfcheck.harness.intake.unpack;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A file or a folder in a class's zip. */
final class ZippedUpload extends Upload {
    private final ZipFile zip;
    private final String name;
    private final Map<String, ZippedUpload> children = new TreeMap<>();
    private @Nullable ZipArchiveEntry file;

    ZippedUpload(ZipFile zip, String name) {
        this.zip = zip;
        this.name = name;
    }

    void add(List<String> path, ZipArchiveEntry entry) {
        ZippedUpload place = this;
        for (String step : path) {
            place = place.children.computeIfAbsent(step, absent -> new ZippedUpload(zip, absent));
        }
        if (!path.isEmpty() && !ZipEntries.isFolder(entry)) {
            place.file = entry;
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Kind kind() {
        if (file == null) {
            return Kind.FOLDER;
        } else if (file.isUnixSymlink()) {
            return Kind.LINK;
        }
        return Packing.SUFFIXES.matcher(name).find() ? Kind.ARCHIVE : Kind.FILE;
    }

    @Override
    public List<Upload> children() {
        return List.copyOf(children.values());
    }

    @Override
    String fileChecksum() {
        return file == null ? "" : file.getSize() + ":" + file.getCrc();
    }

    @Override
    void copyTo(Destination destination, String as) throws IOException {
        if (file == null) {
            destination.folder(as);
        } else {
            ZipEntries.copy(zip, file, as, destination);
        }
        for (ZippedUpload child : children.values()) {
            child.copyTo(destination, as + "/" + child.name);
        }
    }
}
