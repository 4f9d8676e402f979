package org.queuewright.simulation.internal.markov;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Draws one of many values in constant time (Walker's alias method, built as by Vose, 1991). It is not the library's,
 * because a draw here takes one random number and no branch.
 */
final class AliasTable {

    /** For each column: its threshold, the value at or above it, and the value below it. */
    private final long[] columns;

    private final int shift;
    private final long fraction;

    AliasTable(long[] values, double[] weights) {
        int size = values.length;
        double total = Arrays.stream(weights).sum();
        int width = Math.max(2, Integer.highestOneBit(2 * size - 1));
        shift = Long.SIZE - Integer.numberOfTrailingZeros(width);
        fraction = (1L << shift) - 1;
        columns = new long[3 * width];
        double[] share = new double[width];
        Deque<Integer> low = new ArrayDeque<>();
        Deque<Integer> high = new ArrayDeque<>();
        for (int column = 0; column < width; column++) {
            share[column] = column < size ? weights[column] * width / total : 0;
            (share[column] < 1 ? low : high).push(column);
            long own = values[Math.min(column, size - 1)];
            columns[3 * column + 1] = own;
            columns[3 * column + 2] = own;
        }
        // Padding is filled first, so what rounding leaves over is a real value's own column.
        while (!low.isEmpty() && !high.isEmpty()) {
            int filled = low.pop();
            int donor = high.pop();
            columns[3 * filled] = (long) Math.scalb(share[filled], shift);
            columns[3 * filled + 1] = columns[3 * donor + 2];
            share[donor] -= 1 - share[filled];
            if (share[donor] < 1) {
                low.addLast(donor);
            } else {
                high.push(donor);
            }
        }
    }

    long draw(long random) {
        int column = 3 * (int) (random >>> shift);
        return columns[column + 1 + (int) (((random & fraction) - columns[column]) >>> 63)];
    }
}
