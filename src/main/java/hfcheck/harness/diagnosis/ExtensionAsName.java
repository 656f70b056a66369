package hfcheck.harness.diagnosis;

import hfcheck.format.Rule;
import hfcheck.harness.cases.Data;
import hfcheck.harness.cases.Recipe;
import hfcheck.harness.judge.Fault;
import hfcheck.harness.judge.HfFile;
import hfcheck.harness.judge.Role;
import java.util.List;
import java.util.function.Function;

/** Tests whether a decoder takes an extension for the name of its output, by changing nothing but that extension. */
final class ExtensionAsName {
    private static final byte[] NAME = Data.text("restored.txt");
    private static final byte[] NO_SUCH_FOLDER = Data.text("rest/red.txt");

    private ExtensionAsName() {}

    static boolean explains(Failure witness, Probes probes) {
        if (witness.role() != Role.DECODER
                || witness.traits() == null
                || !witness.fault().losesData()) {
            return false;
        }
        Probes budgeted = probes.withBudget(2, 1 << 20);
        Recipe recipe = HfFile.read(witness.given().get()).recipe();
        boolean inTrailer = recipe.trailer().length > 0;
        Function<byte[], List<Fault>> tried = name ->
                budgeted.faults(Role.DECODER, (inTrailer ? recipe.withTrailer(name) : recipe.withHead(name)).bytes());
        try {
            return witness.fault().rule() != Rule.TIMEOUT
                    && tried.apply(NAME).stream().noneMatch(Fault::losesData)
                    && tried.apply(NO_SUCH_FOLDER).stream().anyMatch(Fault::losesData);
        } catch (Probes.BudgetSpent spent) {
            return false;
        }
    }

    static String sentence(Failure witness) {
        Traits traits = witness.traits();
        return "The " + (traits != null && traits.trailer() > 0 ? "trailer" : "head extension")
                + " is taken for a file name. It may hold anything, and a decoder must skip it.";
    }
}
