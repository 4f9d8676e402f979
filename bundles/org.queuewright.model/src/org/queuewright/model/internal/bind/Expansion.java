package org.queuewright.model.internal.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.queuewright.core.scenario.Fork;
import org.queuewright.core.scenario.JobClass;
import org.queuewright.core.scenario.Link;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Region;
import org.queuewright.core.scenario.Station;
import org.queuewright.model.Limits;
import org.queuewright.model.internal.bind.Draft.BoundClass;
import org.queuewright.model.internal.syntax.Names;
import org.queuewright.model.internal.syntax.Numbers;
import org.queuewright.model.qnet.Element;
import org.queuewright.model.qnet.QnetPackage.Literals;

/** Expands copies: a place gives a node for each, and a link gives one for each pair. */
final class Expansion {
    private final Draft draft;
    /** For each place, the index of its first node; one more entry holds the total. */
    private final long[] first;

    Expansion(Draft draft) {
        this.draft = draft;
        first = new long[draft.places().size() + 1];
        for (Place place : draft.places()) {
            first[place.index() + 1] = first[place.index()] + place.copies();
        }
    }

    /** Reports what would go wrong, without building anything. */
    void check() {
        long links = 0;
        long groups = 0;
        for (Place place : draft.places()) {
            reportCrossing(place.element(), first[place.index()], place.copies(), Limits.NODES, "nodes");
            groups += place.node() instanceof Station station
                    ? (long) place.copies() * station.groups().size()
                    : 0;
            CopyName.numbered(place.node().name(), draft)
                    .filter(copy -> copy.missing().isEmpty()
                            && copy.name().equals(place.node().name()))
                    .ifPresent(copy -> draft.problems()
                            .error(
                                    place.element(),
                                    Literals.NAMED_ELEMENT__NAME,
                                    "the name " + Names.quote(copy.name()) + " is taken by a copy of " + copy.place()));
        }
        for (Way way : draft.ways()) {
            long pairs = (long) way.from().copies() * way.to().copies();
            reportCrossing(way.element(), links, pairs, Limits.LINKS, "links");
            links += pairs;
        }
        if (draft.problems().errors() == 0) {
            long size = (first[draft.places().size()] + groups + links) * draft.classCount();
            reportCrossing(
                    draft.network(), 0, size, Limits.CLASS_PLACES, "pairs of a class and a node, server or link");
        }
    }

    private void reportCrossing(Element element, long before, long added, int limit, String what) {
        if (before <= limit && before + added > limit) {
            draft.problems()
                    .error(
                            element,
                            null,
                            "with its copies, the model has more " + what + " than the limit of "
                                    + Numbers.count(limit));
        }
    }

    List<JobClass> classes() {
        List<JobClass> classes = new ArrayList<>();
        for (BoundClass bound : draft.classes()) {
            classes.add(new JobClass(
                    draft.classNames().name(classes.size()),
                    bound.priority(),
                    bound.start()
                            .map(start -> new JobClass.Population(
                                    bound.population(), index(start.place(), Math.max(1, start.copy()))))));
        }
        return classes;
    }

    List<Node> nodes() {
        List<Node> nodes = new ArrayList<>();
        for (Place place : draft.places()) {
            for (int copy = 1; copy <= place.copies(); copy++) {
                nodes.add(place.node() instanceof Station station ? station.withName(place.name(copy)) : place.node());
            }
        }
        for (Draft.BoundRegion region : draft.regions()) {
            List<Integer> members = region.members().stream()
                    .flatMap(place -> IntStream.rangeClosed(1, place.copies()).mapToObj(copy -> index(place, copy)))
                    .toList();
            nodes.add(new Region(
                    region.bound().name(),
                    members,
                    region.bound().capacity(),
                    region.bound().limits()));
        }
        return nodes;
    }

    List<Link> links() {
        List<Link> links = new ArrayList<>();
        for (Way way : draft.ways()) {
            OptionalDouble share = way.probability().stream()
                    .map(whole -> way.from().node() instanceof Fork
                            ? whole
                            : whole / way.to().copies())
                    .filter(each -> each < 1 || !(way.from().node() instanceof Fork))
                    .findFirst();
            for (int from = 1; from <= way.from().copies(); from++) {
                for (int to = 1; to <= way.to().copies(); to++) {
                    links.add(new Link(
                            index(way.from(), from),
                            index(way.to(), to),
                            share,
                            way.jobClass(),
                            way.becomes(),
                            way.on(),
                            way.weight(),
                            way.tasks()));
                }
            }
        }
        return links;
    }

    private int index(Place place, int copy) {
        return (int) first[place.index()] + copy - 1;
    }
}
