package org.queuewright.simulation.internal.event;

import org.queuewright.simulation.internal.job.Jobs;

/** Follows jobs from their entry into the network to their end. A forked job stays one job until its last task ends. */
final class Census {

    /** How a job or a task ends. A forked job takes the last of its tasks' fates in this order. */
    enum Fate {
        FINISHED,
        /** It went into an SQN node's product. */
        ABSORBED,
        ABANDONED,
        DROPPED,
        /** The job has gone on with a quorum of its tasks, and this record is only left for the others. */
        SUPERSEDED
    }

    private static final Fate[] FATES = Fate.values();

    final Tallies tallies;

    private final Network network;
    private final Jobs jobs;

    Census(Network network) {
        this.network = network;
        jobs = network.jobs;
        tallies = new Tallies(network.blueprint.scenario.classes().size());
    }

    int enter(int jobClass) {
        tallies.byClass[jobClass].offered++;
        count(jobClass, 1);
        return jobs.create(jobClass, network.now);
    }

    /** Changes the number present alone. */
    void count(int jobClass, int more) {
        tallies.byClass[jobClass].change(network.now, 0, more, 0);
    }

    void switchClass(int job, int jobClass) {
        if (!isTask(job)) {
            count(jobs.jobClass[job], -1);
            count(jobClass, 1);
        }
        jobs.jobClass[job] = jobClass;
    }

    boolean isTask(int job) {
        return jobs.parent[job] != Jobs.NONE;
    }

    void end(int job, Fate fate) {
        if (isTask(job)) {
            endTask(job, fate);
            return;
        }
        if (fate == Fate.SUPERSEDED) {
            jobs.recycle(job);
            return;
        }
        Tally tally = tallies.byClass[jobs.jobClass[job]];
        tally.change(network.now, 0, -1, 0);
        if (fate == Fate.FINISHED) {
            tally.served++;
            tally.endVisit(0, network.now - jobs.born[job]);
        } else if (fate == Fate.DROPPED) {
            tally.dropped++;
        } else if (fate == Fate.ABANDONED) {
            tally.abandoned++;
        }
        jobs.recycle(job);
    }

    /** Sets a job aside until that many tasks have ended. Meanwhile its list holds those that wait at a join, and its turn counts them. */
    void fork(int job, int tasks) {
        jobs.outstanding[job] = tasks;
        jobs.turn[job] = 0;
        jobs.mark[job] = (byte) Fate.FINISHED.ordinal();
        jobs.next[job] = Jobs.NONE;
    }

    int createTask(int job) {
        int task = jobs.create(jobs.jobClass[job], jobs.born[job]);
        jobs.parent[task] = job;
        return task;
    }

    /** Leaves a task at its join. Gives the forked job if it can go on, and otherwise {@link Jobs#NONE}. */
    int join(int task, int quorum) {
        int job = jobs.parent[task];
        jobs.next[task] = jobs.next[job];
        jobs.next[job] = task;
        boolean quorate = ++jobs.turn[job] == quorum;
        if (!isLastTaskOf(job)) {
            if (jobs.turn[job] >= quorum) {
                releaseTasks(job);
            }
            return quorate ? supersede(job) : Jobs.NONE;
        }
        Fate fate = FATES[jobs.mark[job]];
        if (quorate || fate.compareTo(Fate.ABSORBED) <= 0) {
            return job;
        }
        end(job, fate);
        return Jobs.NONE;
    }

    /** Makes a task a job of its own, as it must be to become part of a product. */
    void detach(int task) {
        int standIn = jobs.copy(task);
        jobs.parent[standIn] = jobs.parent[task];
        jobs.parent[task] = Jobs.NONE;
        count(jobs.jobClass[task], 1);
        endTask(standIn, Fate.ABSORBED);
    }

    /** Gives a new record for a job that leaves tasks behind. */
    private int supersede(int job) {
        int successor = jobs.copy(job);
        jobs.parent[successor] = jobs.parent[job];
        jobs.parent[job] = Jobs.NONE;
        jobs.mark[job] = (byte) Fate.SUPERSEDED.ordinal();
        return successor;
    }

    private void endTask(int task, Fate fate) {
        int ended = task;
        int worst = fate.ordinal();
        while (isTask(ended)) {
            int job = jobs.parent[ended];
            jobs.recycle(ended);
            worst = Math.max(worst, jobs.mark[job]);
            jobs.mark[job] = (byte) worst;
            if (!isLastTaskOf(job)) {
                return;
            }
            ended = job;
        }
        end(ended, FATES[worst]);
    }

    private boolean isLastTaskOf(int job) {
        if (--jobs.outstanding[job] > 0) {
            return false;
        }
        releaseTasks(job);
        return true;
    }

    private void releaseTasks(int job) {
        int task = jobs.next[job];
        jobs.next[job] = Jobs.NONE;
        while (task != Jobs.NONE) {
            int following = jobs.next[task];
            network.nodes[jobs.node[task]].release(task);
            jobs.recycle(task);
            task = following;
        }
    }
}
