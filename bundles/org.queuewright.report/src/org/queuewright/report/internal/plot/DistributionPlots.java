package org.queuewright.report.internal.plot;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.plot.Convergence;
import org.queuewright.core.plot.Histogram;
import org.queuewright.core.plot.PointDetail;
import org.queuewright.core.plot.Replay;
import org.queuewright.core.result.StudyResult;
import org.queuewright.core.scenario.Node;
import org.queuewright.report.internal.Digits;
import org.queuewright.report.internal.Series;
import org.queuewright.report.plot.Layer;
import org.queuewright.report.plot.Layer.Datum;
import org.queuewright.report.plot.Layer.Kind;
import org.queuewright.report.plot.Plot;
import org.queuewright.report.plot.Theme;

/** The plots that pool replications: histograms of the busiest nodes, and the convergence of an estimate. */
public final class DistributionPlots {
    private static final int MOST_NODES = 4;
    private static final double NEGLIGIBLE = 1e-6;

    private final StudyResult result;
    private final PointDetail detail;

    public DistributionPlots(StudyResult result, PointDetail detail) {
        this.result = result;
        this.detail = detail;
    }

    public List<Plot> all() {
        List<Plot> plots = new ArrayList<>();
        Set<String> stations = new HashSet<>();
        detail.nodes().stream()
                .map(Node::name)
                .filter(name -> stations.add(Series.stationOf(name)))
                .flatMap(name -> Stream.concat(states(name).stream(), waits(name).stream()))
                .limit(2L * MOST_NODES)
                .forEach(plots::add);
        detail.replay()
                .ifPresent(replay -> replay.convergence().stream()
                        .filter(each -> !each.moments().isEmpty())
                        .map(this::convergence)
                        .forEach(plots::add));
        return plots;
    }

    private Optional<Plot> states(String node) {
        return Optional.ofNullable(detail.histograms().get(MeasureKey.of(node, Measure.STATE_PROBABILITY)))
                // A node that only produces always holds one.
                .filter(histogram -> histogram.bars().stream().noneMatch(bar -> bar.share() > 1 - NEGLIGIBLE))
                .map(histogram -> {
                    Layer simulated = bars("Simulated", 0, histogram, bar -> bar);
                    Layer exact = bars(
                            "Exact, steady state",
                            1,
                            histogram,
                            bar -> new Histogram.Bar(bar.exact(), Double.NaN, Double.NaN, Double.NaN));
                    String caption = simulated.data().isEmpty()
                            ? "By theory."
                            : "Weighted by time, " + pooled()
                                    + (simulated.data().stream().anyMatch(Datum::hasInterval)
                                            ? ", with " + Names.intervals(result) + "."
                                            : ".");
                    caption += (histogram.width() > 1
                                    ? " Each bar holds " + Digits.plain(histogram.width()) + " numbers."
                                    : "")
                            + beyond(histogram);
                    return Plot.of(
                            "Share of time at each number present at " + node,
                            caption,
                            new Plot.Axis("Number present (jobs)", true),
                            new Plot.Axis("Share of time", false),
                            List.of(simulated, exact));
                });
    }

    private Optional<Plot> waits(String node) {
        MeasureKey key = MeasureKey.of(node, Measure.WAITING_TIME);
        Histogram all = detail.histograms().get(key);
        if (all == null) {
            return Optional.empty();
        }
        List<MeasureKey> classes = detail.scenario().classes().stream()
                .map(each -> key.forClass(each.name()))
                .filter(detail.histograms()::containsKey)
                .toList();
        List<Plot.Panel> panels = new ArrayList<>();
        for (MeasureKey each : classes.size() > 1 ? classes : List.of(key)) {
            Histogram histogram = detail.histograms().get(each);
            String legend = each.jobClass().map(name -> name + ": ").orElse("") + Names.share(histogram.atZero())
                    + " did not wait";
            panels.add(new Plot.Panel(
                    each.jobClass().orElse(""),
                    List.of(bars("Share of visits", panels.size(), histogram, bar -> bar)
                            .withLegend(legend))));
        }
        String caption = "Visits that ended, " + pooled() + "."
                + (all.unit() > 0 ? "" : " Those that did not wait have no bar.") + beyond(all);
        return Optional.of(new Plot(
                "Waits at " + node,
                caption,
                new Plot.Axis(
                        Names.withUnit("Waiting time", result.timeUnit()),
                        all.unit() >= 1 && all.unit() == Math.rint(all.unit())),
                new Plot.Axis("Share of visits", false),
                panels));
    }

    private Plot convergence(Convergence convergence) {
        MeasureKey key = convergence.key();
        List<Layer> layers = new ArrayList<>(List.of(
                PathPlots.warmup(detail),
                Layer.of(
                        Kind.TREND,
                        "Mean at the time",
                        Theme.NEUTRAL,
                        convergence.moments().stream()
                                .map(moment -> Datum.of(moment.time(), moment.recent()))
                                .toList()),
                Layer.of(
                        Kind.LINE,
                        "Estimate so far",
                        0,
                        convergence.moments().stream()
                                .map(moment -> Datum.of(moment.time(), moment.running()))
                                .toList())));
        result.points()
                .get(detail.point())
                .find(key)
                .flatMap(Reference::of)
                .ifPresent(value -> layers.add(PathPlots.level(value.name(), value.value(), 1)));
        boolean intervals = layers.get(2).data().stream().anyMatch(Datum::hasInterval);
        String caption = "The estimate from "
                + (layers.get(0).data().isEmpty() ? "the start (there is no warm-up)" : "the end of the warm-up")
                + " to each time, " + pooled() + (intervals ? ", with " + Names.intervals(result) + "." : ".");
        String name = Names.placed(key);
        return Plot.of(
                "Convergence of the " + Character.toLowerCase(name.charAt(0)) + name.substring(1),
                caption,
                Names.time(result.timeUnit()),
                Names.axis(key, result.timeUnit()),
                layers);
    }

    private String pooled() {
        Replay replay = detail.replay().orElseThrow();
        int all = result.points().get(detail.point()).effort().orElseThrow().replications();
        if (replay.cut()) {
            return "over the start of one replication";
        }
        if (replay.afresh()) {
            return "over " + Digits.count(replay.pooled(), "replication") + " made for this plot by the event engine";
        }
        return "over " + (replay.pooled() < all ? replay.pooled() + " of the " : "") + Digits.count(all, "replication");
    }

    private static String beyond(Histogram histogram) {
        return histogram.beyond() > NEGLIGIBLE
                ? " " + Digits.significant(100 * histogram.beyond(), 2) + "% lie beyond the last bar."
                : "";
    }

    private static Layer bars(
            String name, int colour, Histogram histogram, Function<Histogram.Bar, Histogram.Bar> value) {
        List<Datum> data = new ArrayList<>();
        for (int index = 0; index < histogram.bars().size(); index++) {
            Histogram.Bar bar = value.apply(histogram.bars().get(index));
            double from = index * histogram.width();
            double to = from + histogram.width() - histogram.unit();
            String label = histogram.width() == histogram.unit()
                    ? Digits.plain(from)
                    : Digits.significant(from, 4) + " to " + Digits.significant(to, 4);
            data.add(new Datum((from + to) / 2, bar.share(), bar.low(), bar.high(), label));
        }
        return new Layer(
                Kind.BARS,
                name,
                name,
                colour,
                histogram.width() * (histogram.unit() > 0 ? Comparisons.BAR_SHARE : 0.9),
                data);
    }
}
