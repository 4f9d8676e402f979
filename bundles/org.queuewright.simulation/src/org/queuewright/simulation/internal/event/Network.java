package org.queuewright.simulation.internal.event;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.queuewright.core.result.Recorder;
import org.queuewright.core.result.Transition;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Fork;
import org.queuewright.core.scenario.Join;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Region;
import org.queuewright.core.scenario.Router;
import org.queuewright.core.scenario.Source;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.Station;
import org.queuewright.simulation.internal.Streams;
import org.queuewright.simulation.internal.job.IntList;
import org.queuewright.simulation.internal.job.Jobs;
import org.queuewright.simulation.internal.time.TimeGrid;
import org.queuewright.simulation.internal.time.TimerTree;

/** The state of one replication: the clock, the jobs, the nodes and their timers. */
final class Network {

    final Blueprint blueprint;
    final TimeGrid grid;
    final Streams streams;
    final Jobs jobs;
    final TimerTree timers = new TimerTree();
    final ActiveNode[] nodes;
    final Census census;
    final Traffic traffic;
    final Blocking blocking;
    final LoopGuard loops;
    /** Null when nothing is recorded, so that recording costs one test when it is off. */
    final Journal journal;
    /** Null when the scenario cannot deadlock. */
    final DeadlockDetector deadlocks;

    /** Null when there are no regions. */
    final Borders borders;

    long now;
    long completions;
    long measuredFrom;

    private final IntList unsettled = new IntList();
    private final ActiveNode[] timerOwners;

    Network(Blueprint blueprint, Streams streams, Recorder recorder) {
        this.blueprint = blueprint;
        this.streams = streams;
        grid = blueprint.grid;
        nodes = new ActiveNode[blueprint.scenario.nodes().size()];
        jobs = new Jobs(() -> {
            throw Halts.tooManyJobs(this);
        });
        journal = recorder == null ? null : new Journal(this, recorder);
        deadlocks = blueprint.canDeadlock ? new DeadlockDetector(this) : null;
        loops = new LoopGuard(this);
        census = new Census(this);
        blocking = new Blocking(this);
        traffic = new Traffic(this);
        borders = blueprint.scenario.nodes().stream().anyMatch(Region.class::isInstance) ? new Borders(this) : null;
        List<ActiveNode> owners = new ArrayList<>();
        for (int index = 0; index < nodes.length; index++) {
            nodes[index] = activate(index);
            nodes[index].firstTimer = owners.size();
            owners.addAll(Collections.nCopies(nodes[index].timerCount(), nodes[index]));
        }
        timerOwners = owners.toArray(ActiveNode[]::new);
        timers.reserve(timerOwners.length);
        for (ActiveNode node : nodes) {
            node.connect();
        }
    }

    private ActiveNode activate(int index) {
        Node node = blueprint.scenario.nodes().get(index);
        if (node instanceof Source source) {
            return new ActiveSource(this, index, source);
        } else if (node instanceof Station station) {
            if (!station.queue().order().shares() || station.servers() == 0) {
                return new QueueingStation(this, index, station);
            }
            return station.queue().discipline() == Discipline.PS
                    ? new SharingStation(this, index, station)
                    : new WeightedSharingStation(this, index, station);
        } else if (node instanceof SqnNode sqn) {
            return new ActiveSqnNode(this, index, sqn);
        } else if (node instanceof Fork) {
            return new ActiveFork(this, index);
        } else if (node instanceof Region region) {
            return new ActiveRegion(this, index, region);
        } else if (node instanceof Join join) {
            return new ActiveJoin(this, index, join);
        }
        return node instanceof Router ? new ActiveRouter(this, index) : new ActiveSink(this, index);
    }

    /** Sets the sources and producers going, and sends the first jobs to their stations. */
    void open() {
        for (ActiveNode node : nodes) {
            node.open();
        }
        for (int jobClass = 0; jobClass < blueprint.startingJobs.size(); jobClass++) {
            for (Map.Entry<Integer, Integer> start :
                    blueprint.startingJobs.get(jobClass).entrySet()) {
                ActiveNode node = nodes[start.getKey()];
                Arc entry = traffic.addArc(OptionalInt.empty(), node, 0, jobClass, jobClass);
                if (node instanceof ServiceNode station && station.balking != null) {
                    station.balking.exempt(start.getValue());
                }
                for (int i = 0; i < start.getValue(); i++) {
                    traffic.enqueue(0, census.enter(jobClass), entry);
                }
            }
        }
    }

    /** Ends a job that is lost at a node. */
    void lose(int job, Census.Fate fate) {
        if (borders != null) {
            borders.leave(job);
        }
        census.end(job, fate);
    }

    /** Ends the warm-up. Every time average must be up to now. */
    void restart() {
        for (ActiveNode node : nodes) {
            node.restart();
        }
        measuredFrom = now;
        forEachTally(Tally::restart);
    }

    void expire(int timer) {
        ActiveNode owner = timerOwners[timer];
        owner.expire(timer - owner.firstTimer);
    }

    /** Asks that the node's servers choose, once the arrivals of this instant are in. */
    void unsettle(ActiveNode node) {
        if (!node.unsettled) {
            node.unsettled = true;
            unsettled.add(node.index);
        }
    }

    void settle() {
        for (int i = 0; i < unsettled.size(); i++) {
            ActiveNode node = nodes[unsettled.get(i)];
            node.settle();
            node.unsettled = false;
            if (deadlocks != null) {
                deadlocks.suspect(node);
            }
        }
        unsettled.clear();
    }

    /** Brings every time average up to now. */
    void catchUp() {
        for (ActiveNode node : nodes) {
            node.catchUp();
        }
        forEachTally(tally -> tally.catchUp(now));
    }

    private void forEachTally(Consumer<Tally> action) {
        for (ActiveNode node : nodes) {
            node.tallies.forEach(action);
        }
        census.tallies.forEach(action);
    }

    void record(Transition.Kind kind, ActiveNode node, int job) {
        if (journal != null) {
            journal.step(kind, node, job);
        }
    }
}
