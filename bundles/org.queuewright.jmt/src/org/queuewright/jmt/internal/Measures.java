package org.queuewright.jmt.internal;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureCatalog;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.model.Elements;
import org.queuewright.model.qnet.Balk;
import org.queuewright.model.qnet.Limit;
import org.queuewright.model.qnet.Member;
import org.queuewright.model.qnet.Node;
import org.queuewright.model.qnet.Region;
import org.queuewright.model.qnet.Source;
import org.queuewright.model.qnet.Station;

/** Finds our measure for one of JMT's. */
final class Measures {
    private static final Map<String, Measure> AT_NODE = Map.ofEntries(
            Map.entry("Number of Customers", Measure.NUMBER_PRESENT),
            Map.entry("Queue Length", Measure.NUMBER_PRESENT),
            Map.entry("Queue Time", Measure.WAITING_TIME),
            Map.entry("Response Time", Measure.RESPONSE_TIME),
            Map.entry("Residence Time", Measure.RESIDENCE_TIME),
            Map.entry("Utilization", Measure.UTILIZATION),
            Map.entry("Throughput", Measure.THROUGHPUT),
            Map.entry("Throughput per Sink", Measure.THROUGHPUT),
            Map.entry("Arrival Rate", Measure.ARRIVAL_RATE),
            Map.entry("Drop Rate", Measure.DROP_RATE));

    private static final Map<String, Measure> OF_NETWORK = Map.of(
            "System Number of Customers", Measure.NUMBER_PRESENT,
            "Customer Number", Measure.NUMBER_PRESENT,
            "System Response Time", Measure.SYSTEM_RESPONSE_TIME,
            "System Throughput", Measure.SYSTEM_THROUGHPUT,
            "System Drop Rate", Measure.DROP_RATE);

    private static final Set<Measure> COUNTING_JOBS =
            EnumSet.of(Measure.NUMBER_PRESENT, Measure.WAITING_TIME, Measure.RESPONSE_TIME, Measure.RESIDENCE_TIME);

    private final Context context;
    private final NodeBuilder nodes;
    private final Map<String, Region> regions;
    private final MeasureCatalog catalog;
    private final Set<Site> blocking = new HashSet<>();

    Measures(Context context, NodeBuilder nodes, Map<String, Region> regions, MeasureCatalog catalog) {
        this.context = context;
        this.nodes = nodes;
        this.regions = regions;
        this.catalog = catalog;
        for (Site site : context.archive().sites()) {
            Set<Site> blockers = context.blockers(site);
            blocking.addAll(blockers);
            blockers.stream().findAny().ifPresent(any -> blocking.add(site));
        }
    }

    /** The number that a result has for its type changes between versions, so the names decide. */
    MeasureKey keyOf(Tag result) {
        String name = result.attribute("name");
        String type = context.archive().sim().children("measure").stream()
                .filter(measure -> measure.attribute("name").equals(name))
                .map(measure -> measure.attribute("type"))
                .findFirst()
                .orElse(name.substring(name.lastIndexOf('_') + 1))
                .strip();
        String className = result.attribute("referenceClass");
        Optional<UserClass> jobs = className.isBlank() || "All classes".equals(className)
                ? Optional.empty()
                : Optional.of(context.archive().userClass(result, className));
        MeasureKey all =
                OF_NETWORK.containsKey(type) ? ofNetwork(result, OF_NETWORK.get(type)) : atNode(result, type, jobs);
        MeasureKey key = jobs.map(one -> all.forClass(one.name())).orElse(all);
        if (!catalog.has(key)) {
            throw new Refusal(result, "there is no such measure here");
        }
        if (key.measure() == Measure.DROP_RATE && balks()) {
            throw new Refusal(result, "our drop rate counts the jobs that balk, and JMT's does not");
        }
        return key;
    }

    /** Without closed classes the system measures are the network's usual ones. */
    private MeasureKey ofNetwork(Tag result, Measure measure) {
        boolean open = context.archive().classes().stream().noneMatch(UserClass::closed);
        if (measure == Measure.NUMBER_PRESENT
                && context.archive().sites().stream().anyMatch(site -> site.kind() == Site.Kind.FORK)) {
            throw new Refusal(result, "JMT counts a forked job otherwise");
        }
        return MeasureKey.ofNetwork(
                switch (measure) {
                    case SYSTEM_RESPONSE_TIME -> open ? Measure.RESPONSE_TIME : measure;
                    case SYSTEM_THROUGHPUT -> open ? Measure.THROUGHPUT : measure;
                    default -> measure;
                });
    }

    private MeasureKey atNode(Tag result, String type, Optional<UserClass> jobs) {
        Measure measure = AT_NODE.get(type);
        if (measure == null) {
            throw new Refusal(result, "there is no such measure here");
        }
        String place = result.attribute("referenceStation");
        if (regions.containsKey(place)
                && ("region".equals(result.attribute("nodeType"))
                        || context.archive().findSite(place).isEmpty())) {
            return ofRegion(result, regions.get(place), measure);
        }
        Site site = context.archive().site(result, place);
        if (jobs.isPresent() && !context.flow().classesAt(site).contains(jobs.get())) {
            throw new Refusal(result, "no job of the class comes there");
        }
        if (result.attribute("name").startsWith(place + " - ")) {
            throw new Refusal(result, "there are no measures by type of server here");
        }
        if (measure == Measure.ARRIVAL_RATE
                && regions.values().stream()
                        .flatMap(region -> Elements.children(region, Member.class).stream())
                        .anyMatch(member -> member.getNode().equals(site.name()))) {
            throw new Refusal(result, "JMT also counts the jobs that the region holds back");
        }
        if (blocking.contains(site) && COUNTING_JOBS.contains(measure)) {
            throw new Refusal(result, "JMT counts a blocked job at the full queue, and we count it at its sender");
        }
        List<Node> ours = nodes.nodesOf(site).stream()
                .filter(node -> !(node instanceof Source source)
                        || jobs.isEmpty()
                        || source.getJobClass().equals(jobs.get().name()))
                .toList();
        if (ours.size() != 1
                || site.kind() == Site.Kind.CLASS_SWITCH
                || !site.serves() && measure == Measure.UTILIZATION) {
            throw new Refusal(result, "there is no such measure here");
        }
        // JMT calls the jobs at a delay its utilization.
        return MeasureKey.of(
                ours.get(0).getName(),
                site.kind() == Site.Kind.DELAY && measure == Measure.UTILIZATION ? Measure.NUMBER_PRESENT : measure);
    }

    private static MeasureKey ofRegion(Tag result, Region region, Measure measure) {
        boolean waiting = region.getWhenFull() != null
                || Elements.children(region, Limit.class).stream().anyMatch(limit -> limit.getWhenFull() != null);
        if (waiting && COUNTING_JOBS.contains(measure)) {
            throw new Refusal(result, "we count the jobs that wait outside a region, and JMT may not");
        }
        return MeasureKey.of(region.getName(), measure);
    }

    private boolean balks() {
        return Elements.children(context.network(), Station.class).stream()
                .anyMatch(station -> !Elements.children(station, Balk.class).isEmpty());
    }
}
