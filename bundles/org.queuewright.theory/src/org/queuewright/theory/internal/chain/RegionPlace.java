package org.queuewright.theory.internal.chain;

import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Region;

/** A region: how many jobs of each class are inside, and those outside in order of arrival. */
final class RegionPlace extends Place {
    /** The job came from a source at this instant. */
    private static final int NEWCOMER = Job.STARTED;

    private final Region region;
    private final Line inside;
    /** In place of a phase, a token has the member that the job is bound for. */
    private final Line outside;

    RegionPlace(Network network, int node, Region region) {
        super(network, node);
        this.region = region;
        inside = network.lineIf(true);
        outside = network.lineIf(true);
    }

    @Override
    void begin() {
        for (int jobClass = 0; jobClass < region.limits().size(); jobClass++) {
            for (int member : region.members()) {
                inside.insertSorted(
                        Job.of(jobClass, 0, 0),
                        network.scenario().startingJobs(jobClass).getOrDefault(member, 0));
            }
        }
    }

    /** Whether the job gets in at once. If not, the region keeps it until the servers have chosen. */
    boolean enter(int member, int jobClass, boolean newcomer) {
        note(Quantity.OFFERED, jobClass, 1);
        if (fits(jobClass) && nextToJudge() < 0) {
            inside.insertSorted(Job.of(jobClass, 0, 0), 1);
            return true;
        }
        outside.append(Job.of(jobClass, member, 0) | Job.FRESH | (newcomer ? NEWCOMER : 0));
        network.touch(node);
        return false;
    }

    void leave(int jobClass) {
        inside.remove(Job.of(jobClass, 0, 0));
        note(Quantity.SERVED, jobClass, 1);
        network.touch(node);
    }

    @Override
    boolean goOn() {
        boolean any = false;
        for (int run = nextToJudge(); run >= 0; run = nextToJudge()) {
            int job = outside.take(run);
            int jobClass = Job.jobClass(job);
            if (fits(jobClass)) {
                inside.insertSorted(Job.of(jobClass, 0, 0), 1);
                network.movement().letIn(Job.phase(job), jobClass, Job.is(NEWCOMER, job));
                any = true;
            } else {
                note(Quantity.DROPPED, jobClass, 1);
                network.movement().shutOut(jobClass, Job.is(NEWCOMER, job));
            }
        }
        return any;
    }

    /** The first run outside that fits or may not wait, or -1. */
    private int nextToJudge() {
        for (int run = 0; run < outside.runs(); run++) {
            int jobClass = Job.jobClass(outside.token(run));
            if (fits(jobClass) || region.limits().get(jobClass).whenFull() == Region.Excess.DROP) {
                return run;
            }
        }
        return -1;
    }

    private boolean fits(int jobClass) {
        long places = region.limits().get(jobClass).size();
        int own = 0;
        for (int run = 0; run < inside.runs(); run++) {
            int other = Job.jobClass(inside.token(run));
            places += (long) inside.count(run) * region.limits().get(other).size();
            own += other == jobClass ? inside.count(run) : 0;
        }
        return own < region.limits().get(jobClass).capacity()
                && (region.capacity() == Node.UNLIMITED || places <= region.capacity());
    }

    @Override
    void close() {
        noteDelayed(outside);
        outside.clearFlag(NEWCOMER);
    }

    @Override
    void observe() {
        noteWaiting(outside);
        for (int run = 0; run < inside.runs(); run++) {
            note(Quantity.PRESENT, Job.jobClass(inside.token(run)), inside.count(run));
        }
    }
}
