package org.queuewright.simulation.internal.event;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Station;
import org.queuewright.simulation.internal.job.JobHeap;
import org.queuewright.simulation.internal.time.TimerTree;

/**
 * Sharing by weight, by priority or both. The jobs of one class gain service at the same speed, so each class has a
 * virtual clock, as a {@link SharingStation} has one for all.
 */
final class WeightedSharingStation extends ActiveStation {
    private final Discipline order;
    /** The classes that come here, grouped by priority, the most urgent first. */
    private final Lane[][] levels;
    /** For each class; null where it never comes. */
    private final Lane[] lanes;

    private long updated;
    private long arrivals;

    private static final class Lane {
        private final Tally tally;
        private final double weight;
        private final JobHeap ends;
        private long virtualTime;
        /** The share of a server that each job has. */
        private double share;

        private double speed;
        private long due = TimerTree.NEVER;

        Lane(Tally tally, double weight, JobHeap ends) {
            this.tally = tally;
            this.weight = weight;
            this.ends = ends;
        }
    }

    WeightedSharingStation(Network network, int index, Station station) {
        super(network, index, station);
        Queue queue = station.queue();
        order = queue.order();
        lanes = new Lane[byClass.length];
        Map<Integer, List<Lane>> byPriority = new TreeMap<>();
        for (int jobClass = 0; jobClass < lanes.length; jobClass++) {
            if (times[0].byClass[jobClass] != null) {
                lanes[jobClass] = new Lane(
                        byClass[jobClass],
                        order.isWeighted() ? queue.rulesFor(jobClass).weight() : 1,
                        JobHeap.ofWork(jobs));
                int priority = queue.discipline() == Discipline.PRIORITY
                        ? network.blueprint.scenario.classes().get(jobClass).priority()
                        : 0;
                byPriority.computeIfAbsent(priority, key -> new ArrayList<>()).add(lanes[jobClass]);
            }
        }
        levels = byPriority.values().stream()
                .map(level -> level.toArray(Lane[]::new))
                .toArray(Lane[][]::new);
    }

    @Override
    int timerCount() {
        return 1;
    }

    @Override
    void admit(int job, int bin, Tally tally) {
        progress();
        Lane lane = lanes[jobs.jobClass[job]];
        long work = after(times[0].draw(jobs.jobClass[job], total.present() + 1, network.now)) - network.now;
        jobs.turn[job] = arrivals++;
        lane.ends.add(job, lane.virtualTime + work);
        startSharing(job, tally);
    }

    @Override
    void expire(int timer) {
        progress();
        for (Lane lane : lanes) {
            if (lane != null && lane.due == network.now) {
                lane.virtualTime = lane.ends.firstKey();
                while (lane.ends.firstKey() == lane.virtualTime) {
                    int job = lane.ends.first();
                    lane.ends.remove(job);
                    complete(job, 0);
                }
            }
        }
        network.timers.set(firstTimer, TimerTree.NEVER);
        network.unsettle(this);
    }

    @Override
    void unblock(int receipt) {
        progress();
    }

    @Override
    void settle() {
        // A finished job that is blocked keeps a whole server.
        double free = Math.max(0, servers() - total.blocked);
        long end = TimerTree.NEVER;
        for (Lane[] level : levels) {
            divide(level, free);
            for (Lane lane : level) {
                free = Math.max(0, free - lane.tally.serving);
                lane.speed = lane.share * speedUnderLoad();
                lane.due = lane.share == 0
                        ? TimerTree.NEVER
                        : network.now + duration(Math.max(0, lane.ends.firstKey() - lane.virtualTime), lane.speed);
                end = Math.min(end, lane.due);
            }
        }
        network.timers.set(firstTimer, end);
    }

    @Override
    boolean isBusy() {
        return total.serving > 0 && total.blocked < servers();
    }

    @Override
    void catchUp() {
        for (Lane lane : lanes) {
            if (lane != null) {
                lane.tally.share(network.now, lane.share);
            }
        }
    }

    /** No job can use more than one server, so what a heavy class cannot use goes to the others. */
    private void divide(Lane[] level, double servers) {
        for (Lane lane : level) {
            lane.share = 0;
        }
        double left = servers;
        boolean capped = true;
        while (capped) {
            double claims = 0;
            for (Lane lane : level) {
                claims += lane.share < 1 ? claim(lane) * lane.tally.serving : 0;
            }
            double forEachClaim = Math.max(0, left) / claims;
            capped = false;
            for (Lane lane : level) {
                if (lane.share < 1 && lane.tally.serving > 0) {
                    lane.share = Math.min(1, claim(lane) * forEachClaim);
                    left -= lane.share == 1 ? lane.tally.serving : 0;
                    capped |= lane.share == 1;
                }
            }
        }
    }

    /** The weight of one job. */
    private double claim(Lane lane) {
        return order == Discipline.GPS ? lane.weight / Math.max(1, lane.tally.serving) : lane.weight;
    }

    private void progress() {
        if (updated != network.now) {
            catchUp();
            for (Lane lane : lanes) {
                if (lane != null) {
                    lane.virtualTime += Math.round((network.now - updated) * lane.speed);
                }
            }
            updated = network.now;
        }
    }
}
