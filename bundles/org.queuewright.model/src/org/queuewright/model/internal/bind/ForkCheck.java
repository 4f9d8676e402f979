package org.queuewright.model.internal.bind;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.queuewright.core.scenario.Fork;
import org.queuewright.core.scenario.Join;
import org.queuewright.core.scenario.Sink;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.model.Limits;
import org.queuewright.model.internal.syntax.Names;
import org.queuewright.model.internal.xml.Problems;

/** Checks that all the tasks of a fork meet at one join, or else that none of them reaches any. */
final class ForkCheck {
    private final Draft draft;
    private final Problems problems;
    private final Map<Visit, Tasks> followed = new HashMap<>();
    private final Set<Visit> following = new HashSet<>();

    /** Where the tasks of one fork can end: at joins, or astray, at a place from which no join gets them back. */
    private record Tasks(Set<Visit> joins, Set<Place> astray) {}

    ForkCheck(Draft draft) {
        this.draft = draft;
        problems = draft.problems();
    }

    void check(Reach reach) {
        List<Place> joins = draft.places().stream()
                .filter(place -> place.node() instanceof Join)
                .toList();
        boolean sound = problems.errors() == 0;
        boolean anyFork = draft.places().stream().anyMatch(place -> place.node() instanceof Fork);
        Set<Place> fed = new HashSet<>();
        reach.visits().filter(visit -> visit.place().node() instanceof Fork).forEach(fork -> {
            Tasks tasks = joins.isEmpty() ? new Tasks(Set.of(), Set.of()) : tasks(fork);
            tasks.joins().forEach(join -> fed.add(join.place()));
            if (tasks.joins().isEmpty() && draft.isClosed(fork.jobClass()) && sound) {
                error(fork, "has no join, so the " + draft.jobs(fork.jobClass()) + ", which is closed, would multiply");
            }
        });
        for (Place join : joins) {
            if (!anyFork || sound && reach.has(join) && !fed.contains(join)) {
                problems.error(join.element(), null, join + " has nothing to join: no fork's tasks lead to it");
            }
        }
    }

    private Tasks tasks(Visit fork) {
        if (!followed.containsKey(fork)) {
            following.add(fork);
            Tasks tasks = new Tasks(new LinkedHashSet<>(), new LinkedHashSet<>());
            Set<Visit> passed = follow(fork, tasks);
            following.remove(fork);
            followed.put(fork, tasks);
            if (!tasks.joins().isEmpty()) {
                report(fork, tasks, passed);
            }
        }
        return followed.get(fork);
    }

    private Set<Visit> follow(Visit fork, Tasks tasks) {
        Set<Visit> passed = new LinkedHashSet<>();
        Deque<Visit> pending = new ArrayDeque<>(Reach.alongLinks(fork).toList());
        while (!pending.isEmpty()) {
            Visit visit = pending.poll();
            Place place = visit.place();
            if (!passed.add(visit)) {
                continue;
            }
            if (place.node() instanceof Join) {
                tasks.joins().add(visit);
            } else if (place.node() instanceof Sink || place.node() instanceof SqnNode || following.contains(visit)) {
                tasks.astray().add(place);
            } else if (!(place.node() instanceof Fork)) {
                Reach.alongLinks(visit).forEach(pending::add);
            } else if (following.size() >= Limits.FORK_NESTING) {
                error(visit, "is nested in more forks than the limit of " + Limits.FORK_NESTING);
            } else if (tasks(visit).joins().isEmpty()) {
                tasks.astray().add(place);
            } else {
                tasks(visit).joins().stream().flatMap(Reach::alongLinks).forEach(pending::add);
            }
        }
        return passed;
    }

    private void report(Visit fork, Tasks tasks, Set<Visit> passed) {
        List<String> joins = tasks.joins().stream()
                .map(join -> join.place().toString())
                .distinct()
                .toList();
        if (joins.size() > 1) {
            error(fork, "has tasks that can end at different joins, " + Names.list(joins, "and") + "; they must meet");
        }
        for (Place place : tasks.astray()) {
            error(
                    fork,
                    "has tasks that can reach " + place + " before " + joins.get(0) + ", which would wait for ever");
        }
        passed.stream()
                .filter(visit -> !tasks.astray().contains(visit.place()))
                .filter(visit ->
                        visit.place().drops(visit.jobClass()) || visit.place().losesImpatient(visit.jobClass()))
                .forEach(visit -> problems.warning(
                        visit.place().element(),
                        null,
                        "a task of " + fork.place() + " can be lost at " + visit.place()
                                + ", and then its job never gets past " + joins.get(0)));
    }

    private void error(Visit fork, String message) {
        problems.error(fork.place().element(), null, fork.place() + " " + message);
    }
}
