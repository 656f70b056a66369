package hfcheck.coding;

import java.util.PriorityQueue;

/**
 * Huffman's algorithm: merge the two lightest trees until one is left.
 *
 * <p>Leaves enter the queue in symbol order, equal weights leave first in, first out, and the first one out goes left.
 * Formats that store counts instead of a tree depend on exactly this order.
 */
public final class Huffman {
    private Huffman() {}

    /** An optimal tree over the symbols whose weight is not zero. There must be at least one. */
    public static CodeTree tree(long[] weights) {
        PriorityQueue<Queued> queue = new PriorityQueue<>();
        int arrivals = 0;
        for (int symbol = 0; symbol < weights.length; symbol++) {
            if (weights[symbol] > 0) {
                queue.add(new Queued(new CodeTree.Leaf(symbol), weights[symbol], arrivals++));
            }
        }
        while (queue.size() > 1) {
            Queued left = queue.remove();
            Queued right = queue.remove();
            queue.add(new Queued(new CodeTree.Branch(left.tree, right.tree), left.weight + right.weight, arrivals++));
        }
        return queue.remove().tree;
    }

    /** The fewest bits in which any prefix code can write symbols of these weights. */
    public static long optimalCost(long[] weights) {
        return new CodeTable(tree(weights)).cost(weights);
    }

    private record Queued(CodeTree tree, long weight, int arrival) implements Comparable<Queued> {
        @Override
        public int compareTo(Queued other) {
            return weight != other.weight ? Long.compare(weight, other.weight) : arrival - other.arrival;
        }
    }
}
