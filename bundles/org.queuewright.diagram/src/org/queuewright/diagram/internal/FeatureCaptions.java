package org.queuewright.diagram.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuewright.core.scenario.Routing;
import org.queuewright.model.Elements;
import org.queuewright.model.References;
import org.queuewright.model.qnet.Balk;
import org.queuewright.model.qnet.ClassQueue;
import org.queuewright.model.qnet.Fork;
import org.queuewright.model.qnet.Initial;
import org.queuewright.model.qnet.Join;
import org.queuewright.model.qnet.Limit;
import org.queuewright.model.qnet.Node;
import org.queuewright.model.qnet.Region;
import org.queuewright.model.qnet.Route;
import org.queuewright.model.qnet.Server;
import org.queuewright.model.qnet.Station;

/** Words what only some nodes have. A line may be empty. */
record FeatureCaptions(Values values) {
    private static final int MOST_ROUTES = 3;

    List<String> of(Node node) {
        List<String> lines = new ArrayList<>();
        if (node instanceof Station station) {
            describe(station, lines);
        } else if (node instanceof Fork fork && fork.getTasks() != null) {
            lines.add("tasks a link: " + values.shown(fork.getTasks()));
        } else if (node instanceof Join join && Double.isFinite(values.number(join.getQuorum(), Double.NaN))) {
            lines.add("quorum of " + values.shown(join.getQuorum()));
        }
        List<Route> routes = Elements.children(node, Route.class);
        if (routes.size() > MOST_ROUTES) {
            lines.add("routing by class");
        } else {
            for (Route route : routes) {
                String rule = rule(route.getRouting(), route.getChoices());
                lines.add(Captions.prefix(route.getJobClass()) + (rule.isEmpty() ? "at random" : rule));
            }
        }
        return lines;
    }

    private void describe(Station station, List<String> lines) {
        lines.add(listed("speeds ", values.list(station.getSpeeds()).map(values::shown)));
        for (Server group : Elements.children(station, Server.class)) {
            lines.add(listed("shifts of ", values.list(group.getShifts()).map(values::shown)));
            lines.add(group.getUptime() == null ? "" : "breaks down" + downtime(group));
        }
        lines.add(listed(
                "weights ",
                Elements.children(station, ClassQueue.class).stream()
                        .filter(own -> own.getWeight() != null)
                        .map(own -> Captions.prefix(own.getJobClass()) + values.shown(own.getWeight()))));
        Elements.children(station, Balk.class).stream()
                .mapToDouble(balk -> values.number(balk.getFrom(), Double.NaN))
                .min()
                .ifPresent(from -> lines.add("balking from " + Numbers.text(from) + " present"));
        Elements.children(station, Initial.class).stream()
                .mapToDouble(initial -> values.number(initial.getJobs(), Double.NaN))
                .reduce(Double::sum)
                .ifPresent(jobs -> lines.add("starts with " + Numbers.text(jobs)));
    }

    private String downtime(Server group) {
        return values.distribution(group.getUptime())
                .flatMap(uptime -> values.distribution(group.getRepair())
                        .map(repair -> ": up " + Numbers.text(uptime.mean()) + ", down " + Numbers.text(repair.mean())))
                .orElse("");
    }

    String label(Region region) {
        String name = References.normal(region.getName());
        boolean limited = values.number(region.getCapacity(), Double.POSITIVE_INFINITY) != Double.POSITIVE_INFINITY;
        String limits = listed(
                ": ",
                Stream.concat(
                        limited ? Stream.of("at most " + values.shown(region.getCapacity())) : Stream.empty(),
                        Elements.children(region, Limit.class).stream()
                                .filter(limit -> limit.getCapacity() != null)
                                .map(limit -> References.normal(limit.getJobClass()) + " ≤ "
                                        + values.shown(limit.getCapacity()))));
        return (name.isEmpty() ? "(no name)" : name) + limits;
    }

    /** Empty for random routing. */
    String rule(String routing, String choices) {
        String rule =
                switch (Values.keyword(routing, Routing.Rule.values())) {
                    case RANDOM -> "";
                    case ROUND_ROBIN -> "round robin";
                    case SHORTEST_QUEUE -> "to shortest queue";
                    case FEWEST_WAITING -> "to fewest waiting";
                    case WEIGHTED_ROUND_ROBIN -> "weighted round robin";
                    case SHORTEST_EXPECTED_RESPONSE -> "to shortest expected response";
                    case SHORTEST_RESPONSE -> "to shortest response";
                    case FASTEST_SERVICE -> "to fastest service";
                    case LEAST_UTILIZATION -> "to least utilization";
                    case ALL -> "to all";
                };
        return rule.isEmpty() || !Double.isFinite(values.number(choices, Double.NaN))
                ? rule
                : rule + " of " + values.shown(choices);
    }

    private static String listed(String start, Stream<String> items) {
        String list = items.collect(Collectors.joining(", "));
        return list.isEmpty() ? "" : start + list;
    }
}
