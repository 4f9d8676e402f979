package org.queuewright.model.internal.bind;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Region;
import org.queuewright.core.scenario.Station;
import org.queuewright.model.Elements;
import org.queuewright.model.internal.bind.Draft.BoundClass;
import org.queuewright.model.internal.bind.Draft.BoundRegion;
import org.queuewright.model.qnet.Initial;
import org.queuewright.model.qnet.QnetPackage.Literals;

/** Checks that the jobs which are there at time zero fit their stations, their regions and their populations. */
final class StartCheck {
    private final Draft draft;
    /** For each class, the jobs that are left for its start. */
    private final long[] rest;

    StartCheck(Draft draft) {
        this.draft = draft;
        rest = new long[draft.classCount()];
    }

    void check() {
        Map<String, Long> starting = new HashMap<>();
        for (int jobClass = 0; jobClass < draft.classes().size(); jobClass++) {
            BoundClass bound = draft.classes().get(jobClass);
            if (bound.start().isPresent()) {
                checkClosed(jobClass, bound, bound.start().get(), starting);
            }
        }
        for (Place place : draft.places()) {
            if (initialJobs(place) > 0) {
                crowding(place, initialJobs(place))
                        .ifPresent(message -> draft.problems()
                                .error(
                                        Elements.children(place.element(), Initial.class)
                                                .get(0),
                                        Literals.INITIAL__JOBS,
                                        message));
            }
        }
        draft.regions().forEach(this::checkRegion);
    }

    private void checkClosed(int jobClass, BoundClass bound, CopyName start, Map<String, Long> starting) {
        long placed = initialJobs(draft.places(), jobClass);
        rest[jobClass] = Math.max(0, bound.population() - placed);
        if (placed > bound.population()) {
            draft.problems()
                    .error(
                            bound.element(),
                            Literals.JOB_CLASS__POPULATION,
                            "the stations have " + placed + " initial " + draft.jobs(jobClass)
                                    + ", but its population is " + bound.population());
        } else if (rest[jobClass] > 0) {
            long jobs = starting.merge(start.place().name(Math.max(1, start.copy())), rest[jobClass], Long::sum);
            crowding(start.place(), jobs + initialJobs(start.place()))
                    .ifPresent(message -> draft.problems().error(bound.element(), Literals.JOB_CLASS__START, message));
        }
    }

    private void checkRegion(BoundRegion region) {
        double places = 0;
        boolean fits = true;
        for (int jobClass = 0; jobClass < rest.length; jobClass++) {
            boolean startsInside = rest[jobClass] > 0
                    && region.members()
                            .contains(draft.classes()
                                    .get(jobClass)
                                    .start()
                                    .orElseThrow()
                                    .place());
            long jobs = initialJobs(region.members(), jobClass) + (startsInside ? rest[jobClass] : 0);
            Region.Limit limit = region.bound().limits().get(jobClass);
            places += (double) jobs * limit.size();
            fits &= jobs <= limit.capacity();
        }
        if (!fits || places > region.bound().capacity() && region.bound().capacity() != Node.UNLIMITED) {
            draft.problems()
                    .error(
                            region.element(),
                            null,
                            "more jobs start in this region than it has room for; let some start outside");
        }
    }

    private static Optional<String> crowding(Place place, long jobs) {
        Station station = (Station) place.node();
        long room = station.queue().capacity()
                + station.groups().stream()
                        .mapToLong(group -> group.shifts()
                                .map(shifts -> shifts.counts().get(0))
                                .orElse(group.count()))
                        .sum();
        return jobs <= room || room >= Node.UNLIMITED || place.faulty()
                ? Optional.empty()
                : Optional.of(jobs + " jobs start at " + place + ", which has room for " + room);
    }

    private static long initialJobs(Collection<Place> places, int jobClass) {
        return places.stream()
                .mapToLong(place -> (long) place.initial(jobClass) * place.copies())
                .sum();
    }

    /** At each copy. */
    private static long initialJobs(Place place) {
        return place.node() instanceof Station station
                ? station.initial().values().stream()
                        .mapToLong(Integer::longValue)
                        .sum()
                : 0;
    }
}
