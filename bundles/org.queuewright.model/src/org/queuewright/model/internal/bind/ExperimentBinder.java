package org.queuewright.model.internal.bind;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.queuewright.core.experiment.Expectation;
import org.queuewright.core.experiment.Experiment;
import org.queuewright.core.measure.MeasureRequest;
import org.queuewright.model.Elements;
import org.queuewright.model.Limits;
import org.queuewright.model.internal.syntax.Names;
import org.queuewright.model.internal.syntax.Numbers;
import org.queuewright.model.internal.syntax.SweepParser;
import org.queuewright.model.internal.xml.Problems;
import org.queuewright.model.qnet.Expect;
import org.queuewright.model.qnet.QnetPackage.Literals;
import org.queuewright.model.qnet.Sweep;

/** Binds one experiment: its settings, its grid and what it expects. */
final class ExperimentBinder {
    private final Draft draft;
    private final Problems problems;
    private final Parameters parameters;
    private final org.queuewright.model.qnet.Experiment element;
    private final Set<String> swept;
    private final Values values;

    ExperimentBinder(Draft draft, Parameters parameters, org.queuewright.model.qnet.Experiment element) {
        this.draft = draft;
        this.parameters = parameters;
        this.element = element;
        problems = draft.problems();
        swept = Elements.children(element, Sweep.class).stream()
                .map(sweep -> Names.normal(sweep.getParameter()))
                .collect(Collectors.toSet());
        values = new Values(this::unswept, problems);
    }

    /** Settings and bounds are evaluated once for the whole grid, so a swept value would silently be the wrong one. */
    private double unswept(String name) {
        double value = parameters.value(name);
        Optional<String> dependence = parameters.dependence(name, swept);
        if (dependence.isPresent()) {
            throw new IllegalArgumentException("it is the same for every point, so it cannot depend on "
                    + Names.quote(dependence.get()) + ", which this experiment sweeps");
        }
        return value;
    }

    Experiment bind(Consumer<org.queuewright.model.qnet.Experiment> check) {
        OptionalDouble horizon = values.number(element, Literals.EXPERIMENT__HORIZON, Range.POSITIVE);
        OptionalDouble tolerance = values.number(element, Literals.EXPERIMENT__TOLERANCE, Range.SHARE);
        ExpectBinder expects =
                new ExpectBinder(draft, values, parameters::value, element.getHorizon() != null, tolerance);
        List<Expectation> expectations = Elements.children(element, Expect.class).stream()
                .flatMap(expect -> expects.bind(expect).stream())
                .toList();
        if (swept.isEmpty()) {
            check.accept(element);
        }
        return new Experiment(
                Names.normal(element.getName()),
                Names.normal(element.getDescription()),
                horizon,
                warmup(horizon),
                values.number(element, Literals.EXPERIMENT__REPLICATIONS, Range.POSITIVE_COUNT).stream()
                        .mapToInt(count -> (int) count)
                        .findFirst(),
                values.number(element, Literals.EXPERIMENT__PRECISION, Range.SHARE),
                values.number(element, Literals.EXPERIMENT__ABSOLUTE, Range.POSITIVE),
                values.number(element, Literals.EXPERIMENT__CONFIDENCE, Range.SHARE),
                tolerance,
                seed(),
                values.read(element, Literals.EXPERIMENT__MEASURES, ExperimentBinder::measures)
                        .orElse(List.of()),
                sweeps(),
                expectations);
    }

    private static List<MeasureRequest> measures(String text) {
        String list = Names.normal(text);
        if (list.length() > Limits.MEASURES_CHARACTERS) {
            throw new IllegalArgumentException(
                    "the list is longer than the limit of " + Limits.MEASURES_CHARACTERS + " characters");
        }
        return MeasureRequest.parse(list);
    }

    private OptionalDouble warmup(OptionalDouble horizon) {
        OptionalDouble warmup = values.number(element, Literals.EXPERIMENT__WARMUP, Range.NOT_NEGATIVE);
        if (warmup.isPresent() && element.getHorizon() == null) {
            problems.error(
                    element,
                    Literals.EXPERIMENT__WARMUP,
                    "'warmup' needs a 'horizon'; a steady-state run finds its own warm-up");
        } else if (warmup.orElse(0) >= horizon.orElse(Double.POSITIVE_INFINITY)) {
            problems.error(element, Literals.EXPERIMENT__WARMUP, "the warm-up must end before the horizon");
        }
        return warmup;
    }

    private OptionalLong seed() {
        // A double cannot hold every seed, so plain digits are read exactly.
        String text = Names.normal(element.getSeed());
        if (text.matches("-?\\d{1,19}") && new BigInteger(text).bitLength() < Long.SIZE) {
            return OptionalLong.of(Long.parseLong(text));
        }
        return values.number(element, Literals.EXPERIMENT__SEED, Range.SEED).stream()
                .mapToLong(seed -> (long) seed)
                .findFirst();
    }

    private List<org.queuewright.core.experiment.Sweep> sweeps() {
        List<org.queuewright.core.experiment.Sweep> sweeps = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        long points = 1;
        for (Sweep sweep : Elements.children(element, Sweep.class)) {
            if (problems.errors() > Limits.PROBLEMS) {
                break;
            }
            values.require(sweep, Literals.SWEEP__PARAMETER);
            values.require(sweep, Literals.SWEEP__VALUES);
            int index = parameters
                    .directory()
                    .resolve(sweep, Literals.SWEEP__PARAMETER)
                    .orElse(-1);
            List<Double> list = values.read(
                            sweep, Literals.SWEEP__VALUES, text -> SweepParser.parse(text, values.scope()))
                    .orElse(List.of());
            if (index < 0 || list.isEmpty()) {
                continue;
            }
            String name = parameters.directory().name(index);
            points *= list.size();
            if (!seen.add(index)) {
                problems.error(sweep, Literals.SWEEP__PARAMETER, "this experiment already sweeps " + Names.quote(name));
            } else if (points > Limits.SWEEP_POINTS) {
                problems.error(
                        sweep,
                        Literals.SWEEP__VALUES,
                        "the grid has more points than the limit of " + Numbers.count(Limits.SWEEP_POINTS));
                break;
            }
            sweeps.add(new org.queuewright.core.experiment.Sweep(name, list));
        }
        return sweeps;
    }
}
