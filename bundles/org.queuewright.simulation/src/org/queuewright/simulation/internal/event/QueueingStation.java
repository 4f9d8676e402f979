package org.queuewright.simulation.internal.event;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.queuewright.core.result.Transition;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.ServerGroup;
import org.queuewright.core.scenario.Station;
import org.queuewright.simulation.internal.job.Jobs;
import org.queuewright.simulation.internal.job.WaitingLine;
import org.queuewright.simulation.internal.time.TimeGrid;
import org.queuewright.simulation.internal.time.TimerTree;

/**
 * A station whose servers each take one job at a time from a line. It has a timer for each group, then one for each
 * group with shifts or breakdowns, and one for patience.
 */
final class QueueingStation extends ActiveStation {

    /** In place of a job's work: its service time is still to be drawn. */
    private static final long UNDRAWN = -1;

    final ServerPool[] pools;
    private final WaitingLine line;
    private final Preemption preemption;
    /** Null when jobs never give up. */
    private final Patience patience;

    private final Attendance[] attendances;
    private final ShiftPlan[] plans;

    /** For each class, its level of preemption in the line. */
    private final int[] levels;

    /** The speed at which the ends of the services under way were worked out. */
    private double speed = 1;

    private long arrivals;
    private long starts;

    QueueingStation(Network network, int index, Station station) {
        super(network, index, station);
        Queue queue = station.queue();
        List<ServerGroup> groups = station.groups();
        pools = new ServerPool[groups.size()];
        Arrays.setAll(pools, group -> new ServerPool(group, groups.get(group), times[group]));
        line = WaitingLine.of(station, network.blueprint.scenario.classes(), jobs, stream("order", 0));
        levels = IntStream.range(0, byClass.length).map(line::level).toArray();
        preemption = queue.order() == Discipline.SRPT ? Preemption.RESUME : queue.preemption();
        List<Attendance> attending = new ArrayList<>();
        for (ServerPool pool : pools) {
            ServerGroup group = groups.get(pool.position);
            int timer = pools.length + attending.size();
            pool.attendance = group.shifts()
                    .<Attendance>map(shifts -> new ShiftPlan(this, pool, timer, shifts))
                    .or(() -> group.breakdowns().map(breakdowns -> new Failures(this, pool, timer, breakdowns)))
                    .orElse(null);
            if (pool.attendance != null) {
                attending.add(pool.attendance);
            }
        }
        attendances = attending.toArray(Attendance[]::new);
        plans = attending.stream().filter(ShiftPlan.class::isInstance).toArray(ShiftPlan[]::new);
        patience = queue.hasPatience() ? new Patience(this, pools.length + attendances.length) : null;
    }

    @Override
    void open() {
        for (Attendance attendance : attendances) {
            attendance.open();
        }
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
        return pools.length + attendances.length + (patience == null ? 0 : 1);
    }

    @Override
    void admit(int job, int bin, Tally tally) {
        jobs.group[job] = Jobs.NONE;
        jobs.work[job] =
                line.ordersByWork() ? times[0].draw(jobs.jobClass[job], total.present() + 1, network.now) : UNDRAWN;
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
        if (timer >= pools.length) {
            if (timer < pools.length + attendances.length) {
                attendances[timer - pools.length].expire();
            } else {
                patience.mute();
            }
            network.unsettle(this);
            return;
        }
        ServerPool pool = pools[timer];
        int server = pool.ends.firstTimer();
        complete(pool.job[server], server);
        setEnd(pool, server, TimerTree.NEVER);
        if (!canBeBlocked) {
            pool.vacate(server);
        }
        network.unsettle(this);
    }

    @Override
    void unblock(int receipt) {
        pools[jobs.group[receipt]].vacate(jobs.server[receipt]);
    }

    @Override
    void settle() {
        for (ShiftPlan plan : plans) {
            plan.dismiss();
        }
        do {
            fillFreeServers();
        } while (preemption != Preemption.NONE && total.waiting > 0 && preemptOne());
        if (patience != null) {
            patience.expel(line);
        }
        if (speeds != null) {
            changeSpeed(speedUnderLoad());
        }
    }

    @Override
    boolean isBusy() {
        return super.isBusy() || patience != null && patience.isRunning() || awaitsServers();
    }

    @Override
    int working(int group) {
        return pools[group].attendance == null ? pools[group].onDuty : pools[group].attendance.working();
    }

    @Override
    double serverTicks() {
        double ticks = 0;
        for (ServerPool pool : pools) {
            ticks += pool.attendance instanceof ShiftPlan plan
                    ? plan.serverTicks()
                    : (double) pool.onDuty * (network.now - network.measuredFrom);
        }
        return ticks;
    }

    @Override
    void restart() {
        super.restart();
        for (ShiftPlan plan : plans) {
            plan.restart();
        }
    }

    /** The places follow the servers that are on duty or in overtime. */
    void recountRoom() {
        long places = station.queue().capacity();
        for (ServerPool pool : pools) {
            places += pool.attendance instanceof ShiftPlan plan ? plan.staffed() : pool.onDuty;
        }
        room = (int) Math.min(Node.UNLIMITED, places);
    }

    /** Whether servers that are away could take a job that waits, or make room for another. */
    private boolean awaitsServers() {
        return attendances.length > 0
                && (total.waiting > 0 && total.blocked < servers()
                        || !hasRoom(0)
                                && total.present() < servers() + station.queue().capacity());
    }

    private void changeSpeed(double next) {
        if (next == speed) {
            return;
        }
        for (ServerPool pool : pools) {
            for (int server = 0; server < pool.job.length; server++) {
                long end = pool.ends.timeOf(server);
                if (end != TimerTree.NEVER) {
                    pool.ends.set(server, network.now + duration((end - network.now) * speed, next));
                }
            }
            network.timers.set(firstTimer + pool.position, pool.ends.firstTime());
        }
        speed = next;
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
            work = pool.service.draw(jobClass, total.present(), now);
        } else if (earlierGroup != Jobs.NONE && earlierGroup != pool.position) {
            work = rescale(work, pool.service.means[jobClass] / times[earlierGroup].means[jobClass]);
        }
        jobs.group[job] = pool.position;
        jobs.waited[job] += now;
        tally.change(now, -1, 1, 0);
        pool.job[server] = job;
        pool.length[server] = work;
        pool.startOrder[server] = starts++;
        setEnd(pool, server, after(speeds == null ? work : duration(work, speed)));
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
        if (pool.attendance != null) {
            pool.attendance.serves(server, time != TimerTree.NEVER);
        }
    }

    /** Displaces the least urgent job that a waiting one outranks, and of those the last to start. */
    private boolean preemptOne() {
        ServerPool victimPool = null;
        int victim = 0;
        for (ServerPool pool : pools) {
            // A server in overtime would go home, and not take the challenger.
            int challenger = pool.occupied > pool.onDuty ? Jobs.NONE : line.next(pool.serves);
            int server = challenger == Jobs.NONE
                    ? Jobs.NONE
                    : leastUrgent(
                            pool, levels[jobs.jobClass[challenger]], line.rank(challenger, jobs.work[challenger]));
            if (server != Jobs.NONE && (victimPool == null || yieldsBefore(pool, server, victimPool, victim))) {
                victimPool = pool;
                victim = server;
            }
        }
        if (victimPool != null) {
            interrupt(victimPool, victim, preemption);
        }
        return victimPool != null;
    }

    /** The server with the least urgent job in service, and of those the last to start. */
    int leastUrgent(ServerPool pool) {
        return leastUrgent(pool, Integer.MIN_VALUE, 0);
    }

    /** The same among the jobs that are less urgent than this level and rank, or {@link Jobs#NONE}. */
    private int leastUrgent(ServerPool pool, int levelToBeat, long rankToBeat) {
        int found = Jobs.NONE;
        int foundLevel = levelToBeat;
        long foundRank = rankToBeat;
        for (int server = 0; server < pool.job.length; server++) {
            if (pool.ends.timeOf(server) != TimerTree.NEVER) {
                int level = levels[jobs.jobClass[pool.job[server]]];
                long rank = line.rank(pool.job[server], workLeft(pool, server));
                if (level > foundLevel
                        || level == foundLevel
                                && (rank > foundRank
                                        || rank == foundRank
                                                && found != Jobs.NONE
                                                && pool.startOrder[server] > pool.startOrder[found])) {
                    found = server;
                    foundLevel = level;
                    foundRank = rank;
                }
            }
        }
        return found;
    }

    private boolean yieldsBefore(ServerPool pool, int server, ServerPool otherPool, int other) {
        int job = pool.job[server];
        int otherJob = otherPool.job[other];
        int lead = levels[jobs.jobClass[job]] - levels[jobs.jobClass[otherJob]];
        lead = lead != 0
                ? lead
                : Long.compare(line.rank(job, workLeft(pool, server)), line.rank(otherJob, workLeft(otherPool, other)));
        return lead > 0 || lead == 0 && pool.startOrder[server] > otherPool.startOrder[other];
    }

    private long workLeft(ServerPool pool, int server) {
        long ticks = pool.ends.timeOf(server) - network.now;
        return speeds == null ? ticks : duration(ticks, 1 / speed);
    }

    /** Sends the job of a server back to the line. */
    void interrupt(ServerPool pool, int server, Preemption rule) {
        int job = pool.job[server];
        jobs.work[job] = switch (rule) {
            case RESUME -> workLeft(pool, server);
            case RESTART -> pool.length[server];
            case RESAMPLE, NONE ->
                line.ordersByWork() ? pool.service.draw(jobs.jobClass[job], total.present(), network.now) : UNDRAWN;
        };
        setEnd(pool, server, TimerTree.NEVER);
        pool.vacate(server);
        jobs.waited[job] -= network.now;
        byClass[jobs.jobClass[job]].change(network.now, 1, -1, 0);
        line.putBack(job);
        network.record(Transition.Kind.PREEMPTED, this, job);
    }
}
