package org.queuewright.model.internal.bind;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.ServerGroup;
import org.queuewright.core.scenario.Station;
import org.queuewright.core.scenario.WhenFull;
import org.queuewright.model.Elements;
import org.queuewright.model.Keywords;
import org.queuewright.model.internal.xml.Problems;
import org.queuewright.model.qnet.Balk;
import org.queuewright.model.qnet.ClassQueue;
import org.queuewright.model.qnet.Element;
import org.queuewright.model.qnet.Initial;
import org.queuewright.model.qnet.QnetPackage.Literals;
import org.queuewright.model.qnet.Server;

/** Binds a station's queue and servers, and refuses the combinations that have no meaning. */
final class StationBinder {
    private final Draft draft;
    private final Values values;
    private final Problems problems;
    private final Distributions distributions;
    private final Element station;
    private final List<Server> servers;

    StationBinder(Draft draft, Distributions distributions, org.queuewright.model.qnet.Station station) {
        this.draft = draft;
        this.distributions = distributions;
        this.station = station;
        values = draft.values();
        problems = draft.problems();
        servers = Elements.children(station, Server.class);
    }

    Station bind(String name, Routing routing) {
        Queue queue = Queue.DEFAULT;
        boolean first = true;
        for (Element element : Elements.children(station, org.queuewright.model.qnet.Queue.class)) {
            if (first) {
                queue = queue(element);
            } else {
                problems.error(element, null, "a station has at most one <queue>");
            }
            first = false;
        }
        if (servers.isEmpty()) {
            problems.error(station, null, "<station> needs a <server>, such as <server service=\"exp(mean=1)\"/>");
        }
        queue = withClasses(queue);
        List<ServerGroup> groups = servers.stream()
                .map(server -> new ServerBinder(draft, distributions, server).bind())
                .toList();
        return new Station(name, routing, queue.withBalking(balking(queue)), groups, speeds(), initial());
    }

    private List<Double> speeds() {
        if (draft.network().getSlot() != null) {
            values.refuse(
                    station,
                    Literals.STATION__SPEEDS,
                    "cannot be used in slotted time: services would end within slots");
        }
        List<Double> speeds = values.numbers(station, Literals.STATION__SPEEDS, Range.POSITIVE);
        return speeds.stream().allMatch(speed -> speed == 1) ? List.of() : speeds;
    }

    private Map<Integer, Integer> initial() {
        Map<Integer, Integer> jobs = new ByClass(draft)
                .each(Elements.children(station, Initial.class), Literals.INITIAL__JOB_CLASS, initial -> {
                    values.require(initial, Literals.INITIAL__JOBS);
                    return values.count(initial, Literals.INITIAL__JOBS, Range.POPULATION, 0);
                });
        jobs.values().removeIf(count -> count == 0);
        return jobs;
    }

    private Queue withClasses(Queue queue) {
        return queue.withRules(new ByClass(draft)
                .each(Elements.children(station, ClassQueue.class), Literals.CLASS_QUEUE__JOB_CLASS, own -> {
                    if (queue.order().shares()) {
                        values.refuse(
                                own,
                                Literals.CLASS_QUEUE__PATIENCE,
                                "has no meaning where servers are shared and no job waits");
                    }
                    if (own.getWeight() != null && !queue.order().isWeighted()) {
                        problems.warning(
                                own,
                                Literals.CLASS_QUEUE__WEIGHT,
                                "'weight' has no effect unless the discipline is 'dps' or 'gps'");
                    }
                    return new Queue.ClassRules(
                            values.keyword(own, Literals.CLASS_QUEUE__WHEN_FULL, queue.whenFull()),
                            distributions
                                    .optional(own, Literals.CLASS_QUEUE__PATIENCE)
                                    .or(queue::patience),
                            values.number(own, Literals.CLASS_QUEUE__WEIGHT, Range.POSITIVE)
                                    .orElse(1));
                }));
    }

    private List<Queue.Balk> balking(Queue queue) {
        List<Balk> balks = Elements.children(station, Balk.class);
        if (!balks.isEmpty() && queue.mayApply(WhenFull.BLOCK)) {
            problems.error(balks.get(0), null, "jobs cannot balk at a station that blocks; let it drop when full");
        }
        return new ByClass(draft)
                .steps(
                        balks,
                        Literals.BALK__JOB_CLASS,
                        balk -> values.require(balk, Literals.BALK__FROM)
                                ? values.count(balk, Literals.BALK__FROM, Range.COUNT, 0)
                                : 0,
                        balk -> Math.max(
                                0,
                                Math.min(
                                        1,
                                        values.number(balk, Literals.BALK__PROBABILITY, Range.PROBABILITY)
                                                .orElse(1))),
                        Queue.Balk::new);
    }

    private Queue queue(Element element) {
        int errors = problems.errors();
        Discipline discipline = values.keyword(element, Literals.QUEUE__DISCIPLINE, Discipline.FCFS);
        Preemption preemption = values.keyword(element, Literals.QUEUE__PREEMPTION, Preemption.NONE);
        Discipline within = values.keyword(element, Literals.QUEUE__WITHIN, Discipline.FCFS);
        boolean prioritized = discipline == Discipline.PRIORITY;
        Discipline order = prioritized ? within : discipline;
        if (problems.errors() == errors) {
            if (!prioritized) {
                values.refuse(element, Literals.QUEUE__WITHIN, "needs discipline=\"priority\"");
            }
            checkPreemption(element, order == Discipline.SRPT || order.shares() ? order : discipline, preemption);
            checkDiscipline(element, order);
        }
        WhenFull whenFull = values.keyword(element, Literals.QUEUE__WHEN_FULL, WhenFull.DROP);
        if (whenFull == WhenFull.BLOCK && !element.eIsSet(Literals.QUEUE__CAPACITY)) {
            problems.warning(element, Literals.QUEUE__WHEN_FULL, "a queue without a 'capacity' never blocks");
        }
        return new Queue(
                values.count(element, Literals.QUEUE__CAPACITY, Range.PLACES, Node.UNLIMITED),
                whenFull,
                discipline,
                // Resuming is part of SRPT, so saying it makes no other scenario.
                order == Discipline.SRPT ? Preemption.NONE : preemption,
                distributions.optional(element, Literals.QUEUE__PATIENCE),
                within,
                Map.of(),
                List.of());
    }

    private void checkPreemption(Element element, Discipline discipline, Preemption preemption) {
        if (discipline == Discipline.SRPT) {
            if (element.eIsSet(Literals.QUEUE__PREEMPTION) && preemption != Preemption.RESUME) {
                problems.error(
                        element,
                        Literals.QUEUE__PREEMPTION,
                        "'srpt' always preempts and resumes; without preemption it is 'sjf'");
            }
        } else if (preemption != Preemption.NONE
                && discipline != Discipline.PRIORITY
                && discipline != Discipline.LCFS) {
            problems.error(
                    element,
                    Literals.QUEUE__PREEMPTION,
                    "preemption needs the discipline 'priority' or 'lcfs', not '" + Keywords.spelling(discipline)
                            + "'");
        }
    }

    private void checkDiscipline(Element element, Discipline discipline) {
        boolean sharing = discipline.shares();
        String word = "'" + Keywords.spelling(discipline) + "'";
        if (servers.size() > 1 && discipline.ordersByMean()) {
            problems.error(
                    element,
                    Literals.QUEUE__DISCIPLINE,
                    word + " needs a single <server> group, so that each class has one mean service time");
        }
        for (Server server : sharing ? servers : List.<Server>of()) {
            Stream.of(Literals.SERVER__SHIFTS, Literals.SERVER__UPTIME)
                    .forEach(feature -> values.refuse(server, feature, "cannot be used with " + word));
        }
        if (servers.size() > 1 && (sharing || discipline.ordersByWork())) {
            problems.error(
                    element,
                    Literals.QUEUE__DISCIPLINE,
                    word + " needs a single <server> group, because a job's service"
                            + " time is drawn when it arrives; 'count' gives several like servers");
        }
        if (sharing && draft.network().getSlot() != null) {
            problems.error(
                    element,
                    Literals.QUEUE__DISCIPLINE,
                    word + " cannot be used in slotted time: services end within slots");
        }
        if (sharing && element.eIsSet(Literals.QUEUE__PATIENCE)) {
            problems.error(
                    element, Literals.QUEUE__PATIENCE, "patience has no meaning with " + word + ", where no job waits");
        }
    }
}
