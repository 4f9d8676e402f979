package org.queuewright.ide.internal.overlay;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Estimate;
import org.queuewright.core.result.MeasureResult;
import org.queuewright.core.result.TransientValue;
import org.queuewright.core.scenario.Join;
import org.queuewright.core.scenario.Station;
import org.queuewright.diagram.Note;
import org.queuewright.diagram.Note.Tone;
import org.queuewright.diagram.Overlay.NodeMark;
import org.queuewright.model.qnet.Node;
import org.queuewright.study.Reading;

/** The means of each node, as a card. A station with copies shows their range. */
final class Cards {
    private static final int MOST_DETAILS = 18;

    /** Less is the dust of a numerical method. */
    private static final double LEAST_SHARE = 1e-9;

    private final Places places;
    private final Map<MeasureKey, MeasureResult> figures;
    private final String unit;

    private record Line(Measure measure, String before, double scale, String after) {}

    Cards(Subject subject) {
        places = subject.places();
        figures = Reading.known(subject.point());
        unit = subject.scenario().timeUnit();
    }

    Map<Node, NodeMark> marks() {
        Set<Node> bottlenecks = bottlenecks();
        Map<Node, NodeMark> marks = new HashMap<>();
        places.nodes().forEach(node -> marks.put(node, mark(node, bottlenecks.contains(node))));
        marks.values().removeIf(mark -> mark.note().isEmpty());
        return marks;
    }

    private NodeMark mark(Node node, boolean bottleneck) {
        List<String> lines = new ArrayList<>();
        List<MeasureResult> shown = new ArrayList<>();
        for (Line line : lines(node)) {
            List<MeasureResult> copies = ofCopies(node, line.measure());
            if (!copies.isEmpty()) {
                lines.add(line.before()
                        + Amounts.range(copies.stream().map(Reading::of).toList(), line.scale())
                        + line.after());
                shown.addAll(copies);
            }
        }
        double load = greatest(node, Measure.UTILIZATION);
        boolean approximate = shown.stream()
                .anyMatch(figure ->
                        figure.estimate().isEmpty() && Reading.of(figure).rough());
        String detail = shown.stream().limit(MOST_DETAILS).map(Cards::detail).collect(Collectors.joining("\n"));
        Tone tone = bottleneck ? Tone.BOTTLENECK : approximate ? Tone.TENTATIVE : Tone.PLAIN;
        return new NodeMark(load, new Note(tone, bottleneck ? "bottleneck" : "", lines, load, 0, detail), 0, 0, 0);
    }

    private List<Line> lines(Node node) {
        var kind = places.scenario().nodes().get(places.copies(node).get(0));
        String time = Amounts.timed("", unit);
        if (kind instanceof Join || kind instanceof Station station && station.servers() == Station.UNLIMITED) {
            return List.of(
                    new Line(Measure.NUMBER_PRESENT, "", 1, " present"),
                    new Line(Measure.RESPONSE_TIME, "stay ", 1, time));
        }
        List<Line> lines = new ArrayList<>(List.of(new Line(Measure.UTILIZATION, "", 100, "% busy")));
        if (greatest(node, Measure.NUMBER_WAITING) > 0) {
            lines.add(new Line(Measure.WAITING_TIME, "wait ", 1, time));
            lines.add(new Line(Measure.NUMBER_WAITING, "queue ", 1, ""));
        }
        Stream.of(
                        new Line(Measure.BLOCKED, "", 100, "% blocked"),
                        new Line(
                                Measure.LOSS_PROBABILITY,
                                "",
                                100,
                                places.diverts(places.copies(node).get(0)) ? "% find no room" : "% lost"),
                        new Line(Measure.ABANDON_PROBABILITY, "", 100, "% give up"))
                .filter(line -> greatest(node, line.measure()) > LEAST_SHARE)
                .forEach(lines::add);
        return lines;
    }

    /**
     * The busiest node, with those that the intervals cannot tell from it. There is none if that is all of them, or if
     * some node's utilization is unknown.
     */
    private Set<Node> bottlenecks() {
        Map<Node, MeasureResult> busiest = new HashMap<>();
        for (Node node : places.nodes()) {
            List<MeasureResult> copies = ofCopies(node, Measure.UTILIZATION);
            copies.stream()
                    .max(Comparator.comparingDouble(MeasureResult::value))
                    .ifPresent(most -> busiest.put(node, most));
            if (copies.isEmpty() && places.hasUtilization(node)) {
                return Set.of();
            }
        }
        double bar = busiest.values().stream()
                .mapToDouble(figure -> figure.value() - margin(figure))
                .max()
                .orElse(0);
        Set<Node> tied = busiest.keySet().stream()
                .filter(node -> busiest.get(node).value() + margin(busiest.get(node)) >= bar)
                .collect(Collectors.toSet());
        return tied.size() == busiest.size() ? Set.of() : tied;
    }

    /** One replication has no interval, and is taken as it is. */
    private static double margin(MeasureResult figure) {
        return figure.estimate()
                        .map(Estimate::halfWidth)
                        .filter(Double::isFinite)
                        .orElse(0.0)
                + 1e-6;
    }

    private double greatest(Node node, Measure measure) {
        return ofCopies(node, measure).stream()
                .mapToDouble(MeasureResult::value)
                .max()
                .orElse(Double.NaN);
    }

    private List<MeasureResult> ofCopies(Node node, Measure measure) {
        return places.names(node).stream()
                .map(name -> figures.get(MeasureKey.of(name, measure)))
                .filter(Objects::nonNull)
                .toList();
    }

    private static String detail(MeasureResult figure) {
        String basis = figure.estimate()
                .map(estimate -> Double.isFinite(estimate.halfWidth())
                        ? "simulated, from " + Amounts.number(estimate.low(), 4) + " to "
                                + Amounts.number(estimate.high(), 4)
                        : "simulated, with no interval")
                .or(() -> figure.transientValue()
                        .map(TransientValue::theory)
                        .or(figure::theory)
                        .map(theory -> (theory.exact() ? "exact, " : "approximate, ") + theory.method()))
                .orElseThrow();
        return figure.key() + ": " + Amounts.number(figure.value(), 4) + " (" + basis + ")";
    }
}
