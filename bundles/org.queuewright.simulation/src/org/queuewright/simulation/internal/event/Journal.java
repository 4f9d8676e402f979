package org.queuewright.simulation.internal.event;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.queuewright.core.result.Recorder;
import org.queuewright.core.result.Transition;
import org.queuewright.core.result.Visit;
import org.queuewright.simulation.internal.job.JobList;
import org.queuewright.simulation.internal.time.TimeGrid;

/** Reports a replication's path to a recorder, and pieces its visits together from the steps. */
final class Journal {

    private static final long NOT_YET = -1;

    private final Network network;
    private final Recorder recorder;
    private final Map<Stay, OpenVisit> open = new LinkedHashMap<>();

    private record Stay(String node, long job) {}

    private static final class OpenVisit {
        private String jobClass;
        private long arrival;
        private long start = NOT_YET;
        private long waitingSince;
        private long waited;
    }

    Journal(Network network, Recorder recorder) {
        this.network = network;
        this.recorder = recorder;
    }

    void step(Transition.Kind kind, ActiveNode node, int job) {
        List<Integer> bins = node instanceof ActiveSqnNode sqn
                ? Arrays.stream(sqn.bins).map(JobList::size).toList()
                : List.of();
        Tally total = node.total;
        recorder.transition(new Transition(
                network.grid.time(network.now),
                kind,
                node.name,
                network.jobs.number[job],
                classOf(job),
                total.waiting,
                total.serving,
                total.blocked,
                bins));
        if (node instanceof ServiceNode) {
            visit(kind, node, job);
        }
    }

    void visit(Transition.Kind kind, ActiveNode node, int job) {
        Stay stay = new Stay(node.name, network.jobs.number[job]);
        switch (kind) {
            case ADMITTED -> open.put(stay, begin(job));
            case DROPPED -> report(stay, begin(job), Visit.Outcome.DROPPED);
            case OVERFLOWED -> report(stay, begin(job), Visit.Outcome.OVERFLOWED);
            case STARTED -> {
                // A producer's product was never admitted.
                OpenVisit visit = open.computeIfAbsent(stay, unused -> begin(job));
                visit.start = visit.start == NOT_YET ? network.now : visit.start;
                stopWaiting(visit);
            }
            case PREEMPTED -> open.get(stay).waitingSince = network.now;
            case DEPARTED -> report(stay, open.remove(stay), Visit.Outcome.SERVED);
            case ABANDONED -> report(stay, open.remove(stay), Visit.Outcome.ABANDONED);
            default -> {
                // The other steps neither begin nor end a wait.
            }
        }
    }

    void close() {
        open.forEach((stay, visit) -> report(stay, visit, Visit.Outcome.UNFINISHED));
        open.clear();
        recorder.end(network.grid.time(network.now));
    }

    private OpenVisit begin(int job) {
        OpenVisit visit = new OpenVisit();
        visit.jobClass = classOf(job);
        visit.arrival = network.now;
        visit.waitingSince = network.now;
        return visit;
    }

    private void stopWaiting(OpenVisit visit) {
        if (visit.waitingSince != NOT_YET) {
            visit.waited += network.now - visit.waitingSince;
            visit.waitingSince = NOT_YET;
        }
    }

    private void report(Stay stay, OpenVisit visit, Visit.Outcome outcome) {
        stopWaiting(visit);
        TimeGrid grid = network.grid;
        OptionalDouble start =
                visit.start == NOT_YET ? OptionalDouble.empty() : OptionalDouble.of(grid.time(visit.start));
        recorder.visit(new Visit(
                stay.job(),
                visit.jobClass,
                stay.node(),
                grid.time(visit.arrival),
                start,
                grid.time(network.now),
                grid.time(visit.waited),
                outcome));
    }

    private String classOf(int job) {
        return network.blueprint
                .scenario
                .classes()
                .get(network.jobs.jobClass[job])
                .name();
    }
}
