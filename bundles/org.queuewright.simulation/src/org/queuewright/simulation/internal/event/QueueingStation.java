package org.queuewright.simulation.internal.event;

import java.util.Arrays;
import java.util.List;
import org.queuewright.core.result.Transition;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.ServerGroup;
import org.queuewright.core.scenario.Station;
import org.queuewright.simulation.internal.job.Jobs;
import org.queuewright.simulation.internal.job.WaitingLine;
import org.queuewright.simulation.internal.time.TimeGrid;
import org.queuewright.simulation.internal.time.TimerTree;

/** A station whose servers each take one job at a time from a line. It has a timer for each group and one for patience. */
final class QueueingStation extends ActiveStation {

    /** In place of a job's work: its service time is still to be drawn. */
    private static final long UNDRAWN = -1;

    final ServerPool[] pools;
    private final WaitingLine line;
    private final Preemption preemption;
    /** Null when jobs never give up. */
    private final Patience patience;

    private long arrivals;
    private long starts;

    QueueingStation(Network network, int index, Station station) {
        super(network, index, station);
        Queue queue = station.queue();
        List<ServerGroup> groups = station.groups();
        pools = new ServerPool[groups.size()];
        Arrays.setAll(pools, group -> new ServerPool(group, groups.get(group), services(groups.get(group), group)));
        line = WaitingLine.of(queue.discipline(), network.blueprint.scenario.classes(), jobs, stream("order", 0));
        preemption = queue.discipline() == Discipline.SRPT ? Preemption.RESUME : queue.preemption();
        patience = queue.patience()
                .map(time -> new Patience(this, time, pools.length))
                .orElse(null);
    }

    @Override
    void connect() {
        super.connect();
        if (patience != null) {
            patience.connect();
        }
    }

    @Override
    int timerCount() {
        return pools.length + (patience == null ? 0 : 1);
    }

    @Override
    void admit(int job, int bin, Tally tally) {
        jobs.group[job] = Jobs.NONE;
        jobs.work[job] = line.ordersByWork() ? pools[0].service[jobs.jobClass[job]].draw(network.now) : UNDRAWN;
        jobs.turn[job] = arrivals++;
        jobs.waited[job] = -network.now;
        tally.change(network.now, 1, 0, 0);
        line.add(job);
        if (patience != null) {
            patience.start(job);
        }
        network.record(Transition.Kind.ADMITTED, this, job);
        network.unsettle(this);
    }

    @Override
    void expire(int timer) {
        if (timer == pools.length) {
            patience.mute();
            network.unsettle(this);
            return;
        }
        ServerPool pool = pools[timer];
        int server = pool.ends.firstTimer();
        complete(pool.job[server], server);
        setEnd(pool, server, TimerTree.NEVER);
        if (!canBeBlocked) {
            pool.free(server);
        }
        network.unsettle(this);
    }

    @Override
    void unblock(int receipt) {
        pools[jobs.group[receipt]].free(jobs.server[receipt]);
    }

    @Override
    void settle() {
        do {
            fillFreeServers();
        } while (preemption != Preemption.NONE && total.waiting > 0 && preemptOne());
        if (patience != null) {
            patience.expel(line);
        }
    }

    @Override
    boolean isBusy() {
        return super.isBusy() || patience != null && patience.isRunning();
    }

    private void fillFreeServers() {
        for (ServerPool pool : pools) {
            while (total.waiting > 0 && pool.hasFreeServer()) {
                int job = line.next(pool.serves);
                if (job == Jobs.NONE) {
                    break;
                }
                line.remove(job);
                start(job, pool, pool.take());
            }
        }
    }

    private void start(int job, ServerPool pool, int server) {
        long now = network.now;
        int jobClass = jobs.jobClass[job];
        Tally tally = byClass[jobClass];
        int earlierGroup = jobs.group[job];
        if (earlierGroup == Jobs.NONE) {
            tally.startedAtOnce += jobs.arrived[job] == now ? 1 : 0;
            if (patience != null) {
                patience.stop(job);
            }
        }
        long work = jobs.work[job];
        if (work == UNDRAWN) {
            work = pool.service[jobClass].draw(now);
        } else if (earlierGroup != Jobs.NONE && earlierGroup != pool.position) {
            work = rescale(work, pool.meanService[jobClass] / pools[earlierGroup].meanService[jobClass]);
        }
        jobs.group[job] = pool.position;
        jobs.waited[job] += now;
        tally.change(now, -1, 1, 0);
        pool.job[server] = job;
        pool.length[server] = work;
        pool.startOrder[server] = starts++;
        setEnd(pool, server, after(work));
        network.record(Transition.Kind.STARTED, this, job);
    }

    /** Work that moves to a server of another group takes longer or shorter by the ratio of their means. */
    private long rescale(long work, double ratio) {
        return Double.isFinite(ratio)
                ? network.grid.inWholeSlots(Math.min(2 * TimeGrid.LAST, Math.round(work * ratio)))
                : work;
    }

    private void setEnd(ServerPool pool, int server, long time) {
        pool.ends.set(server, time);
        network.timers.set(firstTimer + pool.position, pool.ends.firstTime());
    }

    /** Displaces the least urgent job that a waiting one outranks, and of those the last to start. */
    private boolean preemptOne() {
        ServerPool victimPool = null;
        int victim = 0;
        long victimRank = Long.MIN_VALUE;
        for (ServerPool pool : pools) {
            int challenger = line.next(pool.serves);
            long toBeat = challenger == Jobs.NONE ? Long.MAX_VALUE : line.rank(challenger, jobs.work[challenger]);
            for (int server = 0; server < pool.job.length; server++) {
                long end = pool.ends.timeOf(server);
                long rank = end == TimerTree.NEVER ? Long.MIN_VALUE : line.rank(pool.job[server], end - network.now);
                if (rank > toBeat
                        && (rank > victimRank
                                || rank == victimRank && pool.startOrder[server] > victimPool.startOrder[victim])) {
                    victimPool = pool;
                    victim = server;
                    victimRank = rank;
                }
            }
        }
        if (victimPool != null) {
            preempt(victimPool, victim);
        }
        return victimPool != null;
    }

    private void preempt(ServerPool pool, int server) {
        int job = pool.job[server];
        jobs.work[job] = switch (preemption) {
            case RESUME -> pool.ends.timeOf(server) - network.now;
            case RESTART -> pool.length[server];
            case RESAMPLE, NONE -> UNDRAWN;
        };
        setEnd(pool, server, TimerTree.NEVER);
        pool.free(server);
        jobs.waited[job] -= network.now;
        byClass[jobs.jobClass[job]].change(network.now, 1, -1, 0);
        line.putBack(job);
        network.record(Transition.Kind.PREEMPTED, this, job);
    }
}
