package org.queuewright.simulation.internal;

import java.util.Arrays;

/**
 * Finds the shortest of many lines in log(lines) steps. Each node of a binary tree keeps the least length below it and
 * how many lines have that length, which lets a tie be drawn evenly.
 */
public final class ShortestLine {

    /** Up to this many lines, looking at each is quicker than keeping the tree. */
    public static final int FEW = 16;

    private static final int TIE_BITS = 24;
    private static final long TIES = (1L << TIE_BITS) - 1;

    private final int leaves;
    /** The least length, above the number of ties. */
    private final long[] tree;

    /** All lines start empty. */
    public ShortestLine(int lines) {
        leaves = Integer.highestOneBit(2 * lines - 1);
        tree = new long[2 * leaves];
        Arrays.fill(tree, leaves, leaves + lines, 1);
        Arrays.fill(tree, leaves + lines, 2 * leaves, 1L << 62);
        for (int node = leaves - 1; node > 0; node--) {
            tree[node] = merge(tree[2 * node], tree[2 * node + 1]);
        }
    }

    public void set(int line, long length) {
        long best = length << TIE_BITS | 1;
        for (int node = leaves + line; node > 1; node >>= 1) {
            tree[node] = best;
            best = merge(best, tree[node ^ 1]);
        }
        tree[1] = best;
    }

    /** How many lines are the shortest. */
    public int ties() {
        return (int) (tree[1] & TIES);
    }

    /** The shortest line of this rank among them, from zero. */
    public int get(int rank) {
        long longer = (tree[1] | TIES) + 1;
        int node = 1;
        int skip = rank;
        while (node < leaves) {
            long left = tree[2 * node];
            int onLeft = (int) (left & TIES & (left - longer) >> 63);
            int right = (onLeft - skip - 1) >> 31;
            skip -= onLeft & right;
            node = 2 * node - right;
        }
        return node - leaves;
    }

    /** Without a branch, since which side is shorter cannot be predicted. */
    private static long merge(long one, long other) {
        long lead = (one >> TIE_BITS) - (other >> TIE_BITS);
        long takesOther = -lead >> 63;
        long tied = ~(takesOther | lead >> 63);
        return one + ((other - one) & takesOther) + (other & TIES & tied);
    }
}
