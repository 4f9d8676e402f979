package org.queuewright.simulation.internal.event;

import java.util.Arrays;

/**
 * The jobs that wait in {@link FirstComeLoop}, linked into lines. All stations share the places, and the one freed last
 * is taken first, so a large network keeps no more of them in the cache than it has jobs waiting.
 */
final class FirstComeLines {

    private static final int ARRIVED = 1;
    private static final int NEXT = 2;
    private static final int WIDTH = 3;

    /** The first place is never taken. It stands for the end of the free ones. */
    private long[] places = new long[WIDTH];

    private int free;

    /** Gives the place of a job that joins a line behind the one at this place. */
    int add(int behind, long born, long arrived) {
        if (free == 0) {
            grow();
        }
        int place = free;
        free = (int) places[place + NEXT];
        places[place] = born;
        places[place + ARRIVED] = arrived;
        places[behind + NEXT] = place;
        return place;
    }

    long born(int place) {
        return places[place];
    }

    long arrived(int place) {
        return places[place + ARRIVED];
    }

    /** Frees a place, and gives that of the job behind it, if there is one. */
    int remove(int place) {
        int next = (int) places[place + NEXT];
        places[place + NEXT] = free;
        free = place;
        return next;
    }

    private void grow() {
        free = places.length;
        places = Arrays.copyOf(places, 2 * free);
        for (int place = free; place + WIDTH < places.length; place += WIDTH) {
            places[place + NEXT] = place + WIDTH;
        }
    }
}
