package org.queuewright.diagram.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.scenario.Link.Trigger;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.core.scenario.WhenFull;
import org.queuewright.diagram.NodeShape;
import org.queuewright.diagram.RegionShape;
import org.queuewright.diagram.SqnSymbol;
import org.queuewright.diagram.StationSymbol;
import org.queuewright.diagram.Symbol;
import org.queuewright.diagram.Wiring;
import org.queuewright.model.Drawing.Point;
import org.queuewright.model.Elements;
import org.queuewright.model.Keywords;
import org.queuewright.model.References;
import org.queuewright.model.qnet.JobClass;
import org.queuewright.model.qnet.Link;
import org.queuewright.model.qnet.Member;
import org.queuewright.model.qnet.Network;
import org.queuewright.model.qnet.Node;
import org.queuewright.model.qnet.QnetFactory;
import org.queuewright.model.qnet.Queue;
import org.queuewright.model.qnet.Region;
import org.queuewright.model.qnet.Route;
import org.queuewright.model.qnet.RoutingNode;
import org.queuewright.model.qnet.Server;
import org.queuewright.model.qnet.Service;
import org.queuewright.model.qnet.Source;
import org.queuewright.model.qnet.SqnNode;
import org.queuewright.model.qnet.Station;

/** Chooses the symbol of each node, and words what stands under it and on the links. Defaults go without saying. */
public final class Captions {
    private static final int LONGEST = 44;
    private static final int MOST_SERVICES = 4;

    private final Wiring wiring;
    private final Values values;
    private final Kendall kendall;
    private final FeatureCaptions features;
    private final List<RegionShape> regions = new ArrayList<>();
    private final String unit;
    private final Map<Node, List<String>> populations = new HashMap<>();

    public Captions(Network network, Wiring wiring, Map<String, Double> overrides) {
        this.wiring = wiring;
        values = new Values(network, overrides);
        features = new FeatureCaptions(values);
        Set<Node> limited = new HashSet<>();
        for (Region region : Elements.children(network, Region.class)) {
            Set<Node> members = Elements.children(region, Member.class).stream()
                    .map(member -> wiring.find(member.getNode()))
                    .filter(Objects::nonNull)
                    .collect(Collectors.toSet());
            regions.add(new RegionShape(cut(features.label(region)), members, List.of()));
            limited.addAll(members);
        }
        kendall = new Kendall(values, wiring, network.getSlot() != null, limited);
        unit = References.normal(network.getTimeUnit());
        for (JobClass closed : Elements.children(network, JobClass.class)) {
            if (closed.getPopulation() != null) {
                populations
                        .computeIfAbsent(wiring.find(closed.getStart()), node -> new ArrayList<>())
                        .add(prefix(closed.getName()) + "N = " + values.shown(closed.getPopulation()));
            }
        }
    }

    /** Without outlines yet. */
    public List<RegionShape> regions() {
        return List.copyOf(regions);
    }

    public NodeShape shape(Node node, Point centre) {
        List<String> lines = new ArrayList<>();
        String title = References.normal(node.getName());
        title = title.isEmpty() ? "(no name)" : cut(title);
        Symbol symbol = Symbol.of(node.eClass());
        if (node instanceof Source source) {
            lines.add(prefix(source.getJobClass()) + arrivals(source.getInterarrival()));
            if (source.getBatch() != null) {
                lines.add("batches of " + values.shown(source.getBatch()));
            }
        } else if (node instanceof Station station) {
            symbol = describe(station, lines);
            title += station.getCopies() == null ? "" : " × " + cut(values.shown(station.getCopies()));
        } else if (node instanceof SqnNode machine) {
            symbol = describe(machine, lines);
        }
        if (node instanceof RoutingNode routing) {
            lines.add(rule(routing));
        }
        lines.addAll(features.of(node));
        lines.addAll(populations.getOrDefault(node, List.of()));
        return new NodeShape(
                node,
                centre,
                symbol,
                title,
                lines.stream()
                        .filter(line -> !line.isEmpty())
                        .map(Captions::cut)
                        .toList(),
                symbol instanceof SqnSymbol ? wiring.incoming(node) : List.of());
    }

    public String label(Link link) {
        List<String> words = new ArrayList<>();
        if (trigger(link) != Trigger.DONE) {
            words.add(Keywords.spelling(trigger(link)));
        }

        words.add((References.normal(link.getJobClass())
                        + (link.getBecomes() == null ? "" : " → " + References.normal(link.getBecomes())))
                .strip());
        words.add(probability(link));
        words.add(link.getWeight() == null ? "" : "weight " + values.shown(link.getWeight()));
        words.add(link.getTasks() == null ? "" : "tasks: " + values.shown(link.getTasks()));
        words.removeIf(String::isEmpty);
        return cut(String.join(", ", words));
    }

    static Trigger trigger(Link link) {
        return Values.keyword(link.getOn(), Trigger.values());
    }

    /** A link without a probability shows its share of the rest, if that is the same for every class. */
    private String probability(Link link) {
        if (link.getProbability() != null) {
            return values.shown(link.getProbability());
        }
        List<Link> all = wiring.outgoing(wiring.from(link));
        if (all.size() < 2
                || !(wiring.from(link) instanceof RoutingNode from)
                || !rule(from).isEmpty()
                || !Elements.children(from, Route.class).isEmpty()) {
            return "";
        }
        double rest = 1;
        int sharing = 0;
        int rivals = 0;
        for (Link other : all) {
            if (trigger(other) == trigger(link)) {
                if (!Objects.equals(other.getJobClass(), link.getJobClass())
                                && (other.getJobClass() == null || link.getJobClass() == null)
                        || wiring.to(other) instanceof Station station && station.getCopies() != null) {
                    return "";
                }
                if (Objects.equals(other.getJobClass(), link.getJobClass())) {
                    rest -= values.number(other.getProbability(), 0);
                    sharing += other.getProbability() == null ? 1 : 0;
                    rivals++;
                }
            }
        }
        return rivals > 1 && rest > -1e-9 ? Numbers.text(rest < 1e-9 ? 0 : rest / sharing) : "";
    }

    private Symbol describe(Station station, List<String> lines) {
        Queue queue = Elements.children(station, Queue.class).stream()
                .findFirst()
                .orElseGet(QnetFactory.eINSTANCE::createQueue);
        List<Server> groups = Elements.children(station, Server.class);
        List<String> times = new ArrayList<>();
        List<String> services = new ArrayList<>();
        double servers = 0;
        for (Server group : groups) {
            double count = values.servers(group);
            servers += count;
            String size = groups.size() > 1 ? Numbers.text(count) + " × " : "";
            int first = services.size();
            for (Service service : group.getServices()) {
                times.add(service.getTime());
                services.add(size
                        + prefix(service.getJobClass())
                        + (service.getFrom() == null ? "" : "from " + values.shown(service.getFrom()) + " present: ")
                        + service(service.getTime()));
            }
            if (group.getService() != null || group.getServices().isEmpty()) {
                times.add(group.getService());
                // It holds for the classes that are left, but for the loads that come first.
                boolean byLoad = group.getServices().stream().anyMatch(service -> service.getFrom() != null);
                services.add(byLoad ? first : services.size(), size + service(group.getService()));
            }
        }
        lines.add(kendall.of(station, queue, servers, times));
        int shown = services.size() > MOST_SERVICES ? MOST_SERVICES - 1 : services.size();
        lines.addAll(services.subList(0, shown));
        lines.add(shown < services.size() ? "and " + (services.size() - shown) + " more" : "");
        Preemption preemption = Values.keyword(queue.getPreemption(), Preemption.values());
        lines.add(preemption == Preemption.NONE ? "" : "preemptive " + Keywords.spelling(preemption));
        lines.add(queue.getPatience() == null ? "" : "patience: " + duration(queue.getPatience()));
        lines.add(blocks(queue.getWhenFull()) ? "blocks when full" : "");
        return new StationSymbol(
                values.number(queue.getCapacity(), Double.POSITIVE_INFINITY), servers, station.getCopies() != null);
    }

    private Symbol describe(SqnNode machine, List<String> lines) {
        int bins = wiring.incoming(machine).size();
        double capacity = values.number(machine.getBinCapacity(), Double.POSITIVE_INFINITY);
        lines.add(service(machine.getService()));
        if (bins > 0 && !Double.isInfinite(capacity)) {
            lines.add((bins == 1 ? "bin of " : "bins of ")
                    + values.shown(machine.getBinCapacity())
                    + (blocks(machine.getWhenFull()) ? ", blocking" : ""));
        }
        return new SqnSymbol(bins, capacity);
    }

    private static boolean blocks(String whenFull) {
        return Values.keyword(whenFull, WhenFull.values()) == WhenFull.BLOCK;
    }

    private String rule(RoutingNode node) {
        return features.rule(node.getRouting(), node.getChoices());
    }

    private String arrivals(String text) {
        return values.distribution(text).map(law -> "λ = " + rate(law)).orElse(References.normal(text));
    }

    /** A rate if it was given as one, so that the caption has the number that was typed. */
    private String service(String text) {
        return values.distribution(text)
                .filter(law -> text.contains("rate") && law.exponentialRate().isPresent())
                .map(law -> "μ = " + rate(law))
                .orElseGet(() -> duration(text));
    }

    private String duration(String text) {
        return values.distribution(text)
                .map(law -> {
                    String time = Numbers.text(law.mean()) + (unit.isEmpty() ? "" : " " + unit);
                    return switch (law.kendall()) {
                        case "D" -> "always " + time;
                        case "G", "H2", "PH" ->
                            "mean " + time + ", cv "
                                    + Numbers.text(
                                            Double.isFinite(law.cv()) ? Math.round(law.cv() * 100) / 100.0 : law.cv());
                        default -> "mean " + time;
                    };
                })
                .orElse(References.normal(text));
    }

    private String rate(Distribution law) {
        return Numbers.text(1 / law.mean()) + (unit.isEmpty() ? "" : "/" + unit);
    }

    static String prefix(String jobClass) {
        return jobClass == null ? "" : References.normal(jobClass) + ": ";
    }

    private static String cut(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST - 1)) + "…";
    }
}
