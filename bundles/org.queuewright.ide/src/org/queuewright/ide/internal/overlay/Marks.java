package org.queuewright.ide.internal.overlay;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.diagram.Note;
import org.queuewright.diagram.Overlay;
import org.queuewright.model.qnet.Link;
import org.queuewright.model.qnet.Node;

/** An overlay that has been worked out. */
public record Marks(Map<Node, NodeMark> nodes, Map<Link, LinkMark> links, Map<String, Double> overrides, String legend)
        implements Overlay {
    @Override
    public NodeMark mark(Node node) {
        return nodes.getOrDefault(node, NodeMark.NONE);
    }

    @Override
    public LinkMark mark(Link link) {
        return links.getOrDefault(link, LinkMark.NONE);
    }

    /** With an alarm on each node that a diagnosis names, and on the links of a deadlock's cycle. */
    public Marks flagged(Diagnosis diagnosis, Places places) {
        Marks flagged = new Marks(new HashMap<>(nodes), new HashMap<>(links), overrides, legend);
        List<String> names = diagnosis.nodes();
        // Theory names the nodes of a deadlock, but only a simulation knows who waits for whom.
        boolean cycle =
                diagnosis.kind() == Diagnosis.Kind.DEADLOCK && diagnosis.time().isPresent();
        for (int i = 0; i < names.size(); i++) {
            Node node = places.wiring().find(names.get(i));
            String awaited = names.get((i + 1) % names.size());
            if (node == null) {
                continue;
            }
            NodeMark old = mark(node);
            List<String> lines = Stream.concat(
                            cycle ? Stream.of("waits for " + awaited) : Stream.empty(), old.note().lines().stream())
                    .toList();
            Note alarm = new Note(
                    Note.Tone.ALARM, heading(diagnosis), lines, old.note().gauge(), 0, diagnosis.message());
            flagged.nodes.put(node, new NodeMark(old.load(), alarm, old.waiting(), old.busy(), old.blocked()));
            if (cycle) {
                flagged.alarm(places, node, places.wiring().find(awaited));
            }
        }
        return flagged;
    }

    /** A node waits for room at one that it feeds, or for a part from one that feeds it. */
    private void alarm(Places places, Node waiting, Node awaited) {
        List<Link> onwards = places.way(waiting, awaited);
        for (Link link : onwards.isEmpty() ? places.way(awaited, waiting) : onwards) {
            links.put(link, new LinkMark(0, mark(link).note(), true, mark(link).parts()));
        }
    }

    private static String heading(Diagnosis diagnosis) {
        return switch (diagnosis.kind()) {
            case DEADLOCK -> "deadlock";
            case ZERO_TIME_LOOP -> "endless loop";
            case UNSTABLE -> "overloaded";
            case LIMIT -> "over a limit";
        };
    }
}
