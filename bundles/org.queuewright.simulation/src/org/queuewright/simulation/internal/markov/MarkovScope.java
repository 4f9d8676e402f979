package org.queuewright.simulation.internal.markov;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.queuewright.core.distribution.Exponential;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Features;
import org.queuewright.core.scenario.Link;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.Sink;
import org.queuewright.core.scenario.Source;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.Station;
import org.queuewright.core.scenario.Topology;

/** What the Markov engine can run and measure. */
public final class MarkovScope {

    private static final Set<Discipline> BY_COUNT =
            EnumSet.of(Discipline.FCFS, Discipline.LCFS, Discipline.RANDOM, Discipline.PRIORITY);

    private final Scenario scenario;
    private final Topology topology;
    private final int mostJobs;
    private final boolean synchronizes;
    private final boolean agesAreCounts;

    public MarkovScope(Scenario scenario) {
        this.scenario = scenario;
        topology = new Topology(scenario);
        mostJobs = Layout.mostJobs(scenario);
        synchronizes = scenario.nodes().stream().anyMatch(SqnNode.class::isInstance);
        agesAreCounts = !synchronizes && scenario.links().stream().noneMatch(this::losesJobsOnTheWay);
    }

    /** Why the engine cannot run the scenario, as a clause. */
    public Optional<String> objection() {
        Optional<String> unknown = new Features(scenario).objection(Set.of());
        if (unknown.isPresent()) {
            return unknown;
        }
        if (scenario.slot().isPresent()) {
            return Optional.of("time is slotted");
        }
        if (scenario.classes().size() > 1) {
            return Optional.of("there are several classes");
        }
        if (scenario.links().stream().anyMatch(link -> link.on() != Link.Trigger.DONE)) {
            return Optional.of("there is an overflow or abandon link");
        }
        if (synchronizes && topology.hasCycle()) {
            return Optional.of("SQN nodes and a loop could deadlock");
        }
        long moves = 0;
        for (int index = 0; index < scenario.nodes().size(); index++) {
            Node node = scenario.nodes().get(index);
            Optional<String> reason = objectionTo(index, node);
            if (reason.isPresent()) {
                return reason.map(clause -> node.name() + " " + clause);
            }
            int ways = node.routing().rule() == Routing.Rule.RANDOM
                    ? topology.outgoing(index).size()
                    : 1;
            moves += Layout.movers(node, mostJobs) * (long) Math.max(1, ways);
        }
        if (moves == 0) {
            return Optional.of("nothing ever happens");
        }
        return moves + scenario.nodes().size() + scenario.links().size() > MoveTable.LIMIT
                ? Optional.of("there are more than a million servers and links")
                : Optional.empty();
    }

    /** Little's law gives the network's response time only if every job that spends time in it finishes. */
    public boolean gives(MeasureKey key) {
        return (key.measure().scope() == Measure.Scope.ALWAYS || CountReadings.COUNTS.contains(key.measure()))
                && (agesAreCounts || key.node().isPresent() || key.measure() != Measure.RESPONSE_TIME);
    }

    private boolean losesJobsOnTheWay(Link link) {
        return !(scenario.nodes().get(link.from()) instanceof Source)
                && scenario.nodes().get(link.to()) instanceof Station station
                && station.room() != Node.UNLIMITED;
    }

    private Optional<String> objectionTo(int index, Node node) {
        Routing.Rule rule = node.routing().rule();
        if (!(node instanceof Source || node instanceof Station || node instanceof SqnNode || node instanceof Sink)) {
            return Optional.of("takes no time");
        } else if (topology.canBlock(index)) {
            return Optional.of("blocks");
        } else if (rule == Routing.Rule.ROUND_ROBIN || rule == Routing.Rule.FEWEST_WAITING) {
            return Optional.of("routes neither at random nor to the shortest queue");
        } else if (rule == Routing.Rule.SHORTEST_QUEUE
                && !topology.outgoing(index).stream()
                        .allMatch(link ->
                                scenario.nodes().get(scenario.links().get(link).to()) instanceof Station)) {
            return Optional.of("compares queues that are not all at stations");
        } else if (node instanceof Source source && !source.batch().equals(Source.SINGLY)) {
            return Optional.of("sends batches");
        } else if (node instanceof Station station && objectionTo(station).isPresent()) {
            return objectionTo(station);
        }
        return node instanceof Sink
                        || Layout.timeOf(node)
                                .filter(Exponential.class::isInstance)
                                .isPresent()
                ? Optional.empty()
                : Optional.of("has a time that is not given as exp");
    }

    private boolean loopsBack(Station station) {
        return scenario.links().stream()
                .anyMatch(link -> link.from() == link.to() && scenario.nodes().get(link.to()) == station);
    }

    private Optional<String> objectionTo(Station station) {
        Queue queue = station.queue();
        if (station.groups().size() > 1) {
            return Optional.of("has several groups of servers");
        } else if (!BY_COUNT.contains(queue.discipline()) || queue.preemption() != Preemption.NONE) {
            return Optional.of("shares, preempts or looks at service times");
        } else if ((queue.discipline() == Discipline.LCFS || queue.discipline() == Discipline.RANDOM)
                && loopsBack(station)) {
            return Optional.of("lets a job that comes straight back pass those that wait");
        } else if (queue.patience().isPresent()) {
            return Optional.of("has jobs that give up");
        }
        return Layout.movers(station, mostJobs) == Node.UNLIMITED
                ? Optional.of("has unlimited servers")
                : Optional.empty();
    }
}
