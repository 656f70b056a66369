package hfcheck.harness.reproduce;

import static java.nio.charset.StandardCharsets.UTF_8;

import hfcheck.harness.program.Call;
import hfcheck.harness.program.Command;
import hfcheck.harness.program.Invocation;
import hfcheck.harness.program.Origin;
import hfcheck.harness.program.Placement;
import hfcheck.harness.runner.Shell;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Writes the shell script that shows a finding again. It lays the files out as they were in the run, in a fresh folder,
 * so that it works whatever names the program chooses, and whatever it deletes or overwrites.
 */
final class TryScript {
    static final String NAME = "try.sh";
    static final String WORK = "try";
    static final String EXPECTED = "expected";

    /** Starts each line that the script itself prints. */
    static final String VOICE = "[try] ";

    private final StringBuilder text = new StringBuilder();
    private final Map<String, byte[]> files = new TreeMap<>();
    private final @Nullable Path copy;

    /** {@code copy} is the folder of the sandbox that {@code $project} stands for. */
    TryScript(@Nullable Path copy) {
        this.copy = copy;
        line("#!/bin/sh");
        line("# Shows a finding again. It works on copies of the saved files, in the folder \"" + WORK
                + "\" beside it.");
        line("say() { printf '" + VOICE + "%s\\n' \"$*\"; }");
        line("unset CDPATH");
        line("saved=$(cd \"$(dirname \"$0\")\" && pwd) || exit 2");
    }

    /** The usual place is a word for the shell. */
    void findProject(String usualPlace) {
        line("# To try your own build, name your project's folder: sh " + NAME + " FOLDER");
        line("project=" + usualPlace);
        line("project=$(cd \"${1:-$project}\" && pwd) || exit 2");
    }

    void buildUnlessAFolderIsNamed(Origin.Build build) {
        line("if [ $# -eq 0 ]; then");
        line("  (cd \"$project\"/" + Shell.quote("./" + build.folder()) + " && sh -c "
                + withProject(Shell.quote(build.script()))
                + ") >\"$saved/build.log\" 2>&1 || say \"The build failed: see $saved/build.log\"");
        line("fi");
    }

    void save(String name, byte[] content) {
        files.put(name, content);
    }

    void line(String line) {
        text.append(line).append('\n');
    }

    /**
     * Runs one half on a saved file, and saves its result.
     *
     * @param resultPath where the call writes, within its folder
     * @param extras more files to lie beside the input
     * @param carried paths to copy from the encoder's folder
     */
    void call(
            String half,
            Call call,
            String given,
            String result,
            String resultPath,
            Map<String, byte[]> extras,
            Set<String> carried) {
        Placement placement = call.placement();
        String work = "\"$saved\"/" + WORK + "/" + half;
        line("");
        line("rm -rf " + work + " \"$saved\"/" + result + " && mkdir -p " + work + " && cd " + work + " || exit 2");
        Map<String, byte[]> beside = new TreeMap<>(placement.companions());
        beside.putAll(extras);
        beside.forEach((path, content) -> {
            if (path.endsWith("/")) {
                line("mkdir -p " + local(path));
            } else {
                save(half + "-files/" + path, content);
                copy("\"$saved\"/" + Shell.quote(half + "-files/" + path), path);
            }
        });
        carried.forEach(path -> copy("../encode/" + Shell.quote(path), path));
        placement.storedAs().forEach(path -> copy("\"$saved\"/" + given, path));
        line("say " + Shell.quote(call.invocation().command().toShow(placement.in(), placement.out())));
        line(commandLine(call, result));
        line("status=$?");
        line("say \"exit status $status\"");
        if (call.writesFiles()) {
            line("[ ! -f " + local(resultPath) + " ] || cp " + local(resultPath) + " \"$saved\"/" + result);
        }
        line("cd \"$saved\" || exit 2");
        line("if [ -f " + result + " ]; then");
        line("  say \"It wrote\" $(wc -c <" + result + ") \"bytes, saved as " + result + ":\" $(od -An -v -tx1 -N 24 "
                + result + " 2>/dev/null)");
        line("else");
        line("  say \"It wrote no file.\"");
        line("fi");
    }

    private String commandLine(Call call, String result) {
        Placement placement = call.placement();
        Invocation invocation = call.invocation();
        String answers =
                invocation.answers().replace(Command.IN, placement.in()).replace(Command.OUT, placement.out());
        String command = withProject(invocation.command().toRun(placement.in(), placement.out()));
        String inFolder = placement.folder().isEmpty()
                ? command
                : "(mkdir -p " + local(placement.folder()) + " && cd " + local(placement.folder()) + " && exec "
                        + command + ")";
        String fed = answers.isEmpty()
                ? inFolder + " <"
                        + (invocation.filter() ? local(placement.storedAs().get(0)) : "/dev/null")
                : "printf %s " + Shell.quote(answers) + " | " + inFolder;
        return call.writesFiles() ? fed : fed + " >\"$saved\"/" + result;
    }

    void compare(String result, String wanted) {
        line("if difference=$(cmp " + result + " " + wanted + " 2>&1); then");
        line("  say \"The output is right.\"");
        line("else");
        line("  say \"The output is wrong: $difference\"");
        line("  [ \"$status\" -ne 0 ] || status=1");
        line("fi");
    }

    /** The script and all that it needs, by their paths in the finding's folder. */
    Map<String, byte[]> finish() {
        line("exit \"$status\"");
        files.put(NAME, text.toString().getBytes(UTF_8));
        return files;
    }

    private void copy(String source, String path) {
        int slash = path.lastIndexOf('/');
        line((slash < 0 ? "" : "mkdir -p " + local(path.substring(0, slash)) + " && ") + "cp " + source + " "
                + local(path));
    }

    private static String local(String path) {
        return Shell.quote(path.startsWith("-") ? "./" + path : path);
    }

    /** Puts the variable in place of the copy's path, stepping out of single quotes where it stands in them. */
    private String withProject(String command) {
        String path = String.valueOf(copy);
        StringBuilder replaced = new StringBuilder();
        boolean quoted = false;
        for (int at = 0; at < command.length(); ) {
            boolean isCopy = copy != null && command.startsWith(path, at);
            boolean escapes = !quoted && command.charAt(at) == '\\' && at + 1 < command.length();
            int end = at + (isCopy ? path.length() : escapes ? 2 : 1);
            replaced.append(isCopy ? (quoted ? "'\"$project\"'" : "\"$project\"") : command.substring(at, end));
            quoted ^= command.charAt(at) == '\'';
            at = end;
        }
        return replaced.toString();
    }
}
