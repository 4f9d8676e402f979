package org.queuewright.model.internal.bind;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.scenario.Fork;
import org.queuewright.core.scenario.Join;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Router;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.Routing.Rule;
import org.queuewright.core.scenario.Sink;
import org.queuewright.core.scenario.Source;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.WhenFull;
import org.queuewright.model.Drawing;
import org.queuewright.model.Elements;
import org.queuewright.model.internal.xml.Problems;
import org.queuewright.model.qnet.Element;
import org.queuewright.model.qnet.QnetPackage;
import org.queuewright.model.qnet.QnetPackage.Literals;
import org.queuewright.model.qnet.Route;
import org.queuewright.model.qnet.RoutingNode;
import org.queuewright.model.qnet.Station;

/** Binds each node's own attributes, and adds its place to the draft. */
final class NodeBinder {
    private final Draft draft;
    private final Values values;
    private final Problems problems;
    private final Distributions distributions;

    NodeBinder(Draft draft, Distributions distributions) {
        this.draft = draft;
        this.distributions = distributions;
        values = draft.values();
        problems = draft.problems();
    }

    void bind(int index) {
        org.queuewright.model.qnet.Node element = draft.nodes().elements().get(index);
        values.read(element, Literals.NODE__X, Drawing::coordinate);
        values.read(element, Literals.NODE__Y, Drawing::coordinate);
        int errors = problems.errors();
        Node node = node(element, draft.nodes().name(index));
        int copies = element instanceof Station ? values.count(element, Literals.STATION__COPIES, Range.COPIES, 1) : 1;
        Place place = new Place(index, element, node, copies);
        if (problems.errors() > errors || draft.nodes().find(node.name()).orElse(-1) != index) {
            place.markFaulty();
        }
        draft.places().add(place);
    }

    private Node node(org.queuewright.model.qnet.Node element, String name) {
        if (!(element instanceof RoutingNode routed)) {
            // Its links take the number up; a fault in it is the fork's, even if it has none.
            if (element.eClass() == Literals.FORK) {
                distributions.count(element, Literals.FORK__TASKS, Range.POPULATION);
            }
            return element.eClass() == Literals.FORK ? new Fork(name) : new Sink(name);
        }
        Routing routing = routing(routed);
        return switch (element.eClass().getClassifierID()) {
            case QnetPackage.SOURCE -> source(routed, name, routing);
            case QnetPackage.STATION -> new StationBinder(draft, distributions, (Station) element).bind(name, routing);
            case QnetPackage.SQN_NODE -> sqnNode(routed, name, routing);
            case QnetPackage.JOIN ->
                new Join(
                        name, routing, values.count(element, Literals.JOIN__QUORUM, Range.ONE_OR_MORE, Node.UNLIMITED));
            case QnetPackage.ROUTER -> new Router(name, routing);
            default -> throw new IllegalStateException("No binding for " + Values.tag(element));
        };
    }

    private Routing routing(RoutingNode element) {
        Routing routing = routing(
                element, Literals.ROUTING_NODE__ROUTING, Literals.ROUTING_NODE__TIES, Literals.ROUTING_NODE__CHOICES);
        if (routing.rule() == Rule.ALL && element.eClass() != Literals.SQN_NODE) {
            problems.error(
                    element,
                    Literals.ROUTING_NODE__ROUTING,
                    "routing 'all' is for SQN nodes only; a <fork> sends a task down every link");
        }
        return routing.withClasses(new ByClass(draft)
                .each(
                        Elements.children(element, Route.class),
                        Literals.ROUTE__JOB_CLASS,
                        route -> routing(
                                route, Literals.ROUTE__ROUTING, Literals.ROUTE__TIES, Literals.ROUTE__CHOICES)));
    }

    private Routing routing(
            Element element, EAttribute ruleFeature, EAttribute tiesFeature, EAttribute choicesFeature) {
        int errors = problems.errors();
        Rule rule = values.keyword(element, ruleFeature, Rule.RANDOM);
        Routing.Ties ties = values.keyword(element, tiesFeature, Routing.Ties.FIRST);
        int choices = values.count(element, choicesFeature, Range.ONE_OR_MORE, Node.UNLIMITED);
        if (!rule.compares() && problems.errors() == errors) {
            Stream.of(tiesFeature, choicesFeature)
                    .filter(element::eIsSet)
                    .forEach(feature -> problems.warning(
                            element,
                            feature,
                            "'" + feature.getName()
                                    + "' has no effect unless the routing compares nodes, as 'shortestQueue' does"));
        }
        return new Routing(rule, ties).withChoices(rule.compares() ? choices : Node.UNLIMITED);
    }

    private Source source(RoutingNode element, String name, Routing routing) {
        OptionalInt named = draft.classNames().resolve(element, Literals.SOURCE__JOB_CLASS);
        boolean implied = !element.eIsSet(Literals.SOURCE__JOB_CLASS);
        if (implied && draft.classCount() > 1) {
            problems.error(
                    element, Literals.SOURCE__JOB_CLASS, "<source> needs a 'class', since the model has several");
        } else if ((implied || named.isPresent()) && draft.isClosed(named.orElse(0))) {
            problems.error(
                    element,
                    Literals.SOURCE__JOB_CLASS,
                    "a source cannot create " + draft.jobs(named.orElse(0)) + ", which has a fixed population");
        }
        Distribution interarrival = distributions.required(element, Literals.SOURCE__INTERARRIVAL);
        if (interarrival.mean() == 0 && draft.network().getSlot() == null) {
            problems.error(
                    element,
                    Literals.SOURCE__INTERARRIVAL,
                    "every gap between arrivals is zero, so time would never advance; 'batch' brings jobs together");
        }
        Optional<Distribution> batch = distributions.count(element, Literals.SOURCE__BATCH, Range.BATCH);
        return new Source(name, routing, named.orElse(0), interarrival, batch.orElse(Source.SINGLY));
    }

    private SqnNode sqnNode(RoutingNode element, String name, Routing routing) {
        return new SqnNode(
                name,
                routing,
                distributions.required(element, Literals.SQN_NODE__SERVICE),
                values.count(element, Literals.SQN_NODE__BIN_CAPACITY, Range.ONE_OR_MORE, Node.UNLIMITED),
                values.keyword(element, Literals.SQN_NODE__WHEN_FULL, WhenFull.DROP));
    }
}
