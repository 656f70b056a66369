package hfcheck.harness.diagnosis;

import hfcheck.harness.cases.Data;
import hfcheck.harness.cases.Recipe;
import hfcheck.harness.cases.Trees;
import hfcheck.harness.judge.Role;
import hfcheck.harness.text.Printable;
import java.util.List;
import java.util.function.ToLongFunction;

/** Something that a fault may depend on from a threshold upwards, and data with a chosen amount of it. */
enum Dimension {
    HEAD("the head extension has", "byte", Traits::head, 255),
    TRAILER("the trailer has", "byte", Traits::trailer, 255),
    DEPTH("a code has", "bit", Traits::depth, 256),
    LEAVES("the tree has", "leaf", Traits::leaves, 257),
    SIZE("the data has", "byte", Traits::size, 20 << 20),
    FILE_SIZE("the compressed file has", "byte", Traits::fileSize, 4 << 20),
    COUNT("one byte occurs", "time", Traits::largestCount, 8 << 20);

    /** Longer codes take over 16 MiB of input. */
    private static final int DEEPEST_INPUT = 33;

    private static final int SHALLOWEST_ALIGNED = 8;

    private final String phrase;
    private final String unit;

    @SuppressWarnings("ImmutableEnumChecker") // A method reference.
    private final ToLongFunction<Traits> value;

    private final int largest;

    Dimension(String phrase, String unit, ToLongFunction<Traits> value, int largest) {
        this.phrase = phrase;
        this.unit = unit;
        this.value = value;
        this.largest = largest;
    }

    long of(Traits traits) {
        return value.applyAsLong(traits);
    }

    long most(List<Traits> cases) {
        return cases.stream().mapToLong(value).max().orElse(0);
    }

    /** The most that an example can have. */
    int largest(Role role) {
        return this == DEPTH && role != Role.DECODER ? DEEPEST_INPUT : largest;
    }

    Trigger atLeast(long bound) {
        return from(bound, amount(bound) + " or more");
    }

    Trigger from(long bound, String amount) {
        return new Trigger(phrase, phrase + " " + amount, traits -> of(traits) >= bound, List::of);
    }

    String amount(long number) {
        return Printable.count(number, unit).replace("leafs", "leaves");
    }

    /** Data with this amount. The two shapes differ in every other dimension that they can. */
    Recipe example(int amount, boolean otherShape, Role role) {
        Recipe plain = Recipe.of(otherShape ? "xyyzzzz" : "aaaabb");
        byte[] extension =
                otherShape ? Data.skewed(Math.min(amount, 255), 26, 1) : Data.repeat('x', Math.min(amount, 255));
        return switch (this) {
            case HEAD -> plain.withHead(extension);
            case TRAILER -> plain.withTrailer(extension);
            case DEPTH -> role == Role.DECODER ? comb(amount, otherShape) : forcingDepth(amount, otherShape);
            case LEAVES -> {
                Recipe once = Trees.usingEveryLeaf(Trees.balanced(Trees.leaves(Math.max(0, amount - 1), 0)));
                yield otherShape ? Recipe.of(Data.join(once.content(), once.content())) : once;
            }
            case SIZE -> Recipe.of(Data.skewed(amount, otherShape ? 60 : 3, 1));
            case FILE_SIZE -> Recipe.of(Data.withCompressedSize(amount, otherShape ? 8 : 4));
            case COUNT ->
                Recipe.of(
                        otherShape
                                ? Data.withCounts(amount, amount / 2, amount / 3, amount / 4)
                                : Data.withCounts(amount, Math.min(amount, 3), Math.min(amount, 2)));
        };
    }

    /** Data like an example in its size and its bytes, but with short codes. */
    static Recipe flattened(Recipe deep, Role role) {
        List<Integer> symbols = deep.tree().symbols();
        return role == Role.DECODER
                ? deep.withTree(Trees.balanced(symbols))
                : Recipe.of(Data.skewed(deep.content().length, Math.max(1, symbols.size() - 1), 1));
    }

    private static Recipe comb(int depth, boolean ofOnes) {
        return Trees.usingEveryLeaf(
                ofOnes ? Trees.rightComb(Trees.leaves(depth, 0)) : Trees.leftComb(Trees.leaves(depth, depth)));
    }

    private static Recipe forcingDepth(int depth, boolean otherShape) {
        return Recipe.of(
                otherShape || depth < SHALLOWEST_ALIGNED
                        ? Data.withCounts(Data.fibonacci(depth))
                        : Data.withLongCodes(depth, 0));
    }
}
