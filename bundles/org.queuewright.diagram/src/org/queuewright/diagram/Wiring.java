package org.queuewright.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.queuewright.model.Elements;
import org.queuewright.model.References;
import org.queuewright.model.qnet.Link;
import org.queuewright.model.qnet.Network;
import org.queuewright.model.qnet.Node;

/** Which nodes the links join, as of now. A link that names an unknown node is loose, and takes no other part. */
public final class Wiring {
    private static final Pattern COPY = Pattern.compile("\\[ ?\\d+ ?]$");

    private final List<Node> nodes;
    private final List<Link> links = new ArrayList<>();
    private final List<Link> loose = new ArrayList<>();
    private final Map<String, Node> byName = new HashMap<>();
    private final Map<Link, Node> origins = new HashMap<>();
    private final Map<Link, Node> targets = new HashMap<>();
    private final Map<Node, List<Link>> outgoing = new HashMap<>();
    private final Map<Node, List<Link>> incoming = new HashMap<>();

    public Wiring(Network network) {
        nodes = Elements.children(network, Node.class);
        nodes.forEach(node -> byName.putIfAbsent(References.normal(node.getName()), node));
        byName.remove("");
        for (Link link : Elements.children(network, Link.class)) {
            Node from = find(link.getFrom());
            Node to = find(link.getTo());
            if (from == null || to == null) {
                loose.add(link);
                continue;
            }
            links.add(link);
            origins.put(link, from);
            targets.put(link, to);
            outgoing.computeIfAbsent(from, node -> new ArrayList<>()).add(link);
            incoming.computeIfAbsent(to, node -> new ArrayList<>()).add(link);
        }
    }

    /** The node with this name, or of which it names a copy; null if there is none. */
    public Node find(String name) {
        Node exact = byName.get(name);
        if (exact != null) {
            return exact;
        }
        String normal = References.normal(name);
        return byName.getOrDefault(
                normal, byName.get(COPY.matcher(normal).replaceFirst("").strip()));
    }

    public List<Node> nodes() {
        return nodes;
    }

    public List<Link> links() {
        return links;
    }

    public List<Link> loose() {
        return loose;
    }

    public Node from(Link link) {
        return origins.get(link);
    }

    public Node to(Link link) {
        return targets.get(link);
    }

    public List<Link> outgoing(Node node) {
        return outgoing.getOrDefault(node, List.of());
    }

    public List<Link> incoming(Node node) {
        return incoming.getOrDefault(node, List.of());
    }
}
