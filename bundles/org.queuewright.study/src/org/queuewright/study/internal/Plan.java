package org.queuewright.study.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.queuewright.core.experiment.Experiment;
import org.queuewright.core.experiment.Sweep;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.StudyResult;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.model.Limits;
import org.queuewright.model.ModelFile;
import org.queuewright.simulation.Engines;
import org.queuewright.simulation.Footprint;
import org.queuewright.simulation.MarkovEngines;
import org.queuewright.study.InvalidOptionException;
import org.queuewright.study.Options;
import org.queuewright.study.Progress;

/** The points of one experiment under the options. They are bound when needed, so a large sweep takes little memory. */
public final class Plan {
    /** Stands for an experiment that says nothing. */
    private static final Experiment NONE = Options.defaults().overrides();

    /** A figure with its checks takes so many times the memory of an estimate. */
    private static final double VERDICT_WEIGHT = 2;

    private final ModelFile model;
    private final Options options;
    private final Optional<String> experiment;
    private final List<Sweep> sweeps;
    private final long seed;
    private final int size;
    private final boolean verifying;
    private StudyResult heading;

    private Plan(ModelFile model, Options options, Optional<String> experiment, boolean verifying, List<Sweep> outer) {
        this.verifying = verifying;
        this.model = model;
        this.options = options;
        this.experiment = experiment;
        Stream.concat(
                        options.parameters().keySet().stream(),
                        Stream.concat(outer.stream(), options.overrides().sweeps().stream())
                                .map(Sweep::parameter))
                .forEach(name -> requireKnown(
                        "parameter", name, List.copyOf(model.parameters().keySet())));
        Experiment file = experimentAt(options.parameters(), false);
        Map<String, Sweep> byParameter = new LinkedHashMap<>();
        Stream.of(outer, file.sweeps(), options.overrides().sweeps(), outer)
                .flatMap(List::stream)
                .filter(sweep -> !options.parameters().containsKey(sweep.parameter()))
                .forEach(sweep -> byParameter.put(sweep.parameter(), sweep));
        sweeps = List.copyOf(byParameter.values());
        seed = options.overrides().seed().orElse(file.seed().orElse(Options.DEFAULT_SEED));
        double points =
                sweeps.stream().mapToDouble(sweep -> sweep.values().size()).reduce(1, (a, b) -> a * b);
        if (points > Limits.SWEEP_POINTS) {
            throw new InvalidOptionException(
                    "the sweeps make " + Figures.plain(points, 15) + " points, and the most is " + Limits.SWEEP_POINTS);
        }
        size = (int) points;
        // An error at the last point must not wait for the others to be simulated.
        double figures = 0;
        for (int index = 0; index < size; index++) {
            Point point = point(index);
            point.checkEngine(verifying);
            figures += point.figures();
            requireRoom(point.scenario(), figures, index + 1);
        }
    }

    private void requireRoom(Scenario scenario, double figures, int points) {
        double weight = verifying ? VERDICT_WEIGHT : 1;
        if (Footprint.of(scenario, weight * figures, 0).shortage(0).isPresent()) {
            double all = Math.rint(figures / points * size);
            throw new InvalidOptionException(String.format(
                    Locale.ROOT,
                    "a result of about %,.0f figures, for %,d nodes and %,d links, needs %s. %s, or ask for fewer points, nodes, classes or measures",
                    all,
                    scenario.nodes().size(),
                    scenario.links().size(),
                    Footprint.of(scenario, weight * all, 0).shortage(0).orElseThrow(),
                    Footprint.ADVICE));
        }
    }

    /** The experiment that the options name, or else the file's first, or none. */
    public static Plan chosen(ModelFile model, Options options) {
        return new Plan(model, options, names(model, options).get(0), false, List.of());
    }

    /** The experiment that the options name, or else all of the file's, or one plan without. */
    public static List<Plan> all(ModelFile model, Options options) {
        return names(model, options).stream()
                .map(name -> new Plan(model, options, name, true, List.of()))
                .toList();
    }

    /** The first of {@link #all} that expects something, with one more sweep, which varies slowest. */
    public static Plan minimizing(ModelFile model, Options options, Sweep sweep) {
        String parameter = sweep.parameter();
        if (sweep.values().isEmpty()) {
            throw new InvalidOptionException("there are no values of " + parameter + " to try");
        }
        if (options.parameters().containsKey(parameter)
                || options.overrides().sweeps().stream()
                        .anyMatch(other -> other.parameter().equals(parameter))) {
            throw new InvalidOptionException(
                    "the parameter " + parameter + " cannot be both minimized and set or swept");
        }
        List<Optional<String>> names = names(model, options);
        Optional<String> expecting = model.experiments().stream()
                .filter(each -> !each.expectations().isEmpty() && names.contains(Optional.of(each.name())))
                .map(Experiment::name)
                .findFirst();
        if (expecting.isEmpty()) {
            throw new InvalidOptionException(
                    options.experiment().map(name -> "the experiment " + name).orElse("the model")
                            + " has no <expect>, so there is nothing to meet; add one such as <expect measure=\"responseTime\" atMost=\"5\"/>");
        }
        return new Plan(model, options, expecting, true, List.of(sweep));
    }

    /** The parameters that were set or swept at a point of a result. */
    public static Map<String, Double> overrides(Options options, StudyResult result, int point) {
        Map<String, Double> overrides = new LinkedHashMap<>(options.parameters());
        result.swept()
                .forEach(name -> overrides.put(
                        name, result.points().get(point).parameters().get(name)));
        return overrides;
    }

    public int size() {
        return size;
    }

    /** The parameters that are set or swept at a point. The last sweep varies fastest. */
    public Map<String, Double> overrides(int index) {
        Map<String, Double> overrides = new LinkedHashMap<>(options.parameters());
        int stride = size;
        for (Sweep sweep : sweeps) {
            stride /= sweep.values().size();
            overrides.put(
                    sweep.parameter(),
                    sweep.values().get(index / stride % sweep.values().size()));
        }
        return overrides;
    }

    public Point point(int index) {
        Map<String, Double> overrides = overrides(index);
        Scenario scenario = model.bind(overrides);
        Settings settings = Settings.of(experimentAt(overrides, verifying), options);
        return new Point(scenario, verifying ? settings : settings.withExpectedMeasures(), seed, engines());
    }

    private Engines engines() {
        return switch (options.engine()) {
            case AUTO -> MarkovEngines.WHERE_QUICKER;
            case EVENT -> Engines.EVENT;
            case MARKOV -> MarkovEngines.WHERE_POSSIBLE;
        };
    }

    public StudyResult result(List<PointResult> points, boolean cancelled) {
        Point first = point(0);
        Scenario scenario = first.scenario();
        return new StudyResult(
                modelName(),
                scenario.name(),
                scenario.timeUnit(),
                experiment,
                seed,
                first.settings().asked().confidence(),
                sweeps.stream().map(Sweep::parameter).toList(),
                points,
                cancelled);
    }

    public Progress progress(int index, double fraction, PointResult soFar) {
        if (heading == null) {
            heading = result(List.of(), false);
        }
        return new Progress(heading, index, size, fraction, soFar);
    }

    private String modelName() {
        return model.path() == null ? "model" : model.path().toString();
    }

    private Experiment experimentAt(Map<String, Double> overrides, boolean checked) {
        return experiment
                .map(name -> model.experiment(name, overrides, checked))
                .orElse(NONE);
    }

    private static List<Optional<String>> names(ModelFile model, Options options) {
        List<String> names = model.experiments().stream().map(Experiment::name).toList();
        options.experiment().ifPresent(name -> requireKnown("experiment", name, names));
        List<Optional<String>> chosen = new ArrayList<>();
        if (options.experiment().isPresent() || names.isEmpty()) {
            chosen.add(options.experiment());
        } else {
            names.forEach(name -> chosen.add(Optional.of(name)));
        }
        return chosen;
    }

    private static void requireKnown(String kind, String name, List<String> known) {
        if (!known.contains(name)) {
            throw new InvalidOptionException("the model has no " + kind + " named '" + name + "'; it has "
                    + (known.isEmpty() ? "none" : String.join(", ", known)));
        }
    }
}
