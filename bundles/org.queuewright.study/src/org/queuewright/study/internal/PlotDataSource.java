package org.queuewright.study.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuewright.core.experiment.Experiment;
import org.queuewright.core.plot.PlotData;
import org.queuewright.core.plot.PointDetail;
import org.queuewright.core.result.StudyResult;
import org.queuewright.model.Elements;
import org.queuewright.model.ModelFile;
import org.queuewright.model.References;
import org.queuewright.model.qnet.Parameter;
import org.queuewright.simulation.Precision;
import org.queuewright.study.Monitor;
import org.queuewright.study.Options;
import org.queuewright.study.internal.plot.CloserLook;

/** Joins a result to what its model says of it, and chooses the points that get a closer look. */
public record PlotDataSource(ModelFile model, Options options, StudyResult result) {
    private static final int FEW_POINTS = 3;

    /** All of a few points. Of more: the one nearest to the values in the file, and the first that halted. */
    public List<Integer> typicalPoints() {
        List<Integer> all = IntStream.range(0, result.points().size()).boxed().toList();
        if (all.size() <= FEW_POINTS) {
            return all;
        }
        Optional<Integer> nearest = all.stream()
                .min(Comparator.comparing((Integer index) ->
                                result.points().get(index).diagnosis().isPresent())
                        .thenComparingDouble(this::distance));
        Optional<Integer> halted = all.stream()
                .filter(index -> result.points()
                        .get(index)
                        .effort()
                        .filter(effort -> effort.halted().isPresent())
                        .isPresent())
                .findFirst();
        return Stream.concat(nearest.stream(), halted.stream())
                .distinct()
                .sorted()
                .toList();
    }

    public PlotData gather(List<Integer> points, Monitor monitor) {
        Map<String, Double> overrides =
                result.points().isEmpty() ? options.parameters() : Plan.overrides(options, result, 0);
        Experiment experiment = result.experiment()
                .map(name -> model.experiment(name, overrides, false))
                .orElse(Options.defaults().overrides());
        Precision goal = Settings.of(experiment, options).goal();
        List<PointDetail> details = new ArrayList<>();
        for (int point : points) {
            new CloserLook(result, point, model.bind(Plan.overrides(options, result, point)), monitor)
                    .detail()
                    .ifPresent(details::add);
        }
        Map<String, PlotData.Parameter> parameters = new HashMap<>();
        Map<String, Double> inFile = model.parameters();
        for (Parameter each : Elements.children(model.network(), Parameter.class)) {
            String name = References.normal(each.getName());
            parameters.put(name, new PlotData.Parameter(inFile.get(name), Objects.toString(each.getDescription(), "")));
        }
        return new PlotData(
                result,
                Objects.toString(model.network().getDescription(), ""),
                experiment.description(),
                parameters,
                goal.relative(),
                goal.absolute(),
                details);
    }

    private double distance(int index) {
        Map<String, Double> values = result.points().get(index).parameters();
        Map<String, Double> inFile = model.parameters();
        return result.swept().stream()
                .filter(name -> !values.get(name).equals(inFile.get(name)))
                .mapToDouble(name -> Math.abs(values.get(name) - inFile.get(name)))
                .sum();
    }
}
