package org.queuewright.theory.internal.solver;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Feature;
import org.queuewright.core.scenario.Fork;
import org.queuewright.core.scenario.Join;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.core.scenario.Router;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.Sink;
import org.queuewright.core.scenario.Source;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.Station;
import org.queuewright.theory.internal.traffic.Routes;
import org.queuewright.theory.internal.traffic.Structure;

/**
 * Finds the nodes that keep a network from having a product form (Jackson; Baskett, Chandy, Muntz and Palacios). A node
 * has no flaw if it turns independent Poisson streams into independent Poisson streams (Burke, Kelly).
 */
final class ProductForm {
    private final Structure structure;
    private final Routes routes;

    ProductForm(Structure structure, Routes routes) {
        this.structure = structure;
        this.routes = routes;
    }

    /** A clause about the node, which has these rates of open jobs. */
    Optional<String> flaw(int index, double[] openRates) {
        Node node = structure.node(index);
        if (routes.flaw(index).isPresent()) {
            return routes.flaw(index);
        } else if (node instanceof Join || node instanceof SqnNode) {
            return Optional.of(node instanceof SqnNode ? "is an SQN node" : "holds tasks back to join them");
        } else if (structure.mayBeBlocked(index) && !(node instanceof Router)) {
            return Optional.of("is held up while a node after it is full");
        } else if (node instanceof Fork) {
            return forkFlaw(index);
        } else if (node.routing().rule() != Routing.Rule.RANDOM && structure.splits(index)) {
            return Optional.of(
                    node.routing().rule() == Routing.Rule.ROUND_ROBIN
                            ? "deals jobs out in turn, which evens out the gaps"
                            : "chooses by the length of the queues");
        } else if (node instanceof Source source) {
            return sourceFlaw(source);
        } else if (node instanceof Station) {
            return stationFlaw(index, openRates);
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

    /** Each branch of a fork gets a Poisson stream, but all get the same one, so no two may meet before a join. */
    private Optional<String> forkFlaw(int fork) {
        if (structure.hasClosedClass()) {
            return Optional.of("forks jobs in a network with closed classes");
        }
        BitSet taken = new BitSet();
        for (int first : structure.successors(fork)) {
            BitSet branch = structure.reachedFrom(
                    new int[] {first},
                    node -> !(structure.node(node) instanceof Join || structure.node(node) instanceof Sink));
            if (branch.intersects(taken)) {
                return Optional.of("forks jobs into tasks that meet again before they are joined");
            }
            taken.or(branch);
        }
        return Optional.empty();
    }

    private Optional<String> stationFlaw(int index, double[] openRates) {
        boolean closed = routes.chainsAt(index).length > 0;
        if (!closed && structure.losesJobs(index)) {
            return Optional.of("loses jobs when it is crowded");
        }
        LoadedStation open = LoadedStation.of(structure, index, openRates).allowing(Feature.SPEEDS);
        try {
            if (closed) {
                ClosedStation.of(structure, routes, index).allowingSpeeds().requireProductForm(structure, routes);
                requireMixing(index);
            } else if (open.totalRate() > 0) {
                open.requireQuasiReversible();
                NotApplicable.unless(
                        open.isSymmetric() || open.discipline() == Discipline.FCFS || !structure.returnsAtOnce(index),
                        "a job that comes straight back may pass those that wait");
            }
            open.stableLoad();
            return Optional.empty();
        } catch (NotApplicable e) {
            return Optional.of(
                    "is not a Jackson or BCMP station, the kind that turns Poisson arrivals into Poisson departures: "
                            + e.getMessage());
        }
    }

    /** The product form is the steady state only if the network forgets how its closed jobs started. */
    private void requireMixing(int start) throws NotApplicable {
        List<Routes.Chain> chains = routes.chains();
        for (int chain = 0; chain < chains.size(); chain++) {
            if (chains.get(chain).start() != start) {
                continue;
            }
            boolean drifts = chains.size() == 1 && chains.get(chain).population() == 1;
            boolean reorders = structure.classes() == 1;
            for (int node : structure.stations()) {
                LoadedStation station = LoadedStation.of(structure, node, routes.visits(node));
                for (int jobClass : station.classes()) {
                    if (routes.chain(node, jobClass) == chain) {
                        drifts |= station.groupServices(jobClass).anyMatch(time -> time.atoms().length == 0);
                        reorders |= station.preemption() == Preemption.NONE;
                    }
                }
            }
            NotApplicable.unless(
                    drifts, "no time on the route of its closed jobs is continuous, so they may stay in step for ever");
            NotApplicable.unless(
                    reorders,
                    "its closed jobs only move from one stack to another, so they may keep their order for ever");
        }
    }
}
