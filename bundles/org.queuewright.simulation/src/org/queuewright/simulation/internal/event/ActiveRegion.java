package org.queuewright.simulation.internal.event;

import java.util.stream.Stream;
import org.queuewright.core.result.Transition;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Region;
import org.queuewright.simulation.internal.job.JobList;
import org.queuewright.simulation.internal.job.Jobs;

/**
 * The gate of a region. Each job inside has a <em>stay</em>, a second record that keeps the class and the times with
 * which it came. A job that does not fit is judged only when the instant's departures are over.
 */
final class ActiveRegion extends ActiveNode {
    private final Region region;
    /** For each class, the jobs outside. */
    private final JobList[] outside;

    private long placesTaken;
    private long arrivals;
    private int kept;

    ActiveRegion(Network network, int index, Region region) {
        super(network, index);
        this.region = region;
        outside = Stream.generate(() -> new JobList(jobs)).limit(byClass.length).toArray(JobList[]::new);
    }

    /** Tells whether the job gets in at once. Otherwise it is sent down its arc later, or dropped. */
    boolean offer(int job, Arc arc) {
        int jobClass = jobs.jobClass[job];
        byClass[jobClass].offered++;
        jobs.arrived[job] = network.now;
        if (waits(jobClass)) {
            admit(job);
        }
        // While the gate is unsettled, those who came earlier have a claim on what is free.
        if (!unsettled && fits(jobClass)) {
            letIn(job);
            return true;
        }
        jobs.turn[job] = arrivals++;
        jobs.server[job] = arc.id();
        outside[jobClass].add(job);
        kept++;
        network.unsettle(this);
        return false;
    }

    @Override
    void settle() {
        for (int job = firstThatFits(); job != Jobs.NONE; job = firstThatFits()) {
            outside[jobs.jobClass[job]].removeFirst();
            kept--;
            letIn(job);
            network.traffic.enqueue(index, job, network.traffic.arc(jobs.server[job]));
        }
        for (int jobClass = 0; jobClass < outside.length; jobClass++) {
            while (!waits(jobClass) && outside[jobClass].size() > 0) {
                int job = outside[jobClass].removeFirst();
                kept--;
                byClass[jobClass].dropped++;
                network.record(Transition.Kind.DROPPED, this, job);
                network.census.end(job, Census.Fate.DROPPED);
            }
        }
    }

    @Override
    void release(int stay) {
        int jobClass = jobs.jobClass[stay];
        Tally tally = byClass[jobClass];
        placesTaken -= region.limits().get(jobClass).size();
        tally.served++;
        tally.change(network.now, 0, -1, 0);
        tally.endVisit(jobs.waited[stay], network.now - jobs.arrived[stay]);
        network.record(Transition.Kind.DEPARTED, this, stay);
        jobs.recycle(stay);
        if (kept > 0) {
            network.unsettle(this);
        }
    }

    @Override
    Arc receive(int job, int bin, int receipt) {
        throw new IllegalStateException("a link leads to the region " + name);
    }

    private void admit(int job) {
        byClass[jobs.jobClass[job]].change(network.now, 1, 0, 0);
        network.record(Transition.Kind.ADMITTED, this, job);
    }

    private void letIn(int job) {
        int jobClass = jobs.jobClass[job];
        if (!waits(jobClass)) {
            admit(job);
        }
        int stay = jobs.copy(job);
        jobs.node[stay] = index;
        jobs.waited[stay] = network.now - jobs.arrived[job];
        network.borders.place(job, stay);
        placesTaken += region.limits().get(jobClass).size();
        byClass[jobClass].startedAtOnce += jobs.waited[stay] == 0 ? 1 : 0;
        byClass[jobClass].change(network.now, -1, 1, 0);
        network.record(Transition.Kind.STARTED, this, job);
    }

    private int firstThatFits() {
        int first = Jobs.NONE;
        for (int jobClass = 0; jobClass < outside.length; jobClass++) {
            int job = outside[jobClass].first();
            if (job != Jobs.NONE && fits(jobClass) && (first == Jobs.NONE || jobs.turn[job] < jobs.turn[first])) {
                first = job;
            }
        }
        return first;
    }

    private boolean fits(int jobClass) {
        Region.Limit limit = region.limits().get(jobClass);
        return byClass[jobClass].serving < limit.capacity()
                && (region.capacity() == Node.UNLIMITED || placesTaken + limit.size() <= region.capacity());
    }

    private boolean waits(int jobClass) {
        return region.limits().get(jobClass).whenFull() == Region.Excess.WAIT;
    }
}
