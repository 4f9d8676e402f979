package org.queuewright.diagram.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Routing;
import org.queuewright.diagram.Wiring;
import org.queuewright.model.Elements;
import org.queuewright.model.Keywords;
import org.queuewright.model.qnet.Balk;
import org.queuewright.model.qnet.ClassQueue;
import org.queuewright.model.qnet.Fork;
import org.queuewright.model.qnet.Link;
import org.queuewright.model.qnet.Node;
import org.queuewright.model.qnet.Queue;
import org.queuewright.model.qnet.Route;
import org.queuewright.model.qnet.Router;
import org.queuewright.model.qnet.RoutingNode;
import org.queuewright.model.qnet.Server;
import org.queuewright.model.qnet.Source;
import org.queuewright.model.qnet.Station;

/**
 * Kendall's notation A/S/c/K, where K counts the jobs in service too. A stream of arrivals whose law does not follow
 * from the sources alone is a dot, as in •/M/1. What depends on the jobs present has (n), and servers in shifts are c(t).
 */
final class Kendall {
    private static final String UNKNOWN = "•";

    private final Values values;
    private final Wiring wiring;
    private final boolean slotted;
    private final Set<Node> inRegions;

    Kendall(Values values, Wiring wiring, boolean slotted, Set<Node> inRegions) {
        this.inRegions = inRegions;
        this.values = values;
        this.wiring = wiring;
        this.slotted = slotted;
    }

    String of(Station station, Queue queue, double servers, List<String> services) {
        List<Server> groups = Elements.children(station, Server.class);
        boolean byLoad = station.getSpeeds() != null
                || groups.stream()
                        .flatMap(group -> group.getServices().stream())
                        .anyMatch(service -> values.number(service.getFrom(), 1) > 1);
        boolean shifts = groups.stream().anyMatch(group -> group.getShifts() != null);
        String arrivals = inRegions.contains(station) ? UNKNOWN : arrivals(station);
        boolean balks = !arrivals.equals(UNKNOWN)
                && !Elements.children(station, Balk.class).isEmpty();
        String text = arrivals
                + (balks ? "(n)/" : "/")
                + letter(services)
                + (byLoad ? "(n)/" : "/")
                + (shifts ? "c(t)" : Numbers.text(servers));
        double places = values.number(queue.getCapacity(), Double.POSITIVE_INFINITY);
        if (queue.getCapacity() != null && !Double.isInfinite(servers + places)) {
            text += shifts ? "/(c+" + Numbers.text(places) + ")" : "/" + Numbers.text(servers + places);
        }
        List<String> patience = Stream.concat(
                        Stream.of(queue.getPatience()),
                        Elements.children(station, ClassQueue.class).stream().map(ClassQueue::getPatience))
                .filter(Objects::nonNull)
                .toList();
        text += patience.isEmpty() ? "" : "+" + letter(patience);
        Discipline discipline = Values.keyword(queue.getDiscipline(), Discipline.values());
        return text
                + name(discipline)
                + (discipline == Discipline.PRIORITY
                        ? name(Values.keyword(queue.getWithin(), Discipline.values()))
                        : "");
    }

    private static String name(Discipline discipline) {
        return switch (discipline) {
            case FCFS -> "";
            case RANDOM, PRIORITY -> " " + Keywords.spelling(discipline);
            default -> " " + discipline.name();
        };
    }

    private String letter(List<String> times) {
        List<String> letters = times.stream().map(this::letter).distinct().toList();
        return letters.size() == 1 ? letters.get(0) : letters.isEmpty() || letters.contains("?") ? "?" : "G";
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
                && !inRegions.contains(node)
                && !links.isEmpty()
                && links.stream()
                        .allMatch(link -> passesOn(wiring.from(link), node) && poisson(wiring.from(link), seen));
    }

    private boolean passesOn(Node from, Node to) {
        if (from instanceof Fork fork) {
            List<Link> links = wiring.incoming(to);
            return links.size() == 1
                    && to instanceof Station
                    && values.number(links.get(0).getTasks(), values.number(fork.getTasks(), 1)) == 1;
        }
        return (from instanceof Source || from instanceof Router)
                && Elements.children(from, Route.class).stream()
                        .allMatch(route ->
                                Values.keyword(route.getRouting(), Routing.Rule.values()) == Routing.Rule.RANDOM)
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
