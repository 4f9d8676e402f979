package org.queuewright.report.internal.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.interpolation.LoessInterpolator;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.plot.PlotData;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.StudyResult;
import org.queuewright.report.internal.Digits;
import org.queuewright.report.internal.Wording;
import org.queuewright.report.plot.Layer;
import org.queuewright.report.plot.Layer.Datum;
import org.queuewright.report.plot.Layer.Kind;
import org.queuewright.report.plot.Plot;
import org.queuewright.report.plot.Theme;

/** Figures against one swept parameter. */
public final class SweepPlot {
    private static final int FEWEST_FOR_TREND = 6;
    private static final int LONGEST_MEANING = 50;

    private final StudyResult result;
    private final String parameter;
    private final String axisName;

    /** The points by rising parameter, for each combination of the other swept parameters. */
    private final Map<String, List<PointResult>> slices = new LinkedHashMap<>();

    private record Curve(String name, MeasureKey key, List<PointResult> points, boolean complement) {}

    public SweepPlot(PlotData data, String parameter) {
        result = data.result();
        if (!result.swept().contains(parameter)) {
            throw new IllegalArgumentException("the parameter " + parameter + " is not swept");
        }
        String meaning = Optional.ofNullable(data.parameters().get(parameter))
                .map(PlotData.Parameter::description)
                .orElse("");
        axisName =
                meaning.isBlank() || meaning.length() > LONGEST_MEANING ? parameter : meaning + " (" + parameter + ")";
        this.parameter = parameter;
        List<String> others =
                result.swept().stream().filter(name -> !name.equals(parameter)).toList();
        result.points()
                .forEach(point -> slices.computeIfAbsent(Wording.parameters(point, others), absent -> new ArrayList<>())
                        .add(point));
        slices.values().forEach(points -> points.sort(Comparator.comparingDouble(this::x)));
    }

    /** The keys differ in their class alone. */
    public Plot of(List<MeasureKey> keys) {
        List<Curve> curves = new ArrayList<>();
        slices.forEach((slice, points) -> keys.forEach(key -> curves.add(new Curve(
                Stream.of(key.jobClass().orElse(""), slice)
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(", ")),
                key,
                points,
                false))));
        MeasureKey first = keys.get(0);
        List<Layer> layers = new ArrayList<>();
        int shown = Math.min(curves.size(), Theme.COLOURS);
        for (int index = 0; index < shown; index++) {
            layers.addAll(layers(curves.get(index * (curves.size() - 1) / Math.max(1, shown - 1)), index, shown == 1));
        }
        Optional<Curve> quality = shown == 1 ? qualityOfService(curves.get(0)) : Optional.empty();
        quality.ifPresent(curve -> layers.addAll(layers(curve, 2, false)));
        Plot.Panel panel = new Plot.Panel("", layers);
        List<String> caption = describe(panel, shown > 1);
        quality.ifPresent(curve -> caption.add("Quality of service is 1 − loss probability."));
        if (shown < curves.size()) {
            caption.add(shown + " of " + curves.size() + " series are shown.");
        }
        long missing = result.points().stream()
                .filter(point -> !Double.isFinite(x(point)) || point.diagnosis().isPresent())
                .count();
        if (missing > 0) {
            caption.add("Left out for having no answer or no finite " + parameter + ": "
                    + Digits.count(missing, "point") + ".");
        }
        boolean whole = result.points().stream().mapToDouble(this::x).allMatch(value -> value == Math.rint(value));
        String title = Names.placed(first)
                + (keys.size() == 1
                        ? first.jobClass().map(name -> " for " + name).orElse("")
                        : "") + " against " + parameter;
        return new Plot(
                title,
                String.join(" ", caption),
                new Plot.Axis(axisName, whole),
                quality.isPresent() ? new Plot.Axis("Probability", false) : Names.axis(first, result.timeUnit()),
                List.of(panel));
    }

    private List<String> describe(Plot.Panel panel, boolean several) {
        Set<Kind> kinds = panel.layers().stream().map(Layer::kind).collect(Collectors.toSet());
        List<String> caption = new ArrayList<>();
        if (kinds.contains(Kind.POINTS)) {
            boolean intervals = panel.layers().stream()
                    .flatMap(layer -> layer.data().stream())
                    .anyMatch(Datum::hasInterval);
            caption.add(
                    "Points are simulated" + (intervals ? ", with " + Names.intervalsOfMeasures(result) + "." : "."));
        }
        if (several && kinds.contains(Kind.TREND)) {
            caption.add("Pale lines are smoothed trends.");
        }
        if (kinds.contains(Kind.THEORY)) {
            caption.add("Dashed lines join theory's values"
                    + (several
                            ? panel.layers().stream()
                                    .filter(layer -> layer.kind() == Kind.THEORY)
                                    .map(layer ->
                                            layer.name().substring(layer.name().lastIndexOf(": ") + 2))
                                    .distinct()
                                    .collect(Collectors.joining("; ", " (", ")."))
                            : "."));
        }
        return caption;
    }

    /** It goes with the delay and the loss of a node that loses jobs. */
    private Optional<Curve> qualityOfService(Curve curve) {
        MeasureKey key = curve.key();
        MeasureKey loss = new MeasureKey(key.node(), key.jobClass(), Measure.LOSS_PROBABILITY, OptionalDouble.empty());
        boolean applies = (key.measure() == Measure.DELAY_PROBABILITY || key.measure() == Measure.LOSS_PROBABILITY)
                && curve.points().stream()
                        .flatMap(point -> point.find(loss).stream())
                        .anyMatch(figure -> figure.value() > 0);
        return applies ? Optional.of(new Curve("Quality of service", loss, curve.points(), true)) : Optional.empty();
    }

    private List<Layer> layers(Curve curve, int colour, boolean alone) {
        List<Datum> simulated = new ArrayList<>();
        Map<String, List<Datum>> theory = new LinkedHashMap<>();
        for (PointResult point : curve.points()) {
            point.find(curve.key()).ifPresent(figure -> {
                figure.estimate().ifPresent(estimate -> simulated.add(turned(Datum.of(x(point), estimate), curve)));
                Reference.of(figure)
                        .ifPresent(value -> theory.computeIfAbsent(value.name(), absent -> new ArrayList<>())
                                .add(turned(Datum.of(x(point), value.value()), curve)));
            });
        }
        Layer points = Layer.of(Kind.POINTS, alone ? "Simulated" : curve.name(), colour, simulated);
        double most = curve.key().measure().unit() == Measure.Unit.SHARE ? 1 : Double.POSITIVE_INFINITY;
        List<Layer> layers = new ArrayList<>(List.of(Layer.of(Kind.TREND, "Trend", colour, trend(points.data(), most))
                .withLegend(alone ? "Trend" : "")));
        theory.forEach((name, data) -> layers.add(
                alone
                        ? Layer.of(Kind.THEORY, name, 1, data)
                        : Layer.of(Kind.THEORY, curve.name() + ": " + name, colour, data)
                                .withLegend(simulated.isEmpty() ? curve.name() : "")));
        layers.add(points);
        return layers;
    }

    private static Datum turned(Datum datum, Curve curve) {
        return curve.complement() ? new Datum(datum.x(), 1 - datum.y(), 1 - datum.high(), 1 - datum.low(), "") : datum;
    }

    /** Cleveland's loess over a quarter of the points, and five at least, kept within what the measure can be. */
    private static List<Datum> trend(List<Datum> points, double most) {
        Map<Double, Double> means = points.stream()
                .collect(Collectors.groupingBy(Datum::x, TreeMap::new, Collectors.averagingDouble(Datum::y)));
        if (means.size() < FEWEST_FOR_TREND) {
            return List.of();
        }
        double[] x = means.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        double[] y = means.values().stream().mapToDouble(Double::doubleValue).toArray();
        double[] smooth = new LoessInterpolator(Math.max(0.25, 5.5 / x.length), 0).smooth(x, y);
        return IntStream.range(0, x.length)
                .mapToObj(index -> Datum.of(x[index], Math.max(0, Math.min(most, smooth[index]))))
                .toList();
    }

    private double x(PointResult point) {
        return point.parameters().get(parameter);
    }
}
