package org.queuewright.simulation.internal.markov;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * All that can happen in a step. Where moves are few, each fills its whole share of equal slots, so that one random
 * number makes several draws. The slots left over, and all draws among many moves, go to an {@link AliasTable}.
 *
 * <p>A move is packed in a long: its cell, its target and its server. The target of a plain move is a cell; a move that
 * needs more than that is negative, and its target is a {@link Route}.
 */
final class MoveTable {

    static final int LIMIT = 1_000_000;

    /** The draws that one random number makes among slots. */
    static final int AT_ONCE = 5;

    private static final int BITS = 21;
    private static final int MASK = (1 << BITS) - 1;
    private static final int SLOT_BITS = 11;
    private static final int SLOTS = 1 << SLOT_BITS;
    /** Each move leaves over less than a slot, so at most one draw in eight needs the alias table. */
    private static final int FEW = SLOTS / 8;

    private static final long LEFT_OVER = -1;

    private final long[] slots;
    private final AliasTable rest;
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
        long[] packed = moves.stream().mapToLong(Move::packed).toArray();
        double[] shares =
                moves.stream().mapToDouble(move -> move.rate() / rate * SLOTS).toArray();
        slots = new long[size <= FEW ? SLOTS : 0];
        Arrays.fill(slots, LEFT_OVER);
        for (int move = 0, filled = 0; move < size && size <= FEW; move++) {
            // Never all of a share, so that the rest has some weight whatever the rounding.
            int whole = Math.max(0, (int) (shares[move] - 1e-6));
            Arrays.fill(slots, filled, filled + whole, packed[move]);
            filled += whole;
            shares[move] -= whole;
        }
        rest = new AliasTable(packed, shares);
    }

    int size() {
        return size;
    }

    /** The steps in a unit of time. */
    double rate() {
        return rate;
    }

    /** Fills an array whose length is a multiple of {@link #AT_ONCE}. */
    void draw(long[] moves, UniformRandomProvider random) {
        if (slots.length == 0) {
            for (int i = 0; i < moves.length; i++) {
                moves[i] = rest.draw(random.nextLong());
            }
            return;
        }
        for (int i = 0; i < moves.length; i += AT_ONCE) {
            long bits = random.nextLong();
            for (int k = 0; k < AT_ONCE; k++) {
                long move = slots[(int) (bits >>> k * SLOT_BITS) & (slots.length - 1)];
                moves[i + k] = move == LEFT_OVER ? rest.draw(random.nextLong()) : move;
            }
        }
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
