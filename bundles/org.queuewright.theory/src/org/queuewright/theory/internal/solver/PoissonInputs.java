package org.queuewright.theory.internal.solver;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Fork;
import org.queuewright.core.scenario.Join;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Router;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.Source;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.Station;
import org.queuewright.theory.internal.traffic.Components;
import org.queuewright.theory.internal.traffic.Flows;
import org.queuewright.theory.internal.traffic.Structure;

/**
 * Finds the stations that can be solved on their own: those that get independent Poisson streams, one for each class,
 * and are never blocked. Streams stay Poisson when they merge, split at random, or leave a stable network of M/M/c
 * stations for good (Burke, Kelly).
 */
public final class PoissonInputs {
    private final Structure structure;
    private final Flows flows;
    private final Components loops;
    private final Map<Integer, String> closedClassAt = new HashMap<>();
    private final List<Optional<String>> flaws;
    private final int[] flawUpstream;

    PoissonInputs(Structure structure, Flows flows) {
        this.structure = structure;
        this.flows = flows;
        loops = new Components(structure.size(), structure::successors);
        structure
                .scenario()
                .classes()
                .forEach(each -> each.closed().ifPresent(jobs -> closedClassAt.putIfAbsent(jobs.start(), each.name())));
        flaws = IntStream.range(0, structure.size()).mapToObj(this::flaw).toList();
        flawUpstream = structure.nearestUpstream(node -> flaws.get(node).isPresent());
    }

    /** The station with its Poisson rates. */
    public LoadedStation isolate(int node) throws NotApplicable {
        NotApplicable.unless(
                structure.scenario().slot().isEmpty(), "time is slotted, and the method is for continuous time");
        NotApplicable.unless(
                !closedClassAt.containsKey(node)
                        && IntStream.of(structure.classesAt(node))
                                .allMatch(jobClass -> structure
                                        .scenario()
                                        .classes()
                                        .get(jobClass)
                                        .closed()
                                        .isEmpty()),
                "a closed class visits it, whose jobs arrive more rarely the more of them are here, so arrivals are not Poisson");
        NotApplicable.unless(
                !loops.onCycle(node),
                "jobs can come back to it, so its arrivals depend on its own past and are not Poisson");
        NotApplicable.unless(
                !structure.mayBeBlocked(node),
                "a full node further on can block its servers, so it cannot be solved on its own");
        if (flawUpstream[node] >= 0) {
            throw new NotApplicable("its arrivals are not known to be Poisson, as '"
                    + structure.node(flawUpstream[node]).name() + "' "
                    + flaws.get(flawUpstream[node]).orElseThrow());
        }
        NotApplicable.unless(
                flows.isExact(node), "the traffic equations of the nodes before it could not be solved accurately");
        LoadedStation station = loaded(node);
        NotApplicable.unless(station.totalRate() > 0, "no job reaches it");
        return station;
    }

    private LoadedStation loaded(int node) {
        return new LoadedStation(
                (Station) structure.node(node), structure.scenario().classes(), flows.rates(node));
    }

    /** Why what leaves a node may not be Poisson, even if all that enters it is. */
    private Optional<String> flaw(int index) {
        Node node = structure.node(index);
        if (closedClassAt.containsKey(index)) {
            return Optional.of("starts the closed class '" + closedClassAt.get(index) + "'");
        } else if (node instanceof Fork || node instanceof Join || node instanceof SqnNode) {
            return Optional.of(node instanceof SqnNode ? "is an SQN node" : "forks or joins jobs");
        } else if (structure.mayBeBlocked(index) && !(node instanceof Router)) {
            return Optional.of("is held up while a node after it is full");
        } else if (node.routing().rule() != Routing.Rule.RANDOM && structure.splits(index)) {
            return Optional.of(
                    node.routing().rule() == Routing.Rule.ROUND_ROBIN
                            ? "deals jobs out in turn, which evens out the gaps"
                            : "chooses by the length of the queues");
        } else if (node instanceof Source source) {
            return sourceFlaw(source);
        } else if (node instanceof Station) {
            return structure.losesJobs(index)
                    ? Optional.of("loses jobs when it is crowded")
                    : stationFlaw(loaded(index));
        }
        return Optional.empty();
    }

    private static Optional<String> sourceFlaw(Source source) {
        if (source.interarrival().exponentialRate().isEmpty()) {
            return Optional.of("has gaps that are not independent and exponential");
        }
        return source.batch().mean() == 1 && source.batch().variance() == 0
                ? Optional.empty()
                : Optional.of("sends jobs in batches");
    }

    private static Optional<String> stationFlaw(LoadedStation station) {
        if (station.totalRate() == 0) {
            return Optional.empty();
        }
        try {
            station.serviceRate();
            station.requireAllAreServed();
            station.requireOrderBlindToSize();
            station.requireNoRestart();
            NotApplicable.unless(station.discipline() != Discipline.PRIORITY, "it sorts the classes by priority");
            station.stableLoad();
            return Optional.empty();
        } catch (NotApplicable e) {
            return Optional.of("comes before it and is not a plain, stable M/M/c station");
        }
    }
}
