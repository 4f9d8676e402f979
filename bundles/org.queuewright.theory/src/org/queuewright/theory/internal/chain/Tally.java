package org.queuewright.theory.internal.chain;

import java.util.Arrays;
import java.util.OptionalInt;
import org.queuewright.theory.internal.solver.Findings;

/** The means of the quantities under one distribution over the states: numbers for states, and rates for transitions. */
final class Tally {
    private final Notes notes;
    private final double[] sums;
    private final double[] single;
    /** For the network and each node, for each class and then for all: the share of time with each number present. */
    private final double[][] shares;

    Tally(Notes notes, boolean withShares) {
        this.notes = notes;
        sums = new double[Quantity.values().length * notes.cellsEach()];
        single = new double[sums.length];
        shares = new double[withShares ? notes.cellsEach() / notes.classes() * (notes.classes() + 1) : 0][1];
    }

    void addState(double weight) {
        notes.addTo(sums, weight);
        if (shares.length == 0) {
            return;
        }
        int first = notes.cell(Quantity.PRESENT, Findings.NETWORK, 0);
        Arrays.fill(single, first, first + notes.cellsEach(), 0);
        notes.addTo(single, 1);
        int row = 0;
        for (int cell = first; row < shares.length; ) {
            int all = 0;
            for (int jobClass = 0; jobClass < notes.classes(); jobClass++) {
                int present = (int) single[cell++];
                all += present;
                addShare(row++, present, weight);
            }
            addShare(row++, all, weight);
        }
    }

    void addTransition(double rate) {
        notes.addTo(sums, rate);
    }

    double of(Quantity quantity, int node, OptionalInt jobClass) {
        int first = notes.cell(quantity, node, 0);
        return jobClass.isPresent()
                ? sums[first + jobClass.getAsInt()]
                : Arrays.stream(sums, first, first + notes.classes()).sum();
    }

    double share(int node, OptionalInt jobClass, int present) {
        if (shares.length == 0) {
            return Double.NaN;
        }
        double[] row = shares[(node - Findings.NETWORK) * (notes.classes() + 1) + jobClass.orElse(notes.classes())];
        return present < row.length ? row[present] : 0;
    }

    private void addShare(int row, int present, double weight) {
        if (present >= shares[row].length) {
            shares[row] = Arrays.copyOf(shares[row], 2 * present);
        }
        shares[row][present] += weight;
    }
}
