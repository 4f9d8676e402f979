package org.queuewright.simulation.internal;

import java.util.Arrays;

/**
 * Finds the shortest of many lines in log(lines) steps. Each node of a binary tree keeps the least length below it and
 * how many lines have that length, which lets a tie be drawn evenly.
 */
public final class ShortestLine {

    /** Up to this many lines, looking at each is quicker than keeping the tree. */
    public static final int FEW = 16;

    private final int leaves;
    private final long[] least;
    private final int[] ties;

    /** All lines start empty. */
    public ShortestLine(int lines) {
        leaves = Integer.highestOneBit(2 * lines - 1);
        least = new long[2 * leaves];
        ties = new int[2 * leaves];
        Arrays.fill(least, leaves + lines, 2 * leaves, Long.MAX_VALUE);
        Arrays.fill(ties, leaves, 2 * leaves, 1);
        for (int node = leaves - 1; node > 0; node--) {
            merge(node);
        }
    }

    public void set(int line, long length) {
        least[leaves + line] = length;
        for (int node = (leaves + line) / 2; node > 0; node /= 2) {
            merge(node);
        }
    }

    /** How many lines are the shortest. */
    public int ties() {
        return ties[1];
    }

    /** The shortest line of this rank among them, from zero. */
    public int get(int rank) {
        int node = 1;
        int skip = rank;
        while (node < leaves) {
            int onLeft = least[2 * node] == least[1] ? ties[2 * node] : 0;
            int right = (onLeft - skip - 1) >>> 31;
            skip -= onLeft * right;
            node = 2 * node + right;
        }
        return node - leaves;
    }

    private void merge(int node) {
        long lead = least[2 * node] - least[2 * node + 1];
        least[node] = least[2 * node + 1] + (lead & lead >> 63);
        ties[node] = (ties[2 * node] & (int) ((lead - 1) >> 63)) + (ties[2 * node + 1] & (int) (~lead >> 63));
    }
}
