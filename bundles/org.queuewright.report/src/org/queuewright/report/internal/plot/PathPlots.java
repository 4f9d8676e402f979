package org.queuewright.report.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.plot.PointDetail;
import org.queuewright.core.plot.Replay;
import org.queuewright.core.plot.StepPath;
import org.queuewright.core.result.StudyResult;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.Station;
import org.queuewright.core.scenario.Topology;
import org.queuewright.report.internal.Digits;
import org.queuewright.report.plot.Layer;
import org.queuewright.report.plot.Layer.Datum;
import org.queuewright.report.plot.Layer.Kind;
import org.queuewright.report.plot.Plot;
import org.queuewright.report.plot.Theme;

/** The paths of one replication over time. */
public final class PathPlots {
    private static final int MOST_PANELS = 16;

    /** Up to so many stations each get a plot of their own; beyond, they are stacked. */
    private static final int FEW_STATIONS = 1;

    private final StudyResult result;
    private final PointDetail detail;
    private final Scenario scenario;
    private final Map<MeasureKey, StepPath> paths;
    private final List<Plot> plots = new ArrayList<>();

    /** A path under the name of its panel. */
    private record Row(String name, MeasureKey key) {}

    public PathPlots(StudyResult result, PointDetail detail) {
        this.result = result;
        this.detail = detail;
        scenario = detail.scenario();
        paths = detail.replay().map(Replay::paths).orElse(Map.of());
    }

    public List<Plot> all() {
        if (paths.isEmpty()) {
            return List.of();
        }
        List<Node> followed =
                scenario.nodes().stream().filter(detail.nodes()::contains).toList();
        List<Node> stations =
                followed.stream().filter(Station.class::isInstance).toList();
        List<Node> machines =
                followed.stream().filter(SqnNode.class::isInstance).toList();
        if (stations.size() <= FEW_STATIONS) {
            stations.forEach(station -> present((Station) station));
        } else {
            stack("Queue at each station", "Number waiting (jobs)", rows(stations, Measure.NUMBER_WAITING), chosen());
            stack("Servers at work at each station", "Busy servers", rows(stations, Measure.UTILIZATION), chosen());
        }
        detail.nodes().stream().filter(Station.class::isInstance).findFirst().ifPresent(this::classes);
        if (!machines.isEmpty()) {
            stack("Parts in each bin", "Parts in the bin", bins(machines), chosen());
            stack("State of each SQN node", "Producing (1) or not (0)", rows(machines, Measure.UTILIZATION), chosen());
            single(
                    "Activity over time",
                    new Plot.Axis("Share of SQN nodes producing", false),
                    MeasureKey.ofNetwork(Measure.ACTIVITY),
                    List.of());
            single(
                    "Products finished so far",
                    new Plot.Axis("Finished (jobs)", true),
                    MeasureKey.ofNetwork(Measure.SERVED),
                    List.of());
        }
        stack(
                "Blocked servers",
                "Servers that hold a finished job",
                rows(followed, Measure.BLOCKED).stream()
                        .filter(row -> paths.get(row.key()).peak().value() > 0)
                        .toList(),
                chosen());
        if (followed.size() > 1) {
            single(
                    "Number present at all nodes together",
                    new Plot.Axis("Number present (jobs)", true),
                    MeasureKey.ofNetwork(Measure.NUMBER_PRESENT),
                    List.of());
        }
        return plots;
    }

    private void present(Station station) {
        MeasureKey key = MeasureKey.of(station.name(), Measure.NUMBER_PRESENT);
        // A limit far above the path would press it flat.
        double ceiling = 4 * Math.max(5, paths.get(key).peak().value());
        List<Layer> levels = new ArrayList<>();
        if (station.servers() <= ceiling) {
            levels.add(level("Servers", station.servers(), 2));
        }
        if (station.room() <= ceiling && station.room() > station.servers()) {
            levels.add(level("Servers + waiting places", station.room(), Theme.NEUTRAL));
        }
        single(Names.placed(key) + " over time", new Plot.Axis("Number present (jobs)", true), key, levels);
    }

    private void classes(Node station) {
        MeasureKey key = MeasureKey.of(station.name(), Measure.NUMBER_WAITING);
        List<Row> rows = scenario.classes().stream()
                .map(each -> new Row(each.name(), key.forClass(each.name())))
                .filter(row -> paths.containsKey(row.key()))
                .toList();
        if (rows.size() > 1) {
            stack(
                    "Queue of each class at " + station.name()
                            + (scenario.slot().isPresent() ? ", at the end of every slot" : ""),
                    "Number waiting (jobs)",
                    rows,
                    "");
        }
    }

    private List<Row> bins(List<Node> machines) {
        Topology topology = new Topology(scenario);
        List<Row> rows = new ArrayList<>();
        for (Node machine : machines) {
            List<Integer> links = topology.incoming(scenario.nodes().indexOf(machine));
            for (int bin = 0; bin < links.size(); bin++) {
                String from = scenario.nodes()
                        .get(scenario.links().get(links.get(bin)).from())
                        .name();
                rows.add(new Row(
                        from + " → " + machine.name(),
                        MeasureKey.of(machine.name(), Measure.NUMBER_WAITING).at(bin)));
            }
        }
        return rows;
    }

    private static List<Row> rows(List<Node> nodes, Measure measure) {
        return nodes.stream()
                .map(node -> new Row(node.name(), MeasureKey.of(node.name(), measure)))
                .toList();
    }

    private void single(String title, Plot.Axis axis, MeasureKey key, List<Layer> levels) {
        StepPath path = paths.get(key);
        List<Layer> layers = new ArrayList<>(List.of(warmup(detail), stairs(Kind.STAIRS, Names.of(key), 0, path)));
        layers.addAll(levels);
        if (key.measure() != Measure.SERVED) {
            layers.add(level("Time-weighted mean", path.mean(), 1));
        }
        plots.add(Plot.of(title, caption(path.thinned()), Names.time(result.timeUnit()), axis, layers));
    }

    private void stack(String title, String axis, List<Row> rows, String note) {
        List<Row> shown = rows.stream()
                .filter(row -> paths.containsKey(row.key()))
                .limit(MOST_PANELS)
                .toList();
        List<Plot.Panel> panels = new ArrayList<>();
        boolean flat = shown.size() > 1
                && shown.stream().allMatch(row -> paths.get(row.key()).peak().value() == 0);
        for (Row row :
                flat ? List.of(new Row("all " + shown.size(), shown.get(0).key())) : shown) {
            StepPath path = paths.get(row.key());
            boolean onOff =
                    row.key().measure() == Measure.UTILIZATION && path.peak().value() == 1 && !path.thinned();
            int colour = row.key().jobClass().isPresent() ? panels.size() : 0;
            Layer mean = level(
                            "Time-weighted mean",
                            path.mean(),
                            row.key().jobClass().isPresent() ? Theme.NEUTRAL : 1)
                    .withLegend("Time-weighted mean");
            panels.add(new Plot.Panel(
                    row.name(),
                    List.of(
                            warmup(detail),
                            stairs(onOff ? Kind.BANDS : Kind.FILLED_STAIRS, row.name(), colour, path),
                            mean)));
        }
        if (!panels.isEmpty()) {
            String caption = caption(
                            shown.stream().anyMatch(row -> paths.get(row.key()).thinned()))
                    + (flat ? " All stayed at zero." : "")
                    + note
                    + (shown.size() < rows.size() ? " " + shown.size() + " of " + rows.size() + " are shown." : "");
            plots.add(new Plot(title, caption, Names.time(result.timeUnit()), new Plot.Axis(axis, true), panels));
        }
    }

    private String chosen() {
        long all = scenario.nodes().stream()
                .filter(node -> node instanceof Station || node instanceof SqnNode)
                .count();
        return all > detail.nodes().size()
                ? " The " + detail.nodes().size() + " busiest of " + Digits.count(all, "node") + " were followed."
                : "";
    }

    private String caption(boolean thinned) {
        Replay replay = detail.replay().orElseThrow();
        return (replay.afresh()
                        ? "One replication, made for this plot by the event engine."
                        : "Replication " + (replay.replication() + 1) + ".")
                + (replay.cut() ? " It is too long to follow to its end." : "")
                + (thinned ? " Thinned: every short stretch keeps its highest and lowest value." : "");
    }

    /** A layer without data where there is no warm-up. */
    static Layer warmup(PointDetail detail) {
        return Layer.of(
                Kind.SPAN,
                "Warm-up",
                Theme.NEUTRAL,
                detail
                        .replay()
                        .filter(replay -> replay.warmup() > 0)
                        .map(replay -> Datum.of(Math.min(replay.warmup(), replay.end()), 0))
                        .stream()
                        .toList());
    }

    static Layer level(String name, double value, int colour) {
        return Layer.of(Kind.LEVEL, name, colour, List.of(Datum.of(0, value)))
                .withLegend(name + ": " + Digits.significant(value, 4));
    }

    private static Layer stairs(Kind kind, String name, int colour, StepPath path) {
        List<Datum> data = new ArrayList<>(path.steps().stream()
                .map(step -> Datum.of(step.time(), step.value()))
                .toList());
        data.add(Datum.of(path.end(), data.get(data.size() - 1).y()));
        return Layer.of(kind, name, colour, data).withLegend("");
    }
}
