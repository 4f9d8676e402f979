package org.queuewright.model.internal.bind;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuewright.core.scenario.Link.Trigger;
import org.queuewright.core.scenario.Sink;
import org.queuewright.core.scenario.Source;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.Station;
import org.queuewright.model.internal.xml.Problems;
import org.queuewright.model.qnet.QnetPackage.Literals;

/** Follows each class through the network: wherever it gets, it must be served and have a way on. */
final class FlowCheck {
    private final Draft draft;
    private final Problems problems;

    FlowCheck(Draft draft) {
        this.draft = draft;
        problems = draft.problems();
    }

    void check() {
        List<Visit> open = openStarts();
        List<Visit> closed = new ArrayList<>();
        for (int jobClass = 0; jobClass < draft.classes().size(); jobClass++) {
            int index = jobClass;
            draft.classes().get(index).start().ifPresent(start -> closed.add(new Visit(start.place(), index)));
        }
        for (Place place : draft.places()) {
            if (place.node() instanceof Station station) {
                station.initial()
                        .keySet()
                        .forEach(
                                jobClass -> (draft.isClosed(jobClass) ? closed : open).add(new Visit(place, jobClass)));
            }
        }
        List<Visit> starts = Stream.concat(open.stream(), closed.stream()).toList();
        Reach reach = new Reach(draft, starts, Reach::alongLinks);
        reach.visits().filter(visit -> !visit.place().faulty()).forEach(this::checkVisit);
        new RoutingCheck(draft).check(reach);
        new ForkCheck(draft).check(reach);
        new ClosedClassCheck(draft).check(open, closed);

        // After an error, these would mostly be its echo.
        if (problems.errors() > 0) {
            return;
        }
        if (starts.isEmpty()) {
            problems.error(
                    draft.network(),
                    null,
                    "nothing creates jobs; add a <source>, a closed <class>, or an <sqnNode> with no incoming link");
            return;
        }
        warnOfUnused(reach);
        warnOfStarved(starts, reach);
        warnOfTraps(new Reach(draft, open, Reach::alongLinks));
    }

    private List<Visit> openStarts() {
        List<Visit> starts = new ArrayList<>();
        boolean linksKnown = problems.errors() == 0;
        for (Place place : draft.places()) {
            if (place.node() instanceof Source source && !(place.faulty() && isClassInDoubt(place))) {
                starts.add(new Visit(place, source.jobClass()));
            } else if (place.node() instanceof SqnNode sqn && place.incoming().isEmpty()) {
                starts.add(new Visit(place, 0));
                if (draft.isClosed(0) && linksKnown) {
                    problems.error(
                            place.element(),
                            null,
                            place + " has no incoming link, so it produces in the first class, which must be open");
                }
                if (sqn.service().mean() == 0 && draft.network().getSlot() == null) {
                    problems.error(
                            place.element(),
                            Literals.SQN_NODE__SERVICE,
                            place + " always produces, and in no time, so time would never advance");
                }
            }
        }
        return starts;
    }

    private boolean isClassInDoubt(Place source) {
        String name = (String) source.element().eGet(Literals.SOURCE__JOB_CLASS);
        int jobClass = draft.classNames().find(name).orElse(draft.classCount() == 1 ? 0 : -1);
        return jobClass < 0 || draft.isClosed(jobClass);
    }

    private void checkVisit(Visit visit) {
        Place place = visit.place();
        String jobs = draft.jobs(visit.jobClass());
        if (place.node() instanceof Station station
                && station.groups().stream()
                        .noneMatch(
                                group -> group.service().get(visit.jobClass()).isPresent())) {
            problems.error(
                    place.element(), null, jobs + " reach " + place + ", but no server has a service time for them");
        }
        if (!(place.node() instanceof Sink)
                && !place.finishesProducts()
                && leavesInOwnClass(visit)
                && place.ways(visit.jobClass(), Trigger.DONE).isEmpty()) {
            problems.error(
                    place.element(),
                    null,
                    jobs + " have no way on from " + place + "; add a link to another node or to a sink");
        }
    }

    /** The product of an SQN node has the class of the part from its first bin. */
    private static boolean leavesInOwnClass(Visit visit) {
        if (!(visit.place().node() instanceof SqnNode)
                || visit.place().incoming().size() < 2) {
            return true;
        }
        Way first = visit.place().incoming().get(0);
        return first.becomes().isPresent()
                ? first.becomes().getAsInt() == visit.jobClass()
                : first.takes(visit.jobClass());
    }

    private void warnOfUnused(Reach reach) {
        for (Place place : draft.places()) {
            if (!reach.has(place)) {
                problems.warning(place.element(), null, "no job ever reaches " + place);
            }
        }
        Set<Integer> used = new HashSet<>();
        reach.visits().forEach(visit -> used.add(visit.jobClass()));
        for (int jobClass = 0; jobClass < draft.classes().size(); jobClass++) {
            if (!used.contains(jobClass)) {
                problems.warning(
                        draft.classes().get(jobClass).element(), null, "there are never any " + draft.jobs(jobClass));
            }
        }
    }

    /** Bins start empty, so an SQN node never starts if one is fed by nothing, or only by the node's own products. */
    private void warnOfStarved(List<Visit> starts, Reach reach) {
        Set<Way> fed = new HashSet<>();
        int[] fedBins = new int[draft.places().size()];
        Set<Place> working = new HashSet<>(starts.stream().map(Visit::place).toList());
        Deque<Place> pending = new ArrayDeque<>(working);
        while (!pending.isEmpty()) {
            for (Way way : pending.poll().outgoing()) {
                Place to = way.to();
                fed.add(way);
                boolean complete = ++fedBins[to.index()] == to.incoming().size();
                if ((complete || !(to.node() instanceof SqnNode)) && working.add(to)) {
                    pending.add(to);
                }
            }
        }
        for (Place place : draft.places()) {
            if (!working.contains(place) && fedBins[place.index()] > 0 && reach.has(place)) {
                Way dry = place.incoming().stream()
                        .filter(way -> !fed.contains(way))
                        .findFirst()
                        .orElseThrow();
                problems.warning(
                        place.element(), null, place + " can never start: no first part comes from " + dry.from());
            }
        }
    }

    /** Open jobs that can get to no exit pile up for ever. */
    private void warnOfTraps(Reach open) {
        List<Visit> exits = open.visits().filter(FlowCheck::isExit).toList();
        Reach leaving = new Reach(draft, exits, this::backwards);
        Set<Integer> warned = new HashSet<>();
        open.visits()
                .filter(visit -> !leaving.has(visit) && !(visit.place().node() instanceof Source))
                .filter(visit -> warned.add(visit.jobClass()))
                .forEach(visit -> problems.warning(
                        visit.place().element(),
                        null,
                        draft.jobs(visit.jobClass()) + " that reach " + visit.place()
                                + " can never leave the network: no route leads to a sink"));
    }

    private static boolean isExit(Visit visit) {
        Place place = visit.place();
        return place.node() instanceof Sink
                || place.node() instanceof SqnNode
                        && (place.finishesProducts() || place.incoming().size() > 1)
                || place.drops(visit.jobClass())
                || place.losesImpatient(visit.jobClass());
    }

    private Stream<Visit> backwards(Visit visit) {
        int after = visit.jobClass();
        return visit.place().incoming().stream()
                .filter(way -> way.probability().orElse(1) > 0 && way.becomes().orElse(after) == after)
                .flatMap(way -> (way.becomes().isEmpty() ? IntStream.of(after) : IntStream.range(0, draft.classCount()))
                        .filter(way::takes)
                        .mapToObj(before -> new Visit(way.from(), before)));
    }
}
