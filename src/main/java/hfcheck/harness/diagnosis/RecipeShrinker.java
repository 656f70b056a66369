package hfcheck.harness.diagnosis;

import hfcheck.coding.CodeTree;
import hfcheck.coding.Histogram;
import hfcheck.harness.cases.Recipe;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Makes a valid file smaller, part by part, so that it stays valid. */
final class RecipeShrinker {
    private final Predicate<Recipe> stillFails;
    private Recipe recipe;

    private RecipeShrinker(Recipe recipe, Predicate<Recipe> stillFails) {
        this.recipe = recipe;
        this.stillFails = stillFails;
    }

    static void shrink(Recipe recipe, Predicate<Recipe> stillFails) {
        RecipeShrinker shrinker = new RecipeShrinker(recipe, stillFails);
        ByteShrinker.shrink(recipe.head(), head -> shrinker.attempt(shrinker.recipe.withHead(head)));
        ByteShrinker.shrink(recipe.trailer(), trailer -> shrinker.attempt(shrinker.recipe.withTrailer(trailer)));
        // Twice, since a smaller tree can let the content shrink further.
        for (int round = 0; round < 2; round++) {
            ByteShrinker.shrink(
                    shrinker.recipe.content(), content -> shrinker.attempt(shrinker.recipe.withContent(content)));
            shrinker.shrinkTree();
        }
    }

    private void shrinkTree() {
        if (attempt(recipe.withTree(Recipe.of(recipe.content()).tree()))) {
            return;
        }
        for (int size = unusedLeaves().size(); size > 0; size /= 2) {
            for (int at = 0; at + size <= unusedLeaves().size(); ) {
                CodeTree pruned = prune(recipe.tree(), unusedLeaves().subList(at, at + size))
                        .orElseThrow();
                // Against a limit on depth or size, every leaf counts the same: a few tries of each size tell.
                at += attempt(recipe.withTree(pruned))
                        ? 0
                        : Math.max(size, unusedLeaves().size() / 4);
            }
        }
    }

    private List<Integer> unusedLeaves() {
        long[] weights = Histogram.of(recipe.content()).weightsWithEof();
        return recipe.tree().symbols().stream()
                .filter(symbol -> weights[symbol] == 0)
                .toList();
    }

    /** The tree without these leaves; each one's sibling takes its parent's place. */
    private static Optional<CodeTree> prune(CodeTree tree, List<Integer> symbols) {
        if (!(tree instanceof CodeTree.Branch branch)) {
            return symbols.contains(((CodeTree.Leaf) tree).symbol()) ? Optional.empty() : Optional.of(tree);
        }
        Optional<CodeTree> left = prune(branch.left(), symbols);
        Optional<CodeTree> right = prune(branch.right(), symbols);
        return left.isPresent() && right.isPresent()
                ? Optional.of(new CodeTree.Branch(left.get(), right.get()))
                : left.or(() -> right);
    }

    private boolean attempt(Recipe candidate) {
        boolean kept = stillFails.test(candidate);
        recipe = kept ? candidate : recipe;
        return kept;
    }
}
