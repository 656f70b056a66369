package hfcheck.harness.classroom;

import hfcheck.harness.intake.unpack.Packing;
import hfcheck.harness.intake.unpack.Upload;
import hfcheck.harness.intake.unpack.Uploads;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads Canvas's names: {@code name[_LATE]_USERID_ATTACHMENTID_ORIGINAL}. A later upload has a larger id. */
final class CanvasDownload {
    private static final Pattern NAME = Pattern.compile(
            "(?s)(?!\\.)(.+?)(_LATE|_late)?_([1-9]\\d{0,17})_(?:([1-9]\\d{0,17})_|(?=(?:text|link)\\.html$))(.+)");

    /** What a repeated name gains, before its first dot or its last. */
    private static final Pattern REPEAT = Pattern.compile("(?<=.)-[1-9]\\d?(?=\\.|$)");

    /** Text or a link has the attachment 0. */
    private record Part(Upload upload, String owner, boolean late, String id, long attachment, String original) {
        static Part of(Upload upload) {
            Matcher name = NAME.matcher(upload.name());
            if (!name.matches()) {
                throw new IllegalArgumentException(upload.name());
            }
            long attachment = Long.parseLong(Objects.toString(name.group(4), "0"));
            return new Part(upload, name.group(1), name.group(2) != null, name.group(3), attachment, name.group(5));
        }

        String unnumbered() {
            return REPEAT.matcher(original).replaceAll("");
        }
    }

    private CanvasDownload() {}

    static boolean names(Upload upload) {
        return NAME.matcher(upload.name()).matches();
    }

    /** Names such as dupont_2026_12_final.zip have the same shape, but their numbers identify nothing. */
    static boolean hasRealIds(List<Upload> uploads) {
        List<Part> parts = uploads.stream().map(Part::of).toList();
        return identifies(parts, Part::id, Part::owner)
                && identifies(
                        parts.stream().filter(part -> part.attachment() > 0).toList(),
                        Part::attachment,
                        Part::original);
    }

    private static boolean identifies(List<Part> parts, Function<Part, ?> id, Function<Part, ?> what) {
        return parts.stream().map(id).distinct().count()
                == parts.stream()
                        .map(part -> List.of(id.apply(part), what.apply(part)))
                        .distinct()
                        .count();
    }

    /** Uploads that a later one replaces are added to {@code ignored}. */
    static List<Entrant> entrants(List<Upload> uploads, List<String> ignored) {
        return uploads.stream()
                .map(Part::of)
                .sorted(Comparator.comparing(Part::attachment))
                .collect(Collectors.groupingBy(Part::id, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(parts -> entrant(parts, ignored))
                .toList();
    }

    private static Entrant entrant(List<Part> parts, List<String> ignored) {
        Map<String, Part> latest = new LinkedHashMap<>();
        parts.forEach(part -> latest.put(part.unnumbered(), part));
        List<Uploads.Named> files = new ArrayList<>();
        Part last = parts.get(parts.size() - 1);
        Part shown = last;
        for (Part part : parts) {
            if (!part.equals(latest.get(part.unnumbered()))) {
                ignored.add(Submissions.shown(part.upload().name()) + ": a later upload replaces it");
            } else if (Packing.SUFFIXES.matcher(part.unnumbered()).find()) {
                // The number may be its author's, and then its top folder has it too.
                files.add(new Uploads.Named(part.original(), part.upload()));
                shown = part;
            } else {
                files.add(new Uploads.Named(part.unnumbered(), part.upload()));
            }
        }
        String name = last.owner().replaceAll("_|--", " ");
        // Canvas takes the first two numbers of a name for the user and the attachment.
        String prefix = last.owner() + "_" + last.id() + "_" + shown.attachment() + "_";
        return new Entrant(
                name,
                name + " " + last.id(),
                shown.upload().name(),
                new Uploads(files, true),
                new Platform("canvas", List.of(last.id()), last.late()),
                shown.attachment() == 0 ? List.of() : List.of(prefix));
    }
}
