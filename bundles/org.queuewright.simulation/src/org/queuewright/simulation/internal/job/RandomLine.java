package org.queuewright.simulation.internal.job;

import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;

/** Each waiting job is as likely to be next as any other. */
final class RandomLine implements WaitingLine {

    private final Jobs jobs;
    private final IntList[] lanes;
    private final UniformRandomProvider random;

    RandomLine(Jobs jobs, int classes, UniformRandomProvider random) {
        this.jobs = jobs;
        this.random = random;
        lanes = Stream.generate(IntList::new).limit(classes).toArray(IntList[]::new);
    }

    @Override
    public void add(int job) {
        IntList lane = lanes[jobs.jobClass[job]];
        jobs.position[2 * job] = lane.size();
        lane.add(job);
    }

    @Override
    public void remove(int job) {
        IntList lane = lanes[jobs.jobClass[job]];
        int moved = lane.removeLast();
        if (moved != job) {
            lane.set(jobs.position[2 * job], moved);
            jobs.position[2 * moved] = jobs.position[2 * job];
        }
    }

    @Override
    public int next(boolean[] classes) {
        int candidates = 0;
        for (int jobClass = 0; jobClass < lanes.length; jobClass++) {
            candidates += classes[jobClass] ? lanes[jobClass].size() : 0;
        }
        if (candidates == 0) {
            return Jobs.NONE;
        }
        int pick = random.nextInt(candidates);
        int jobClass = 0;
        while (!classes[jobClass] || pick >= lanes[jobClass].size()) {
            pick -= classes[jobClass] ? lanes[jobClass].size() : 0;
            jobClass++;
        }
        return lanes[jobClass].get(pick);
    }
}
