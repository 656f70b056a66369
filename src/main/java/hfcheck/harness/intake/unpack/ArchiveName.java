package hfcheck.harness.intake.unpack;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An archive's name without its suffixes. Platforms and browsers number a repeated name, even as x.tar-1.gz. */
record ArchiveName(String stem) {
    private static final Pattern COPY = Pattern.compile("(-\\d{1,3}|[ _]?\\(\\d{1,3}\\))$");
    private static final Pattern VERSION = Pattern.compile("(?i)(.+?)(?:-|[ _]?\\(|[-_ ]v)(\\d{1,3})\\)?");

    static ArchiveName of(String file) {
        String plain = Normalizer.normalize(file, Normalizer.Form.NFC)
                .replaceFirst("(?i)(\\.tar)(-\\d+| ?\\(\\d+\\))(\\.\\w+)$", "$2$1$3");
        return new ArchiveName(Packing.SUFFIXES.matcher(plain).replaceFirst(""));
    }

    /** What its author may have called it. */
    List<String> beforeRenaming() {
        String once = COPY.matcher(stem).replaceFirst("");
        return List.of(stem, once, COPY.matcher(once).replaceFirst(""));
    }

    /** What all its versions have in common. */
    String series() {
        Matcher numbered = VERSION.matcher(stem);
        return numbered.matches() ? numbered.group(1) : stem;
    }

    int version() {
        Matcher numbered = VERSION.matcher(stem);
        return numbered.matches() ? Integer.parseInt(numbered.group(2)) : 0;
    }
}
