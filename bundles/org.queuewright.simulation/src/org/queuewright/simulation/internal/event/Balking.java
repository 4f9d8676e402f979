package org.queuewright.simulation.internal.event;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.queuewright.core.scenario.Queue;

/** Lets arrivals turn away from a station by the number of jobs that they find there. */
final class Balking {
    private final List<Queue.Balk> balks;
    private final LoadSteps steps;
    private final UniformRandomProvider[] random;
    /** The jobs that are there at time zero arrive before any other, and have no choice. */
    private long exempt;

    Balking(ActiveNode station, List<Queue.Balk> balks) {
        this.balks = balks;
        random = new UniformRandomProvider[station.byClass.length];
        Arrays.setAll(random, jobClass -> station.stream("balking", jobClass));
        steps = new LoadSteps(random.length, balks, Queue.Balk::jobClass, Queue.Balk::from);
    }

    void exempt(int jobs) {
        exempt += jobs;
    }

    boolean turnsAway(int jobClass, int present) {
        if (exempt > 0) {
            exempt--;
            return false;
        }
        int step = steps.find(jobClass, present);
        return step != LoadSteps.NONE
                && random[jobClass].nextDouble() < balks.get(step).probability();
    }
}
