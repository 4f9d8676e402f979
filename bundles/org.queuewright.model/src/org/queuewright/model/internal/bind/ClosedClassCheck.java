package org.queuewright.model.internal.bind;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.queuewright.core.scenario.Fork;
import org.queuewright.core.scenario.Join;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Region;
import org.queuewright.core.scenario.Routing.Rule;
import org.queuewright.core.scenario.Sink;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.model.Elements;
import org.queuewright.model.internal.bind.Draft.BoundClass;
import org.queuewright.model.qnet.Balk;
import org.queuewright.model.qnet.QnetPackage.Literals;

/** Checks that the jobs of closed classes can neither leave nor be joined by others. */
final class ClosedClassCheck {
    private static final long MANY = 1L << 28;

    private final Draft draft;
    /** Pairs of a region and a class that have been reported. */
    private final Set<List<String>> droppingRegions = new HashSet<>();

    ClosedClassCheck(Draft draft) {
        this.draft = draft;
    }

    void check(List<Visit> openStarts, List<Visit> closedStarts) {
        if (closedStarts.isEmpty()) {
            return;
        }
        Reach closed = new Reach(draft, closedStarts, ClosedClassCheck::sameJob);
        Reach open = new Reach(draft, openStarts, Reach::alongLinks);
        Map<Place, Long> crowds = crowds(closed);
        closed.visits()
                .filter(visit -> !visit.place().faulty())
                .forEach(visit ->
                        checkStays(visit, open.has(visit.place()) ? Long.MAX_VALUE : crowds.get(visit.place())));
        new Reach(draft, openStarts, visit -> draft.isClosed(visit.jobClass()) ? Stream.of() : sameJob(visit))
                .visits()
                .filter(visit -> !draft.isClosed(visit.jobClass()) && !assembles(visit.place()))
                .flatMap(visit -> visit.ways().stream())
                .filter(way -> way.becomes().isPresent()
                        && draft.isClosed(way.becomes().getAsInt()))
                .forEach(way -> draft.problems()
                        .error(
                                way.element(),
                                Literals.LINK__BECOMES,
                                "open jobs cannot become "
                                        + draft.jobs(way.becomes().getAsInt()) + ", which has a fixed population"));
    }

    /** Where parts are merged or multiplied, as with kanban cards, what comes out is no longer the same job. */
    private static boolean assembles(Place place) {
        return place.node() instanceof SqnNode
                && (place.incoming().size() > 1 || place.node().routing().rule() == Rule.ALL);
    }

    private static Stream<Visit> sameJob(Visit visit) {
        return assembles(visit.place()) ? Stream.of() : Reach.alongLinks(visit);
    }

    /** For each place, a bound on the closed jobs that can be there at once. */
    private Map<Place, Long> crowds(Reach closed) {
        boolean switching = draft.ways().stream().anyMatch(way -> way.becomes().isPresent());
        long everyone =
                draft.classes().stream().mapToLong(BoundClass::population).sum();
        // Tasks that miss their quorum can pile up without bound.
        boolean stragglers = closed.visits()
                .anyMatch(visit -> visit.place().node() instanceof Join join && join.quorum() != Node.UNLIMITED);
        long tasks = closed.visits()
                .filter(visit -> visit.place().node() instanceof Fork)
                .map(Visit::place)
                .distinct()
                .mapToLong(fork -> fork.outgoing().stream()
                        .mapToLong(way -> way.to().copies()
                                * (long)
                                        (way.tasks().variance() == 0
                                                ? way.tasks().mean()
                                                : MANY))
                        .sum())
                .reduce(
                        stragglers ? MANY : 1,
                        (product, factor) -> Math.min(MANY, product * Math.min(MANY, Math.max(1, factor))));
        Map<Place, Long> crowds = new HashMap<>();
        closed.visits().forEach(visit -> {
            if (switching) {
                crowds.put(visit.place(), everyone * tasks);
            } else {
                crowds.merge(
                        visit.place(), draft.classes().get(visit.jobClass()).population() * tasks, Long::sum);
            }
        });
        return crowds;
    }

    private void checkStays(Visit visit, long crowd) {
        Place place = visit.place();
        if (place.node() instanceof Sink || place.finishesProducts()) {
            error(visit, "can leave at " + place + "; lead them back instead");
        }
        if (place.drops(visit.jobClass()) && crowd > place.dropsBeyond(visit.jobClass())) {
            error(
                    visit,
                    "could be dropped at " + place
                            + (Elements.children(place.element(), Balk.class).isEmpty()
                                    ? "; give it whenFull=\"block\", more room or an overflow link"
                                    : "; give it an overflow link for those that balk"));
        }
        draft.regionOf(place)
                .filter(region -> region.bound().may(Region.Excess.DROP, visit.jobClass()))
                .filter(region -> droppingRegions.add(List.of(region.bound().name(), draft.jobs(visit.jobClass()))))
                .ifPresent(
                        region -> draft.problems()
                                .error(
                                        region.element(),
                                        null,
                                        draft.jobs(visit.jobClass())
                                                + " must stay in the network, being closed, but could be dropped at this region; give it or them whenFull=\"wait\""));
        if (place.losesImpatient(visit.jobClass())) {
            error(visit, "could give up at " + place + "; add a link with on=\"abandon\" to take them");
        }
    }

    private void error(Visit visit, String message) {
        draft.problems()
                .error(
                        visit.place().element(),
                        null,
                        draft.jobs(visit.jobClass()) + " must stay in the network, being closed, but " + message);
    }
}
