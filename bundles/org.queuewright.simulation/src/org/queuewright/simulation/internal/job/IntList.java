package org.queuewright.simulation.internal.job;

import java.util.Arrays;

/** A list of ints that allocates only to grow. */
public final class IntList {

    private int[] values = new int[4];
    private int size;

    public int size() {
        return size;
    }

    public int get(int index) {
        return values[index];
    }

    public void set(int index, int value) {
        values[index] = value;
    }

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    public int removeLast() {
        return values[--size];
    }

    public void clear() {
        size = 0;
    }
}
