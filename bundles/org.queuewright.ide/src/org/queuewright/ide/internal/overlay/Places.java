package org.queuewright.ide.internal.overlay;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureCatalog;
import org.queuewright.core.scenario.Fork;
import org.queuewright.core.scenario.Link.Trigger;
import org.queuewright.core.scenario.Router;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.Topology;
import org.queuewright.diagram.Wiring;
import org.queuewright.model.qnet.Link;
import org.queuewright.model.qnet.Node;

/** Which nodes and links of a scenario each drawn one stands for. It never reads the model, so any thread may use it. */
public final class Places {
    private final Scenario scenario;
    private final Wiring wiring;
    private final Topology topology;
    private final MeasureCatalog catalog;
    private final Map<Node, List<Integer>> copies = new LinkedHashMap<>();
    private final Map<Link, List<Integer>> links = new HashMap<>();

    /** Both must be of the same model. */
    Places(Scenario scenario, Wiring wiring) {
        this.scenario = scenario;
        this.wiring = wiring;
        topology = new Topology(scenario);
        catalog = new MeasureCatalog(scenario);
        for (int index = 0; index < scenario.nodes().size(); index++) {
            Node drawn = wiring.find(scenario.nodes().get(index).name());
            if (drawn != null) {
                copies.computeIfAbsent(drawn, key -> new ArrayList<>()).add(index);
            }
        }
        // The scenario keeps the order of the file, with a link for each pair of copies.
        int next = 0;
        for (Link link : wiring.links()) {
            int pairs =
                    copies(wiring.from(link)).size() * copies(wiring.to(link)).size();
            links.put(link, IntStream.range(next, next + pairs).boxed().toList());
            next += pairs;
        }
    }

    public Scenario scenario() {
        return scenario;
    }

    public Wiring wiring() {
        return wiring;
    }

    public Set<Node> nodes() {
        return copies.keySet();
    }

    /** Indices into the scenario's nodes. */
    public List<Integer> copies(Node node) {
        return copies.getOrDefault(node, List.of());
    }

    /** Indices into the scenario's links. */
    public List<Integer> links(Link link) {
        return links.get(link);
    }

    public Topology topology() {
        return topology;
    }

    /** Whether a link takes on jobs that the node with this index does not serve, so that "lost" would mislead. */
    public boolean diverts(int index) {
        return topology.outgoing(index).stream()
                .anyMatch(link -> scenario.links().get(link).on() != Trigger.DONE);
    }

    boolean hasUtilization(Node node) {
        return catalog.measuresOf(Optional.of(names(node).get(0))).contains(Measure.UTILIZATION);
    }

    List<String> names(Node node) {
        return copies(node).stream()
                .map(index -> scenario.nodes().get(index).name())
                .toList();
    }

    /** The links by which a job gets from one node to another with no stop between; none if it cannot. */
    List<Link> way(Node from, Node to) {
        return way(from, to, new HashSet<>());
    }

    private List<Link> way(Node from, Node to, Set<Node> passed) {
        for (Link link : wiring.outgoing(from)) {
            if (wiring.to(link) == to) {
                return List.of(link);
            }
        }
        for (Link link : wiring.outgoing(from)) {
            Node next = wiring.to(link);
            var kind = scenario.nodes().get(copies(next).get(0));
            List<Link> rest = (kind instanceof Router || kind instanceof Fork) && passed.add(next)
                    ? way(next, to, passed)
                    : List.of();
            if (!rest.isEmpty()) {
                List<Link> whole = new ArrayList<>(List.of(link));
                whole.addAll(rest);
                return whole;
            }
        }
        return List.of();
    }
}
