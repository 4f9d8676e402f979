package org.queuewright.study.random;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.result.Solution;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.Station;
import org.queuewright.model.InvalidModelException;
import org.queuewright.model.ModelFile;
import org.queuewright.study.Options;
import org.queuewright.study.internal.Plan;
import org.queuewright.study.internal.Point;
import org.queuewright.study.internal.Solving;

/** A random model for which theory is exact, or would be without some features. Its number fixes it. */
record RandomModel(int number, Shape shape, Set<Feature> features, String text) {
    private static final int ATTEMPTS = 2000;
    private static final int MOST_FEATURES = 4;
    /** Longer queues take long to simulate, and test nothing more. */
    private static final double MOST_PRESENT = 6;
    /** Of the highest rate. Rarer jobs make the whole run that much longer, and take the same ways through the engine. */
    private static final double RAREST = 0.05;

    /** The numbers take each shape and then each feature in turn, so that the easily solved cannot crowd out the rest. */
    static RandomModel numbered(int number) {
        SplittableRandom random = new SplittableRandom(number);
        List<Shape> shapes = List.of(Shape.values());
        List<Feature> all = List.of(Feature.values());
        // One feature beyond theory would hide the others from it, so those come only in their own turn.
        List<Feature> within = List.copyOf(EnumSet.complementOf(EnumSet.copyOf(Feature.BEYOND_THEORY)));
        int turn = number % (shapes.size() + all.size());
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Sketch sketch = new Sketch(random);
            Shape shape = turn < shapes.size() ? shapes.get(turn) : sketch.pick(shapes);
            Set<Feature> features = EnumSet.noneOf(Feature.class);
            if (turn >= shapes.size()) {
                features.add(all.get(turn - shapes.size()));
            }
            for (int wanted = sketch.count(features.size(), MOST_FEATURES); features.size() < wanted; ) {
                features.add(sketch.pick(within));
            }
            shape.layout.accept(sketch);
            Map<Boolean, List<Feature>> beyond =
                    features.stream().collect(Collectors.partitioningBy(Feature.BEYOND_THEORY::contains));
            Supplier<RandomModel> model = () -> new RandomModel(number, shape, features, sketch.network.xml(""));
            if (sketch.apply(beyond.get(false))
                    && model.get().solvable()
                    && sketch.apply(beyond.get(true))
                    && model.get().validPoint().isPresent()) {
                return model.get();
            }
        }
        throw new IllegalStateException("no solvable model has the number " + number);
    }

    ModelFile file() {
        return ModelFile.parse(text, Path.of("random-" + number + ".qnet"));
    }

    Point point() {
        return Plan.chosen(file(), Options.defaults()).point(0);
    }

    /** Valid and stable, with the number at each station known exactly for little work. */
    private boolean solvable() {
        return validPoint().filter(RandomModel::solvable).isPresent();
    }

    private Optional<Point> validPoint() {
        try {
            return Optional.of(point());
        } catch (InvalidModelException e) {
            return Optional.empty();
        }
    }

    private static boolean solvable(Point point) {
        Solution solution =
                Solving.quick().steadyState(point, point.keys(false)).solution();
        return !hasRareJobs(solution)
                && point.scenario().nodes().stream()
                        .filter(node -> node instanceof Station || node instanceof SqnNode)
                        .allMatch(node -> Solving.exact(solution, MeasureKey.of(node.name(), Measure.NUMBER_PRESENT))
                                .filter(present -> present.value() <= MOST_PRESENT && present.errorBound() < 1e-4)
                                .isPresent());
    }

    private static boolean hasRareJobs(Solution solution) {
        DoubleSummaryStatistics rates = solution.values().entrySet().stream()
                .filter(entry -> entry.getKey().measure() == Measure.ARRIVAL_RATE)
                .mapToDouble(entry -> entry.getValue().value())
                .filter(rate -> rate > 0)
                .summaryStatistics();
        return rates.getMin() < RAREST * rates.getMax();
    }

    @Override
    public String toString() {
        return "model " + number + ", " + shape + " with " + features + "\n" + text;
    }
}
