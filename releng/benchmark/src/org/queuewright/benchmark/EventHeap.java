package org.queuewright.benchmark;

import java.util.Arrays;

/** A binary heap of numbered events, for the single-model loops. Its unused places hold infinity, to spare a test. */
final class EventHeap {

    private final double[] times;
    private final int[] events;
    private int size;

    EventHeap(int capacity) {
        times = new double[2 * capacity + 4];
        events = new int[times.length];
        Arrays.fill(times, Double.POSITIVE_INFINITY);
    }

    double firstTime() {
        return times[1];
    }

    int first() {
        return events[1];
    }

    void add(double time, int event) {
        siftUp(++size, time, event);
    }

    void removeFirst() {
        double time = times[size];
        times[size--] = Double.POSITIVE_INFINITY;
        if (size > 0) {
            replaceFirst(time, events[size + 1]);
        }
    }

    void replaceFirst(double time, int event) {
        int hole = 1;
        while (2 * hole <= size) {
            // The sign of the difference picks the child without a branch.
            int child = 2 * hole + (int) (Double.doubleToRawLongBits(times[2 * hole + 1] - times[2 * hole]) >>> 63);
            times[hole] = times[child];
            events[hole] = events[child];
            hole = child;
        }
        siftUp(hole, time, event);
    }

    private void siftUp(int from, double time, int event) {
        int hole = from;
        for (; hole > 1 && time < times[hole / 2]; hole /= 2) {
            times[hole] = times[hole / 2];
            events[hole] = events[hole / 2];
        }
        times[hole] = time;
        events[hole] = event;
    }
}
