package org.queuewright.jmt.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Follows each class through the network. JMT has a strategy for every class at every node, and only those of the
 * classes that come there can change the answer.
 */
final class Flow {
    private record Visit(Site site, UserClass jobs) {}

    private final Archive archive;
    private final Notes notes;
    private final Routings routings;
    private final Set<Visit> visits = new HashSet<>();
    private final Deque<Visit> pending = new ArrayDeque<>();
    private final Map<Visit, Choice> choices = new HashMap<>();
    private final Map<Visit, Map<UserClass, Double>> switches = new HashMap<>();

    Flow(Archive archive, Notes notes, Laws laws, WhatIf whatIf) {
        this.archive = archive;
        this.notes = notes;
        routings = new Routings(archive, notes, laws);
        for (UserClass jobs : archive.classes()) {
            if (jobs.closed()
                    && (jobs.population() > 0 || whatIf.population(jobs).isPresent())) {
                reach(jobs.reference(), jobs);
            }
            archive.sites()
                    .forEach(site ->
                            notes.attempt(site, () -> arrivals(site, jobs).ifPresent(gaps -> reach(site, jobs))));
        }
        archive.preloads().forEach(preload -> reach(preload.site(), preload.userClass()));
        while (!pending.isEmpty()) {
            Visit visit = pending.poll();
            notes.attempt(visit.site(), () -> pass(visit));
        }
    }

    /** The strategy by which a node makes jobs of a class, if it does. */
    static Optional<Tag> arrivals(Site site, UserClass jobs) {
        return site.kind() != Site.Kind.SOURCE || jobs.closed()
                ? Optional.empty()
                : Optional.of(site.input().parts(1).get(0).forClass(jobs.name()))
                        .filter(strategy ->
                                !strategy.isNull() && !"DisabledServiceTimeStrategy".equals(strategy.type()));
    }

    /** The classes that come to a node, in the order of the file. */
    List<UserClass> classesAt(Site site) {
        return archive.classes().stream()
                .filter(jobs -> visits.contains(new Visit(site, jobs)))
                .toList();
    }

    /** For each class that leaves a node. At a class switch these are the new classes. */
    Map<UserClass, Choice> choices(Site site) {
        Map<UserClass, Choice> found = new LinkedHashMap<>();
        archive.classes().forEach(jobs -> found.put(jobs, choices.get(new Visit(site, jobs))));
        found.values().removeIf(Objects::isNull);
        return found;
    }

    Map<UserClass, Double> switched(Site site, UserClass jobs) {
        return switches.getOrDefault(new Visit(site, jobs), Map.of());
    }

    private void reach(Site site, UserClass jobs) {
        Visit visit = new Visit(site, jobs);
        if (visits.add(visit)) {
            pending.add(visit);
        }
    }

    private void pass(Visit visit) {
        Site site = visit.site();
        if (site.kind() == Site.Kind.CLASS_SWITCH) {
            switches.put(visit, routings.switched(site, visit.jobs()));
            switches.get(visit).keySet().forEach(next -> leave(site, next));
        } else if (site.kind() != Site.Kind.SINK && site.kind() != Site.Kind.UNSUPPORTED) {
            leave(site, visit.jobs());
        }
    }

    private void leave(Site site, UserClass jobs) {
        Visit visit = new Visit(site, jobs);
        if (choices.containsKey(visit)) {
            return;
        }
        boolean known = notes.attempt(
                site,
                () -> choices.put(
                        visit,
                        site.kind() == Site.Kind.FORK
                                ? new Forks(routings).choice(site, jobs)
                                : routings.choice(site, jobs)));
        if (known) {
            choices.get(visit)
                    .moves()
                    .forEach(move -> reach(move.target(), move.becomes() == null ? jobs : move.becomes()));
        } else if (site.output().parts().stream().noneMatch(Flow::disablesSome)) {
            // So that one refusal does not hide those behind it.
            site.targets().forEach(target -> reach(target, jobs));
        }
    }

    private static boolean disablesSome(Tag strategies) {
        return strategies.parts().stream().anyMatch(strategy -> strategy.type().startsWith("Disabled"));
    }
}
