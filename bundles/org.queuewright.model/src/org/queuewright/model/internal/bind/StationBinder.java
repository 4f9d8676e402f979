package org.queuewright.model.internal.bind;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.queuewright.core.distribution.Distribution;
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
import org.queuewright.model.qnet.Element;
import org.queuewright.model.qnet.QnetPackage.Literals;
import org.queuewright.model.qnet.Server;
import org.queuewright.model.qnet.Service;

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
        return new Station(
                name, routing, queue, servers.stream().map(this::group).toList());
    }

    private Queue queue(Element element) {
        int errors = problems.errors();
        Discipline discipline = values.keyword(element, Literals.QUEUE__DISCIPLINE, Discipline.FCFS);
        Preemption preemption = values.keyword(element, Literals.QUEUE__PREEMPTION, Preemption.NONE);
        if (problems.errors() == errors) {
            checkPreemption(element, discipline, preemption);
            checkDiscipline(element, discipline);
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
                discipline == Discipline.SRPT ? Preemption.NONE : preemption,
                distributions.optional(element, Literals.QUEUE__PATIENCE));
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
        boolean sharing = discipline == Discipline.PS;
        if (servers.size() > 1 && (sharing || discipline == Discipline.SJF || discipline == Discipline.SRPT)) {
            problems.error(
                    element,
                    Literals.QUEUE__DISCIPLINE,
                    "'" + Keywords.spelling(discipline) + "' needs a single <server> group, because a job's service"
                            + " time is drawn when it arrives; 'count' gives several like servers");
        }
        if (sharing && draft.network().getSlot() != null) {
            problems.error(
                    element,
                    Literals.QUEUE__DISCIPLINE,
                    "'ps' cannot be used in slotted time: services end within slots");
        }
        if (sharing && element.eIsSet(Literals.QUEUE__PATIENCE)) {
            problems.error(element, Literals.QUEUE__PATIENCE, "patience has no meaning with 'ps', where no job waits");
        }
    }

    private ServerGroup group(Server server) {
        if (server.getService() == null && server.getServices().isEmpty()) {
            problems.error(
                    server,
                    Literals.SERVER__SERVICE,
                    "<server> needs the attribute 'service', or <service> children for its classes");
        }
        List<Optional<Distribution>> times = new ArrayList<>(
                Collections.nCopies(draft.classCount(), distributions.optional(server, Literals.SERVER__SERVICE)));
        BitSet given = new BitSet();
        for (Service service : server.getServices()) {
            values.require(service, Literals.SERVICE__JOB_CLASS);
            Distribution time = distributions.required(service, Literals.SERVICE__TIME);
            draft.classNames().resolve(service, Literals.SERVICE__JOB_CLASS).ifPresent(jobClass -> {
                if (given.get(jobClass)) {
                    problems.error(
                            service,
                            Literals.SERVICE__JOB_CLASS,
                            "this <server> already has a time for " + draft.jobs(jobClass));
                }
                given.set(jobClass);
                times.set(jobClass, Optional.of(time));
            });
        }
        return new ServerGroup(values.count(server, Literals.SERVER__COUNT, Range.PLACES, 1), times);
    }
}
