package hfcheck.harness.runner;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The variables that could change a verdict. Every job gets the same, whatever the user has set. */
public final class JobVariables {
    static final String OCAML = "OCAMLRUNPARAM";

    private static final String LOCALE = "C.UTF-8";

    /** Up to this size, a program that calls itself for every bit has room in a stack of 8 MiB. */
    private static final long SMALL_DATA = 8 << 10;

    private JobVariables() {}

    /** For a job on data of this size. An empty value means the same as none. */
    public static Map<String, String> of(long size) {
        Map<String, String> variables = ofAnyJob();
        variables.put(OCAML, ocamlSettings(size));
        return variables;
    }

    static Map<String, String> ofAnyJob() {
        Map<String, String> variables = ofBuild();
        // A sanitizer's error is a crash. A leak is no fault, and its report would bury the program's own message.
        variables.put("ASAN_OPTIONS", "detect_leaks=0:abort_on_error=1:allocator_may_return_null=1");
        variables.put("UBSAN_OPTIONS", "halt_on_error=1:abort_on_error=1");
        variables.put("MSAN_OPTIONS", "abort_on_error=1");
        variables.put("TSAN_OPTIONS", "halt_on_error=1:abort_on_error=1");
        return variables;
    }

    /**
     * OCaml 5 would take longer than the time limit to fill its stack of 1 GiB. The bytecode of OCaml 4 heeds this
     * setting too, so the only limit that changes nothing there is its own default.
     */
    static String ocamlSettings(long size) {
        return size <= SMALL_DATA ? "l=1M" : "";
    }

    /** As words of a command. None needs quoting. */
    static String words(Map<String, String> variables) {
        return variables.entrySet().stream().map(Object::toString).collect(Collectors.joining(" "));
    }

    static Map<String, String> ofBuild() {
        return new TreeMap<>(
                Map.of("LC_ALL", LOCALE, "LANG", LOCALE, "LANGUAGE", "", "LSAN_OPTIONS", "detect_leaks=0"));
    }
}
