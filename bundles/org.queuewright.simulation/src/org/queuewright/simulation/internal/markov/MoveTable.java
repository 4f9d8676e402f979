package org.queuewright.simulation.internal.markov;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * All that can happen in a step, drawn in constant time by the alias method (Walker; built as by Vose, 1991). It is not
 * the library's, because a draw here takes one random number and no branch.
 *
 * <p>A move is packed in a long: its cell, its target and its server. The target of a plain move is a cell; a move that
 * needs more than that is negative, and its target is a {@link Route}.
 */
final class MoveTable {

    static final int LIMIT = 1_000_000;

    private static final int BITS = 21;
    private static final int MASK = (1 << BITS) - 1;

    /** For each column: its threshold, the move at or above it, and the move below it. */
    private final long[] columns;

    private final int shift;
    private final long fraction;
    private final int size;
    private final double rate;

    record Move(int cell, int target, int server, boolean routed, double rate) {

        long packed() {
            return cell | (long) target << BITS | (long) server << 2 * BITS | (routed ? Long.MIN_VALUE : 0);
        }
    }

    MoveTable(List<Move> moves) {
        size = moves.size();
        rate = moves.stream().mapToDouble(Move::rate).sum();
        int width = Math.max(2, Integer.highestOneBit(2 * size - 1));
        shift = Long.SIZE - Integer.numberOfTrailingZeros(width);
        fraction = (1L << shift) - 1;
        columns = new long[3 * width];
        double[] share = new double[width];
        Deque<Integer> low = new ArrayDeque<>();
        Deque<Integer> high = new ArrayDeque<>();
        for (int column = 0; column < width; column++) {
            share[column] = column < size ? moves.get(column).rate() * width / rate : 0;
            (share[column] < 1 ? low : high).push(column);
            long own = moves.get(Math.min(column, size - 1)).packed();
            columns[3 * column + 1] = own;
            columns[3 * column + 2] = own;
        }
        // Padding is filled first, so what rounding leaves over is a real move's own column.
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

    int size() {
        return size;
    }

    /** The steps in a unit of time. */
    double rate() {
        return rate;
    }

    long draw(long random) {
        int column = 3 * (int) (random >>> shift);
        return columns[column + 1 + (int) (((random & fraction) - columns[column]) >>> 63)];
    }

    static int cellOf(long move) {
        return (int) move & MASK;
    }

    static int targetOf(long move) {
        return (int) (move >>> BITS) & MASK;
    }

    static long serverOf(long move) {
        return move >>> 2 * BITS & MASK;
    }
}
