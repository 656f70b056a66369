package hfcheck.harness.text;

import java.text.Normalizer;
import org.apache.commons.io.FilenameUtils;

/** Selects cases by name. {@code *} is any text, {@code ?} any one character, and a folder selects all under it. */
public record Glob(String pattern) {
    public Glob {
        pattern = Normalizer.normalize(pattern, Normalizer.Form.NFC)
                .replaceAll("\\*+", "*")
                .replaceAll("/$", "");
    }

    public boolean matches(String name) {
        return FilenameUtils.wildcardMatch(name, pattern) || FilenameUtils.wildcardMatch(name, pattern + "/*");
    }
}
