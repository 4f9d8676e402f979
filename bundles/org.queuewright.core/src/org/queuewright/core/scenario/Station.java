package org.queuewright.core.scenario;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.queuewright.core.distribution.Constant;
import org.queuewright.core.distribution.Distribution;

/**
 * A queue in front of one or more groups of servers.
 *
 * @param speeds of every server with 1, 2, 3 and so on present, the last holding for more; empty if always 1
 * @param initial the jobs here at time zero, by class. Those of a closed class are part of its population.
 */
public record Station(
        String name,
        Routing routing,
        Queue queue,
        List<ServerGroup> groups,
        List<Double> speeds,
        Map<Integer, Integer> initial)
        implements Node {

    public Station {
        groups = List.copyOf(groups);
        speeds = List.copyOf(speeds);
        initial = Map.copyOf(initial);
    }

    public Station(String name, Routing routing, Queue queue, List<ServerGroup> groups) {
        this(name, routing, queue, groups, List.of(), Map.of());
    }

    /** The servers of all groups, or {@link Node#UNLIMITED}. */
    public int servers() {
        return (int) Math.min(
                UNLIMITED, groups.stream().mapToLong(ServerGroup::count).sum());
    }

    /** The most jobs that can be present, or {@link Node#UNLIMITED}. */
    public int room() {
        return (int) Math.min(UNLIMITED, (long) servers() + queue.capacity());
    }

    /** A job of this class that finds fewer present is never dropped and never balks; it may be {@link Node#UNLIMITED}. */
    public int sureRoom(int jobClass) {
        long room = queue.rulesFor(jobClass).whenFull() == WhenFull.BLOCK
                ? UNLIMITED
                : groups.stream().mapToLong(ServerGroup::fewestOnDuty).sum() + queue.capacity();
        return queue.balking().stream()
                .filter(balk -> balk.jobClass() == jobClass && balk.probability() > 0)
                .mapToInt(Queue.Balk::from)
                .reduce((int) Math.min(UNLIMITED, room), Math::min);
    }

    /** The speed of every server with so many jobs present, one or more. */
    public double speed(int present) {
        return speeds.isEmpty() ? 1 : speeds.get(Math.min(present, speeds.size()) - 1);
    }

    /** Every time that it draws, with the length of each shift as a constant. */
    public Stream<Distribution> times() {
        Stream.Builder<Distribution> times = Stream.builder();
        queue.patience().ifPresent(times);
        queue.byClass().values().forEach(rules -> rules.patience().ifPresent(times));
        for (ServerGroup group : groups) {
            group.serviceTimes().forEach(times);
            group.shifts()
                    .ifPresent(shifts ->
                            shifts.lengths().stream().map(Constant::new).forEach(times));
            group.breakdowns()
                    .ifPresent(breakdowns -> times.add(breakdowns.uptime()).add(breakdowns.repair()));
        }
        return times.build();
    }

    public Station withName(String other) {
        return new Station(other, routing, queue, groups, speeds, initial);
    }

    public Station withSpeeds(List<Double> byLoad) {
        return new Station(name, routing, queue, groups, byLoad, initial);
    }

    public Station withInitial(Map<Integer, Integer> jobs) {
        return new Station(name, routing, queue, groups, speeds, jobs);
    }
}
