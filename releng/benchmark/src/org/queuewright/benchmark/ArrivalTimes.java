package org.queuewright.benchmark;

import java.util.Arrays;

/** The line of a rival simulator: a ring of the times at which its jobs came. */
final class ArrivalTimes {

    private double[] ring = new double[16];
    private int head;
    private int size;

    void add(double time) {
        if (size == ring.length) {
            double[] old = ring;
            ring = new double[2 * size];
            Arrays.setAll(ring, i -> old[(head + i) & (size - 1)]);
            head = 0;
        }
        ring[(head + size++) & (ring.length - 1)] = time;
    }

    double remove() {
        size--;
        return ring[head++ & (ring.length - 1)];
    }
}
