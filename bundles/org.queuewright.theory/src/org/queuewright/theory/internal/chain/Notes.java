package org.queuewright.theory.internal.chain;

import java.util.Arrays;
import org.queuewright.theory.internal.solver.Findings;

/** The quantities of one state or one transition, kept until its weight is known. */
final class Notes {
    private final int nodes;
    private final int classes;
    private int[] cells = new int[64];
    private double[] amounts = new double[64];
    private int size;

    Notes(int nodes, int classes) {
        this.nodes = nodes;
        this.classes = classes;
    }

    int classes() {
        return classes;
    }

    /** The cells of one quantity: each class at the network and at each node. */
    int cellsEach() {
        return (nodes + 1) * classes;
    }

    int cell(Quantity quantity, int node, int jobClass) {
        return quantity.ordinal() * cellsEach() + (node - Findings.NETWORK) * classes + jobClass;
    }

    void add(Quantity quantity, int node, int jobClass, double amount) {
        if (size == cells.length) {
            cells = Arrays.copyOf(cells, 2 * size);
            amounts = Arrays.copyOf(amounts, 2 * size);
        }
        cells[size] = cell(quantity, node, jobClass);
        amounts[size++] = amount;
    }

    void addTo(double[] sums, double weight) {
        for (int note = 0; note < size; note++) {
            sums[cells[note]] += weight * amounts[note];
        }
    }

    void clear() {
        size = 0;
    }
}
