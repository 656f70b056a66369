package hfcheck.harness.program;

import hfcheck.harness.runner.Runner;
import hfcheck.harness.text.Printable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * A version manager's shim runs several scripts before each start of an interpreter, which takes longer than most
 * cases do. So the interpreter behind it is asked once where it lives.
 */
final class Shims {
    /** Each prints the path of its own executable. */
    private static final Map<String, String> QUESTIONS = Map.of(
            "python3", "-c 'import sys; print(sys.executable)'",
            "python", "-c 'import sys; print(sys.executable)'",
            "node", "-p process.execPath",
            "ruby", "-e 'puts RbConfig.ruby'");

    private static final Duration LIMIT = Duration.ofSeconds(30);

    private Shims() {}

    /**
     * The same command, with no shim in its way. It is asked beside the script, where a file may choose the version.
     */
    static Command bypass(Runner runner, Command command) {
        List<String> words = command.values();
        // A Python package is started after one setting, which chooses no version.
        int place =
                words.size() > 2 && words.get(0).equals("env") && words.get(1).startsWith("PYTHONPATH=") ? 2 : 0;
        String name = place == 0 ? command.program() : words.get(place);
        if (!QUESTIONS.containsKey(name)) {
            return command;
        }
        Path beside = command.paths().stream().findFirst().map(Path::getParent).orElse(Path.of("/"));
        String question = command.preamble() + "case $(command -v " + name + ") in */shims/*) " + name + " "
                + QUESTIONS.get(name) + " ;; esac";
        return runner.sandbox()
                .map(sandbox -> sandbox.scriptOnce(beside, question, LIMIT))
                .filter(answer -> answer.ending().succeeded())
                .map(answer -> Printable.decode(answer.stdout()).strip())
                .filter(path -> path.matches("/\\P{Cntrl}+"))
                .map(path -> command.withWord(place, path))
                .orElse(command);
    }
}
