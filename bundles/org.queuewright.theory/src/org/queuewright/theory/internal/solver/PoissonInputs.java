package org.queuewright.theory.internal.solver;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuewright.theory.internal.traffic.Components;
import org.queuewright.theory.internal.traffic.Flows;
import org.queuewright.theory.internal.traffic.Routes;
import org.queuewright.theory.internal.traffic.Structure;

/**
 * Finds the stations that can be solved on their own: those that are never blocked, and before which lies only a
 * network of product form. Off a loop they get independent Poisson streams, one for each class. On a loop they do not,
 * yet their states and what arriving jobs see are as if they did (Jackson; the arrival theorem).
 */
public final class PoissonInputs {
    private final Structure structure;
    private final Flows flows;
    private final Routes routes;
    private final boolean mixed;
    private final Components loops;
    private final List<Optional<String>> flaws;
    private final int[] flawUpstream;
    private final boolean jackson;

    PoissonInputs(Structure structure, Flows flows) {
        this.structure = structure;
        this.flows = flows;
        mixed = structure.hasClosedClass();
        routes = new Routes(structure);
        loops = new Components(structure.size(), structure::successors);
        ProductForm productForm = new ProductForm(structure, routes);
        flaws = IntStream.range(0, structure.size())
                .mapToObj(node -> productForm.flaw(node, openRates(node)))
                .toList();
        flawUpstream = structure.nearestUpstream(node -> flaws.get(node).isPresent());
        jackson = structure.classes() == 1
                && IntStream.of(structure.stations())
                        .allMatch(node -> loaded(node)
                                .groupServices(0)
                                .allMatch(time -> time.exponentialRate().isPresent()));
    }

    public Routes routes() {
        return routes;
    }

    public Components loops() {
        return loops;
    }

    /** The theorem by which a station on a loop is solved on its own. */
    public Optional<String> theorem(int node) {
        return loops.onCycle(node) ? Optional.of(jackson ? "Jackson" : "BCMP") : Optional.empty();
    }

    /** The station with its Poisson rates. */
    public LoadedStation isolate(int node) throws NotApplicable {
        requireProductFormBefore(node);
        NotApplicable.unless(
                routes.chainsAt(node).length == 0,
                "a closed class visits it, whose jobs arrive more rarely the more of them are here, so arrivals are not Poisson");
        LoadedStation station = loaded(node);
        NotApplicable.unless(station.totalRate() > 0, "no job reaches it");
        return station;
    }

    /** On a loop, a node is among those before itself. */
    public void requireProductFormBefore(int node) throws NotApplicable {
        NotApplicable.unless(
                structure.scenario().slot().isEmpty(), "time is slotted, and the method is for continuous time");
        NotApplicable.unless(
                !structure.mayBeBlocked(node),
                "a full node further on can block its servers, so it cannot be solved on its own");
        boolean onLoop = loops.onCycle(node);
        int flawed = onLoop && flaws.get(node).isPresent() ? node : flawUpstream[node];
        if (flawed >= 0) {
            throw new NotApplicable((onLoop
                            ? "jobs can come back, so the queues depend on each other unless the network has a product form, and it has none, as '"
                            : "its arrivals are not known to be Poisson, as '")
                    + structure.node(flawed).name() + "' " + flaws.get(flawed).orElseThrow());
        }
        NotApplicable.unless(
                mixed ? routes.settled() : flows.isExact(node),
                "the traffic equations of the nodes before it could not be solved accurately");
    }

    public boolean hasProductFormBefore(int node) {
        return structure.scenario().slot().isEmpty() && flawUpstream[node] < 0 && routes.settled();
    }

    /** The true rates where a network of product form is all that lies before the node. */
    public double[] openRates(int node) {
        return mixed ? routes.openRates(node) : flows.rates(node);
    }

    private LoadedStation loaded(int node) {
        return LoadedStation.of(structure, node, openRates(node));
    }
}
