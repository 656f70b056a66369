package hfcheck.coding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Kinds of code that each strain the fast loops in their own way. */
enum TreeShape {
    /** The most output for each bit. */
    ONE_BIT(2, 2),
    /** Three bits each: a lane that starts out of step stays so, and sees false EOFs. */
    NEVER_IN_STEP(8, 8),
    /** Eight or nine bits each, as for random bytes: lanes fall into step late. */
    FLAT(257, 257),
    /** Every length from 1 to 256 bits. */
    COMB(257, 257),
    ANY(2, 257);

    private final int fewest;
    private final int most;

    TreeShape(int fewest, int most) {
        this.fewest = fewest;
        this.most = most;
    }

    CodeTree tree(Random random, boolean withEof) {
        List<Integer> symbols = new ArrayList<>(IntStream.range(0, 256).boxed().toList());
        Collections.shuffle(symbols, random);
        if (withEof) {
            symbols.add(0, CodeTree.EOF);
        }
        List<Integer> leaves = symbols.subList(0, Math.min(symbols.size(), random.nextInt(fewest, most + 1)));
        Collections.shuffle(leaves, random);
        return grow(leaves, random);
    }

    private CodeTree grow(List<Integer> leaves, Random random) {
        int size = leaves.size();
        if (size == 1) {
            return new CodeTree.Leaf(leaves.get(0));
        }
        int split =
                switch (this) {
                    case COMB -> random.nextBoolean() ? 1 : size - 1;
                    case ANY -> random.nextInt(1, size);
                    default -> size / 2;
                };
        return new CodeTree.Branch(grow(leaves.subList(0, split), random), grow(leaves.subList(split, size), random));
    }

    /** Bytes of the tree. A random share of them are those that random bits decode to, which have short codes. */
    static byte[] content(CodeTree tree, int length, Random random) {
        List<Integer> bytes = new ArrayList<>(tree.symbols());
        bytes.remove((Integer) CodeTree.EOF);
        int shortInEight = random.nextInt(9);
        byte[] content = new byte[length];
        for (int i = 0; i < length; i++) {
            int symbol = random.nextInt(8) < shortInEight ? walk(tree, random) : CodeTree.EOF;
            content[i] = (byte) (symbol != CodeTree.EOF ? symbol : bytes.get(random.nextInt(bytes.size())));
        }
        return content;
    }

    private static int walk(CodeTree tree, Random random) {
        return tree instanceof CodeTree.Branch branch
                ? walk(random.nextBoolean() ? branch.left() : branch.right(), random)
                : ((CodeTree.Leaf) tree).symbol();
    }
}
