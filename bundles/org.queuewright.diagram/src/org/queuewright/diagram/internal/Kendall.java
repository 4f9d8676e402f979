package org.queuewright.diagram.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Routing;
import org.queuewright.diagram.Wiring;
import org.queuewright.model.Keywords;
import org.queuewright.model.qnet.Fork;
import org.queuewright.model.qnet.Link;
import org.queuewright.model.qnet.Node;
import org.queuewright.model.qnet.Queue;
import org.queuewright.model.qnet.Router;
import org.queuewright.model.qnet.RoutingNode;
import org.queuewright.model.qnet.Source;
import org.queuewright.model.qnet.Station;

/**
 * Kendall's notation A/S/c/K, where K counts the jobs in service too. A stream of arrivals whose law does not follow
 * from the sources alone is a dot, as in •/M/1.
 */
final class Kendall {
    private static final String UNKNOWN = "•";

    private final Values values;
    private final Wiring wiring;
    private final boolean slotted;

    Kendall(Values values, Wiring wiring, boolean slotted) {
        this.values = values;
        this.wiring = wiring;
        this.slotted = slotted;
    }

    String of(Station station, Queue queue, double servers, List<String> services) {
        List<String> letters = services.stream().map(this::letter).distinct().toList();
        String service = letters.size() == 1 ? letters.get(0) : letters.isEmpty() || letters.contains("?") ? "?" : "G";
        String text = arrivals(station) + "/" + service + "/" + Numbers.text(servers);
        double room = servers + values.number(queue.getCapacity(), Double.POSITIVE_INFINITY);
        if (queue.getCapacity() != null && !Double.isInfinite(room)) {
            text += "/" + Numbers.text(room);
        }
        if (queue.getPatience() != null) {
            text += "+" + letter(queue.getPatience());
        }
        Discipline discipline = Values.keyword(queue.getDiscipline(), Discipline.values());
        return text
                + switch (discipline) {
                    case FCFS -> "";
                    case RANDOM, PRIORITY -> " " + Keywords.spelling(discipline);
                    default -> " " + discipline.name();
                };
    }

    private String arrivals(Station station) {
        List<Link> links = wiring.incoming(station);
        if (links.size() == 1
                && station.getCopies() == null
                && wiring.from(links.get(0)) instanceof Source source
                && wiring.outgoing(source).size() == 1) {
            return letter(source.getInterarrival()) + (values.number(source.getBatch(), 1) == 1 ? "" : "[X]");
        }
        return poisson(station, new HashSet<>()) ? "M" : UNKNOWN;
    }

    /** Poisson streams stay Poisson when they are split at random or merged. */
    private boolean poisson(Node node, Set<Node> seen) {
        if (node instanceof Source source) {
            return "M".equals(letter(source.getInterarrival())) && values.number(source.getBatch(), 1) == 1;
        }
        List<Link> links = wiring.incoming(node);
        return seen.add(node)
                && !links.isEmpty()
                && links.stream()
                        .allMatch(link -> passesOn(wiring.from(link), node) && poisson(wiring.from(link), seen));
    }

    private boolean passesOn(Node from, Node to) {
        if (from instanceof Fork) {
            return wiring.incoming(to).size() == 1 && to instanceof Station;
        }
        return (from instanceof Source || from instanceof Router)
                && Values.keyword(((RoutingNode) from).getRouting(), Routing.Rule.values()) == Routing.Rule.RANDOM;
    }

    private String letter(String text) {
        String letter = values.distribution(text).map(Distribution::kendall).orElse(Values.readsFile(text) ? "G" : "?");
        if (!slotted) {
            return letter;
        }
        // Times are rounded up to whole slots.
        return switch (letter) {
            case "M", "Geo" -> "Geo";
            case "D", "?" -> letter;
            default -> "G";
        };
    }
}
