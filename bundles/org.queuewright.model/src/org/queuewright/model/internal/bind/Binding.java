package org.queuewright.model.internal.bind;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.queuewright.core.data.DataContext;
import org.queuewright.core.experiment.Experiment;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.model.Limits;
import org.queuewright.model.Problem;
import org.queuewright.model.internal.syntax.Names;
import org.queuewright.model.internal.syntax.Numbers;
import org.queuewright.model.internal.xml.ModelReader.Document;
import org.queuewright.model.internal.xml.Problems;
import org.queuewright.model.qnet.Network;
import org.queuewright.model.qnet.NetworkElement;
import org.queuewright.model.qnet.QnetPackage.Literals;
import org.queuewright.model.qnet.Station;

/**
 * A network under one set of parameter values. Validating and binding are one pass, so that nothing which passes the
 * check can fail to bind; the pass goes on after an error, to report all of them.
 */
public final class Binding {
    private final Problems problems;
    private final Parameters parameters;
    private final Draft draft;
    private final Scenario scenario;

    public Binding(Document document, Map<String, Double> overrides) {
        Network network = document.network();
        problems = new Problems(document.source());
        document.problems().forEach(problems::add);
        parameters = new Parameters(network, overrides, problems);
        draft = new Draft(network, new Values(parameters, problems));
        scenario = withinLimits() ? bind(document.source().file()) : null;
    }

    /** Empty when there are errors. */
    public Optional<Scenario> scenario() {
        return Optional.ofNullable(scenario);
    }

    /** What has been found so far: the experiments add theirs when they are asked for. */
    public List<Problem> problems() {
        return problems.list();
    }

    public Map<String, Double> parameters() {
        return parameters.asMap();
    }

    public List<Experiment> experiments() {
        ExpectCheck check = new ExpectCheck(draft, scenario());
        return experimentElements().stream()
                .map(element -> new ExperimentBinder(draft, parameters, element).bind(check::check))
                .toList();
    }

    /** Binds one experiment, so that the others add no problems. What it expects need not exist in the scenario. */
    public Optional<Experiment> experiment(String name) {
        return experimentElement(name)
                .map(element -> new ExperimentBinder(draft, parameters, element).bind(unchecked -> {}));
    }

    /** Checks that this scenario has the measures that the experiment of this name expects. */
    public void checkExpectations(String name) {
        experimentElement(name).ifPresent(this::checkExpectations);
    }

    private Optional<org.queuewright.model.qnet.Experiment> experimentElement(String name) {
        return experimentElements().stream()
                .filter(element -> Names.normal(element.getName()).equals(name))
                .findFirst();
    }

    private List<org.queuewright.model.qnet.Experiment> experimentElements() {
        if (draft.places().size() < draft.nodes().elements().size()) {
            return List.of();
        }
        var elements = new Directory<>(
                        draft.network(), org.queuewright.model.qnet.Experiment.class, "experiment", problems)
                .elements();
        if (elements.size() > Limits.EXPERIMENTS) {
            problems.error(
                    elements.get(Limits.EXPERIMENTS),
                    null,
                    "the model has more experiments than the limit of " + Limits.EXPERIMENTS);
            return List.of();
        }
        return elements;
    }

    /** Checks that this scenario, being a point of the experiment's sweep, has the measures that it expects. */
    public void checkExpectations(org.queuewright.model.qnet.Experiment experiment) {
        scenario().ifPresent(bound -> new ExpectCheck(draft, scenario()).check(experiment));
    }

    /** Tables by class are built and searched before copies are expanded, so their size is bounded first. */
    private boolean withinLimits() {
        if (draft.classCount() > Limits.CLASSES) {
            problems.error(
                    draft.classNames().elements().get(Limits.CLASSES),
                    null,
                    "the model has more classes than the limit of " + Numbers.count(Limits.CLASSES));
            return false;
        }
        long size = 0;
        for (NetworkElement element : draft.network().getElements()) {
            size += element instanceof Station station ? 1 + station.getParts().size() : 1;
        }
        if (size * draft.classCount() > Limits.CLASS_PLACES) {
            problems.error(
                    draft.network(),
                    null,
                    "the number of classes times the number of elements is above the limit of "
                            + Numbers.count(Limits.CLASS_PLACES));
            return false;
        }
        return true;
    }

    private Scenario bind(Path file) {
        Network network = draft.network();
        OptionalDouble slot = draft.values().number(network, Literals.NETWORK__SLOT, Range.POSITIVE);
        Path folder = file == null ? Path.of("") : file.resolveSibling("");
        Distributions distributions = new Distributions(draft.values(), new DataContext(folder, network.getTimeUnit()));
        NodeBinder nodes = new NodeBinder(draft, distributions);
        for (int index = 0; index < draft.nodes().elements().size(); index++) {
            nodes.bind(index);
        }
        new ClassBinder(draft).bind();
        new RegionBinder(draft).bind();
        new StartCheck(draft).check();
        new LinkBinder(draft, distributions).bind();
        new FlowCheck(draft).check();
        Expansion expansion = new Expansion(draft);
        expansion.check();
        if (problems.errors() > 0) {
            return null;
        }
        String name = Names.normal(network.getName());
        if (name.isEmpty() && file != null && file.getFileName() != null) {
            name = file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
        }
        return new Scenario(
                name,
                Names.normal(network.getTimeUnit()),
                slot,
                parameters.asMap(),
                expansion.classes(),
                expansion.nodes(),
                expansion.links());
    }
}
