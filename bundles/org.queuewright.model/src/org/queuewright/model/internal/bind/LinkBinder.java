package org.queuewright.model.internal.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EAttribute;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.scenario.Fork;
import org.queuewright.core.scenario.Link.Trigger;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.Routing.Rule;
import org.queuewright.core.scenario.Sink;
import org.queuewright.core.scenario.Source;
import org.queuewright.core.scenario.Station;
import org.queuewright.model.Drawing;
import org.queuewright.model.Elements;
import org.queuewright.model.Keywords;
import org.queuewright.model.internal.syntax.Names;
import org.queuewright.model.internal.xml.Problems;
import org.queuewright.model.qnet.Balk;
import org.queuewright.model.qnet.Link;
import org.queuewright.model.qnet.QnetPackage.Literals;
import org.queuewright.model.qnet.Queue;

/** Binds the links, and checks each against the nodes at its ends. */
final class LinkBinder {
    private final Draft draft;
    private final Values values;
    private final Distributions distributions;
    private final Problems problems;
    private final List<Place> withFaultyLink = new ArrayList<>();
    private boolean allFromKnown = true;

    LinkBinder(Draft draft, Distributions distributions) {
        this.distributions = distributions;
        this.draft = draft;
        values = draft.values();
        problems = draft.problems();
    }

    void bind() {
        Elements.children(draft.network(), Link.class).forEach(this::bind);
        withFaultyLink.forEach(Place::markFaulty);
        if (!allFromKnown) {
            // The link whose start is unknown was most likely meant for one of these.
            draft.places().stream().filter(place -> place.outgoing().isEmpty()).forEach(Place::markFaulty);
        }
    }

    private void bind(Link link) {
        values.read(link, Literals.LINK__BENDPOINTS, Drawing::points);
        int errors = problems.errors();
        Place from = end(link, Literals.LINK__FROM);
        Place to = end(link, Literals.LINK__TO);
        OptionalDouble probability = values.number(link, Literals.LINK__PROBABILITY, Range.PROBABILITY).stream()
                .map(value -> Math.max(0, Math.min(1, value)))
                .findFirst();
        Way way = new Way(
                link,
                from,
                to,
                probability,
                draft.classNames().resolve(link, Literals.LINK__JOB_CLASS),
                draft.classNames().resolve(link, Literals.LINK__BECOMES),
                values.keyword(link, Literals.LINK__ON, Trigger.DONE),
                values.count(link, Literals.LINK__WEIGHT, Range.COUNT, 1),
                tasks(link, from));
        if (to != null && to.node() instanceof Source) {
            problems.error(link, Literals.LINK__TO, "a link cannot lead into " + to);
        }
        if (from == null) {
            allFromKnown = false;
            return;
        }
        if (from.node() instanceof Sink) {
            problems.error(link, Literals.LINK__FROM, "a link cannot lead out of " + from);
        } else if (!from.faulty()) {
            checkAgainstStart(way);
        }
        if (problems.errors() > errors) {
            withFaultyLink.add(from);
        }
        // Jobs are still followed along a link whose only fault is its probability, to find the problems behind it.
        if (to != null
                && !(to.node() instanceof Source || from.node() instanceof Sink)
                && way.jobClass().isPresent() == (link.getJobClass() != null)
                && way.becomes().isPresent() == (link.getBecomes() != null)) {
            from.outgoing().add(way);
            to.incoming().add(way);
            draft.ways().add(way);
        }
    }

    private Distribution tasks(Link link, Place from) {
        return distributions
                .count(link, Literals.LINK__TASKS, Range.POPULATION)
                .or(() -> from != null && from.node() instanceof Fork && !from.faulty()
                        ? distributions.count(from.element(), Literals.FORK__TASKS, Range.POPULATION)
                        : Optional.empty())
                .orElse(Source.SINGLY);
    }

    /** Null, and reported, if the link names no node. */
    private Place end(Link link, EAttribute feature) {
        values.require(link, feature);
        Optional<CopyName> end = CopyName.resolve(link, feature, draft);
        if (end.isPresent() && end.get().copy() > 0) {
            problems.error(
                    link,
                    feature,
                    "a link cannot single out a copy; name "
                            + Names.quote(end.get().place().node().name()) + ", which stands for all of them");
        }
        return end.map(CopyName::place).orElse(null);
    }

    private void checkAgainstStart(Way way) {
        Place from = way.from();
        Link link = way.element();
        Routing routing = from.node().routing();
        List<Rule> rules = way.jobClass().isPresent()
                ? List.of(routing.forClass(way.jobClass().getAsInt()).rule())
                : routing.variants().map(Routing::rule).toList();
        Rule rule = rules.get(0);
        boolean forks = from.node() instanceof Fork;
        if (!forks) {
            values.refuse(link, Literals.LINK__TASKS, "is for links from a fork");
        }
        if (way.on() != Trigger.DONE || !rules.contains(Rule.WEIGHTED_ROUND_ROBIN)) {
            values.refuse(link, Literals.LINK__WEIGHT, "would be ignored: it is for routing by 'weightedRoundRobin'");
        }
        if (way.on() == Trigger.OVERFLOW
                && !(from.dropsWhenFull() && statesCapacity(from))
                && Elements.children(from.element(), Balk.class).isEmpty()) {
            problems.error(
                    link,
                    Literals.LINK__ON,
                    "nothing overflows from " + from
                            + "; an overflow link starts at a node that has a capacity and drops when full");
        } else if (way.on() == Trigger.ABANDON
                && !(from.node() instanceof Station station && station.queue().hasPatience())) {
            problems.error(
                    link,
                    Literals.LINK__ON,
                    "no job gives up at " + from + "; an abandon link starts at a station whose queue has 'patience'");
        } else if (way.on() == Trigger.DONE
                && link.getProbability() != null
                && !forks
                && !rules.contains(Rule.RANDOM)) {
            problems.error(
                    link,
                    Literals.LINK__PROBABILITY,
                    "the probability would be ignored: " + from
                            + (rule == Rule.ALL
                                    ? " sends down every link"
                                    : " routes by '" + Keywords.spelling(rule) + "'"));
        }
    }

    /** A capacity that is given but infinite may be one point of a sweep, so its overflow link is no mistake. */
    private static boolean statesCapacity(Place place) {
        if (place.element() instanceof org.queuewright.model.qnet.SqnNode sqn) {
            return sqn.getBinCapacity() != null;
        }
        return Elements.children(place.element(), Queue.class).stream().anyMatch(queue -> queue.getCapacity() != null);
    }
}
