package org.queuewright.simulation.internal.event;

import java.util.Arrays;

/** Hands out the lowest server number that is not taken. */
final class FreeServers {

    private long[] taken = new long[1];
    /** No word before this has a free server. */
    private int firstOpenWord;

    int take() {
        int word = firstOpenWord;
        while (taken[word] == -1L) {
            if (++word == taken.length) {
                taken = Arrays.copyOf(taken, 2 * word);
            }
        }
        firstOpenWord = word;
        int bit = Long.numberOfTrailingZeros(~taken[word]);
        taken[word] |= 1L << bit;
        return word * Long.SIZE + bit;
    }

    /** Takes a free server of a group that was {@link #reserve}d. */
    void take(int server) {
        taken[server >>> 6] |= 1L << server;
    }

    void reserve(int servers) {
        taken = new long[servers / Long.SIZE + 1];
    }

    void release(int server) {
        int word = server >>> 6;
        taken[word] &= ~(1L << server);
        firstOpenWord = Math.min(firstOpenWord, word);
    }
}
