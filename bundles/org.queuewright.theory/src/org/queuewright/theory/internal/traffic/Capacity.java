package org.queuewright.theory.internal.traffic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.distribution.Geometric;
import org.queuewright.core.scenario.Breakdowns;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Interruption;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.ServerGroup;
import org.queuewright.core.scenario.Shifts;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.Station;

/** The most that the servers of some nodes can do together, however the jobs are shared out among them. */
final class Capacity {
    private static final DrawnTime NEVER = new DrawnTime(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, true);
    private static final DrawnTime UNKNOWN = new DrawnTime(0, Double.POSITIVE_INFINITY, false);

    private final Structure structure;
    private final List<Group> groups = new ArrayList<>();

    /** Like servers, with the time that a job of each class takes of one. */
    private record Group(double count, List<DrawnTime> work) {}

    Capacity(Structure structure, List<Integer> nodes) {
        this.structure = structure;
        for (int index : nodes) {
            if (structure.node(index) instanceof Station station) {
                add(index, station);
            } else if (structure.node(index) instanceof SqnNode node) {
                groups.add(new Group(1, Collections.nCopies(structure.classes(), structure.drawn(node.service()))));
            }
        }
    }

    /** Work over capacity. With several classes on unlike servers it is a lower bound. */
    double load(double[] rates) {
        int[] classes = demanding(rates).toArray();
        double load = loadOf(classes, rates);
        for (int jobClass : classes) {
            load = Math.max(load, loadOf(new int[] {jobClass}, rates));
        }
        return load;
    }

    /** Whether the work fluctuates, by its service times or its arrivals. Only then is a load of exactly 1 too much. */
    boolean fluctuates(double[] rates, IntPredicate randomArrivals) {
        return demanding(rates)
                .anyMatch(jobClass -> randomArrivals.test(jobClass)
                        || groups.stream()
                                .allMatch(group -> group.work().get(jobClass).random()));
    }

    private IntStream demanding(double[] rates) {
        return IntStream.range(0, rates.length)
                .filter(jobClass -> rates[jobClass] > 0 && quickest(groups, jobClass) > 0);
    }

    /** Values each job at its quickest service, and lets each group work on the class that earns it most. */
    private double loadOf(int[] classes, double[] rates) {
        double[] values = IntStream.of(classes)
                .mapToDouble(jobClass -> quickest(groups, jobClass))
                .toArray();
        double work = IntStream.range(0, classes.length)
                .mapToDouble(i -> rates[classes[i]] * values[i])
                .sum();
        if (work == 0 || Double.isInfinite(work)) {
            return work;
        }
        double capacity = 0;
        for (Group group : groups) {
            double best = IntStream.range(0, classes.length)
                    .mapToDouble(i -> values[i] / group.work().get(classes[i]).least())
                    .max()
                    .orElse(0);
            capacity += best > 0 ? group.count() * best : 0;
        }
        return work / capacity;
    }

    private static double quickest(List<Group> groups, int jobClass) {
        return groups.stream()
                .mapToDouble(group -> group.work().get(jobClass).least())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private void add(int index, Station station) {
        boolean grows = canGrow(index, station);
        double speed = grows
                ? station.speed(Node.UNLIMITED)
                : station.speeds().stream().max(Double::compare).orElse(1.0);
        List<Group> own = station.groups().stream()
                .filter(group -> group.count() > 0)
                .map(group -> new Group(
                        group.count() == Node.UNLIMITED ? Double.POSITIVE_INFINITY : atWork(group, speed),
                        eachClass(jobClass -> times(group, jobClass)
                                .map(time -> work(index, station, jobClass, time))
                                .reduce((earlier, later) -> grows || later.least() < earlier.least() ? later : earlier)
                                .orElse(NEVER))))
                .toList();
        boolean keepsItsServer = station.queue().preemption() == Preemption.NONE
                && !station.queue().order().shares()
                && !station.queue().order().ordersByWork()
                && interruptions(station).allMatch(Interruption.FINISH::equals);
        if (keepsItsServer || own.size() == 1) {
            groups.addAll(own);
        } else {
            // A time drawn for a fast server may be spent on a slow one.
            List<DrawnTime> best =
                    eachClass(jobClass -> new DrawnTime(quickest(own, jobClass), Double.POSITIVE_INFINITY, false));
            own.forEach(group -> groups.add(new Group(group.count(), best)));
        }
    }

    /** Whether chance surely makes the queue as long as one likes, so that its last speed and its last time decide. */
    private boolean canGrow(int index, Station station) {
        return station.room() == Node.UNLIMITED
                && station.queue().balking().isEmpty()
                && structure.topology().regionOf(index).isEmpty()
                && station.groups().stream()
                        .flatMap(ServerGroup::serviceTimes)
                        .allMatch(time -> time.exponentialRate().isPresent());
    }

    /** The most work that a group can do in a unit of time. */
    private double atWork(ServerGroup group, double speed) {
        double most = group.count() * speed;
        if (group.breakdowns().isPresent()) {
            Breakdowns breakdowns = group.breakdowns().get();
            return most
                    / (1
                            + structure.drawn(breakdowns.repair()).least()
                                    / structure.drawn(breakdowns.uptime()).most());
        }
        return group.shifts()
                .filter(shifts -> structure.scenario().slot().isEmpty())
                .map(shifts -> Math.min(most, onDuty(group, shifts, speed)))
                .orElse(most);
    }

    /** A server that leaves adds the rest of a service at most, whose mean is bounded by Lorden's inequality. */
    private static double onDuty(ServerGroup group, Shifts shifts, double speed) {
        double rest = shifts.atEnd() != Interruption.FINISH
                ? 0
                : group.serviceTimes()
                        .filter(time -> time.mean() > 0)
                        .mapToDouble(time -> time.exponentialRate().isPresent()
                                ? time.mean()
                                : time.renewal() ? time.secondMoment() / time.mean() : Double.POSITIVE_INFINITY)
                        .max()
                        .orElse(0);
        List<Integer> counts = shifts.counts();
        double work = 0;
        for (int shift = 0; shift < counts.size(); shift++) {
            int leaving = counts.get(shift) - counts.get((shift + 1) % counts.size());
            work += counts.get(shift) * shifts.lengths().get(shift) * speed + (leaving > 0 ? leaving * rest : 0);
        }
        return work / shifts.cycle();
    }

    /** In the order of the loads at which they hold. */
    private static Stream<Distribution> times(ServerGroup group, int jobClass) {
        return Stream.concat(
                group.service().get(jobClass).stream(),
                group.byLoad().stream()
                        .filter(step -> step.jobClass() == jobClass)
                        .map(ServerGroup.LoadStep::time));
    }

    private static Stream<Interruption> interruptions(Station station) {
        return station.groups().stream()
                .flatMap(group -> Stream.concat(
                        group.shifts().map(Shifts::atEnd).stream(),
                        group.breakdowns().map(Breakdowns::atFailure).stream()));
    }

    /** Drawing again after an interruption cuts long services short, so a job may take less than the mean. */
    private DrawnTime work(int index, Station station, int jobClass, Distribution time) {
        Queue queue = station.queue();
        boolean neverDisplaced = queue.discipline() == Discipline.PRIORITY
                && queue.within() != Discipline.LCFS
                && IntStream.of(structure.classesAt(index)).allMatch(other -> priority(other) >= priority(jobClass));
        boolean drawsAgain = queue.preemption() == Preemption.RESAMPLE && !neverDisplaced
                || interruptions(station).anyMatch(Interruption.RESAMPLE::equals);
        boolean neverShorter = !drawsAgain
                || time.exponentialRate().isPresent()
                || time.variance() == 0
                || time instanceof Geometric && structure.scenario().slot().orElse(0) == 1;
        return neverShorter ? structure.drawn(time) : UNKNOWN;
    }

    private int priority(int jobClass) {
        return structure.scenario().classes().get(jobClass).priority();
    }

    private List<DrawnTime> eachClass(IntFunction<DrawnTime> work) {
        return IntStream.range(0, structure.classes()).mapToObj(work).toList();
    }
}
