package org.queuewright.theory.internal.chain;

import java.util.Arrays;

/** Numbers the states in the order in which they are met. Millions fit, since no state is an object. */
final class StateTable {
    /** The store doubles as it grows, and the transitions need most of the heap. */
    private static final long MOST_BYTES =
            Math.min(400_000_000, Runtime.getRuntime().maxMemory() / 12);

    private final Bytes store = new Bytes();
    private int[] starts = new int[256];
    /** Open addressing. A slot has the hash above, and the number plus one below. */
    private long[] slots = new long[512];

    private int size;

    int size() {
        return size;
    }

    int numberOf(Bytes state) {
        int hash = state.hash();
        int slot = hash & slots.length - 1;
        for (; slots[slot] != 0; slot = slot + 1 & slots.length - 1) {
            int number = (int) slots[slot] - 1;
            if ((int) (slots[slot] >> 32) == hash && state.matches(store, starts[number], starts[number + 1])) {
                return number;
            }
        }
        NoChain.unless(
                store.length() < MOST_BYTES,
                "its states, which list the order of the jobs in each queue, take too much memory");
        store.append(state, 0, state.length());
        slots[slot] = (long) hash << 32 | ++size;
        if (size == starts.length) {
            grow();
        }
        starts[size] = store.length();
        return size - 1;
    }

    void load(int number, State into) {
        into.load(store, starts[number], starts[number + 1]);
    }

    private void grow() {
        starts = Arrays.copyOf(starts, 2 * size);
        long[] old = slots;
        slots = new long[2 * old.length];
        for (long entry : old) {
            if (entry != 0) {
                int slot = (int) (entry >> 32) & slots.length - 1;
                while (slots[slot] != 0) {
                    slot = slot + 1 & slots.length - 1;
                }
                slots[slot] = entry;
            }
        }
    }
}
