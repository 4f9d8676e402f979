package org.queuewright.model.internal.bind;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.queuewright.core.experiment.Experiment;
import org.queuewright.core.experiment.Sweep;
import org.queuewright.model.Elements;
import org.queuewright.model.Problem;
import org.queuewright.model.internal.syntax.Names;
import org.queuewright.model.internal.syntax.Numbers;
import org.queuewright.model.internal.xml.ModelReader.Document;
import org.queuewright.model.qnet.Element;

/** Binds points of the experiments' grids, to find the errors that only a swept value brings. */
public final class SweepTrial {
    /** Elements, nodes and links to bind in all. A count and not a time, so that the findings are repeatable. */
    private static final long BUDGET = 200_000;

    private final Document document;
    private final List<Problem> errors = new ArrayList<>();
    private final Set<Spot> reported = new HashSet<>();

    private record Spot(Element element, EAttribute feature) {}

    private SweepTrial(Document document) {
        this.document = document;
    }

    /** For each attribute, the error at the first point that has one. */
    public static List<Problem> errors(Document document, List<Experiment> experiments) {
        SweepTrial trial = new SweepTrial(document);
        List<org.queuewright.model.qnet.Experiment> elements =
                Elements.children(document.network(), org.queuewright.model.qnet.Experiment.class);
        long swept =
                experiments.stream().filter(each -> !each.sweeps().isEmpty()).count();
        long spent = 0;
        for (int i = 0; i < experiments.size() && spent < 10 * BUDGET; i++) {
            if (!experiments.get(i).sweeps().isEmpty()) {
                spent += trial.tryGrid(elements.get(i), experiments.get(i), BUDGET / swept);
            }
        }
        return trial.errors;
    }

    /** Tells under which values a problem arose. */
    public static Problem with(Problem problem, Map<String, Double> overrides, String where) {
        if (overrides.isEmpty() || problem.line() == 0) {
            return problem;
        }
        String values = overrides.entrySet().stream()
                .map(entry -> entry.getKey() + " = " + Numbers.show(entry.getValue()))
                .collect(Collectors.joining(", "));
        return problem.withMessage(problem.message() + " (with " + values + where + ")");
    }

    /** The ends of the grid always, and as many evenly spread points between them as the budget allows. */
    private long tryGrid(org.queuewright.model.qnet.Experiment element, Experiment experiment, long budget) {
        int last = experiment.sweeps().stream()
                        .mapToInt(sweep -> sweep.values().size())
                        .reduce(1, (a, b) -> a * b)
                - 1;
        long cost = tryPoint(element, experiment, 0);
        cost = last == 0 ? cost : Math.max(cost, tryPoint(element, experiment, last));
        long steps = Math.max(1, Math.min(last, budget / cost));
        long spent = 2 * cost;
        for (long step = 1; step < steps && spent < 2 * budget + 2 * cost; step++) {
            spent += tryPoint(element, experiment, (int) (step * last / steps));
        }
        return spent;
    }

    private long tryPoint(org.queuewright.model.qnet.Experiment element, Experiment experiment, int index) {
        Map<String, Double> point = new LinkedHashMap<>();
        experiment.sweeps().forEach(sweep -> point.put(sweep.parameter(), 0.0));
        int rest = index;
        for (int i = experiment.sweeps().size() - 1; i >= 0; i--) {
            Sweep sweep = experiment.sweeps().get(i);
            point.put(
                    sweep.parameter(), sweep.values().get(rest % sweep.values().size()));
            rest /= sweep.values().size();
        }
        Binding binding = new Binding(document, point);
        binding.checkExpectations(element);
        for (Problem problem : binding.problems()) {
            if (problem.isError() && reported.add(new Spot(problem.element(), problem.feature()))) {
                errors.add(with(problem, point, " in experiment " + Names.quote(experiment.name())));
            }
        }
        return document.network().getElements().size()
                + element.getParts().size()
                + binding.scenario()
                        .map(bound -> (bound.nodes().size() + bound.links().size()) / 4)
                        .orElse(0);
    }
}
