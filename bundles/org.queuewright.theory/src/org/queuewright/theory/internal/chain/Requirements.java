package org.queuewright.theory.internal.chain;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.JobClass;
import org.queuewright.core.scenario.Link;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Region;
import org.queuewright.core.scenario.Router;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.ServerGroup;
import org.queuewright.core.scenario.Sink;
import org.queuewright.core.scenario.Source;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.Station;
import org.queuewright.core.scenario.Topology;

/** What the rules of the chain leave out, each with its reason. {@link Phases} checks the times, and {@link Forks} the forks. */
record Requirements(Scenario scenario, Topology topology) {
    private static final int MOST_NODES = 64;
    private static final int MOST_LINKS = 1000;
    private static final int MOST_JOBS = 100_000;

    static void checkSize(Scenario scenario) {
        long jobs = scenario.classes().stream()
                        .flatMap(each -> each.closed().stream())
                        .mapToLong(JobClass.Population::size)
                        .sum()
                + scenario.nodes().stream()
                        .flatMap(node ->
                                node instanceof Station station ? station.initial().values().stream() : Stream.empty())
                        .mapToLong(Integer::longValue)
                        .sum();
        NoChain.unless(
                scenario.nodes().size() <= MOST_NODES
                        && scenario.links().size() <= MOST_LINKS
                        && scenario.classes().size() <= Job.MOST_CLASSES
                        && jobs <= MOST_JOBS,
                String.format(
                        Locale.ROOT,
                        "the number of states multiplies with every node and class, so it is not tried beyond %d nodes, %,d links, %d classes or %,d jobs at the start",
                        MOST_NODES,
                        MOST_LINKS,
                        Job.MOST_CLASSES,
                        MOST_JOBS));
    }

    void check() {
        boolean slotted = scenario.slot().isPresent();
        for (int index = 0; index < scenario.nodes().size(); index++) {
            Node node = scenario.nodes().get(index);
            String name = "'" + node.name() + "'";
            NoChain.unless(
                    !(slotted && topology.canBlock(index)),
                    "it has no rules for blocking in slotted time, as at " + name);
            checkRouting(index, name);
            if (node instanceof Station station) {
                checkQueue(station, name);
                checkPreemption(station, name);
                checkServers(index, station, name);
                NoChain.unless(
                        !slotted
                                || station.servers() == 1
                                || classesAt(index) <= 1
                                || targets(index)
                                        .allMatch(to -> scenario.nodes().get(to) instanceof Sink),
                        "jobs that leave " + name
                                + " in the same slot go on in the order of their servers, which no state records");
            } else if (node instanceof Region region) {
                checkRegion(region, name);
            } else if (node instanceof Source source && !source.batch().equals(Source.SINGLY)) {
                NoChain.unless(
                        targets(index).noneMatch(topology::canBlock)
                                || targets(index).count() == 1
                                        && targets(index)
                                                .noneMatch(
                                                        to -> scenario.nodes().get(to) instanceof Router),
                        "it has no rules for a batch that is split among nodes that can block it, as from " + name);
            }
        }
    }

    private void checkRouting(int index, String name) {
        Routing routing = scenario.nodes().get(index).routing();
        int[] classes = IntStream.range(0, scenario.classes().size())
                .filter(jobClass -> topology.visits(index, jobClass))
                .toArray();
        NoChain.unless(
                routing.rule() != Routing.Rule.ROUND_ROBIN
                        || IntStream.of(classes)
                                        .filter(jobClass -> !routing.byClass().containsKey(jobClass))
                                        .count()
                                <= 1,
                "it has no rules for several classes that take turns, as at " + name);
        for (int jobClass : classes) {
            Routing.Rule rule = routing.forClass(jobClass).rule();
            NoChain.unless(
                    !rule.remembers()
                            || topology.branches(index, jobClass, Link.Trigger.DONE)
                                            .size()
                                    <= 1,
                    name
                            + " routes by means over the whole run, which have endlessly many values and so fit in no list of states");
            NoChain.unless(
                    rule != Routing.Rule.SHORTEST_EXPECTED_RESPONSE
                            || targets(index).noneMatch(to -> scenario.nodes().get(to) instanceof SqnNode),
                    "it has no rules for the expected response of an SQN node, as after " + name);
        }
    }

    private void checkRegion(Region region, String name) {
        for (Link link : scenario.links()) {
            boolean from = region.members().contains(link.from());
            boolean to = region.members().contains(link.to());
            NoChain.unless(
                    !(from && to && link.becomes().isPresent()),
                    "jobs change class inside " + name
                            + ", so a state would have to remember the class in which each came");
            NoChain.unless(
                    !((from || to) && topology.canBlock(link.to())),
                    "it has no rules for blocking in a region or straight after it, as with " + name);
        }
    }

    private void checkServers(int index, Station station, String name) {
        for (ServerGroup group : station.groups()) {
            NoChain.unless(
                    group.shifts().isEmpty(),
                    name + " has shifts, so what happens next depends on the time of day, which no state records");
            NoChain.unless(
                    group.byLoad().isEmpty() || scenario.slot().isEmpty(),
                    "it has no rules for service that depends on load in slotted time, as at " + name);
            group.breakdowns().ifPresent(breakdowns -> {
                NoChain.unless(
                        breakdowns.uptime().exponentialRate().isPresent()
                                && scenario.slot().isEmpty(),
                        "uptimes at " + name
                                + " must be exponential and time continuous, or a state would need a clock for every server");
                NoChain.unless(
                        station.queue().order() == Discipline.FCFS
                                && targets(index).noneMatch(topology::canBlock),
                        "it has rules for breakdowns only where jobs wait in order of arrival and are never blocked, unlike at "
                                + name);
                checkInterruption(station, breakdowns.atFailure().asPreemption(), name);
            });
        }
    }

    private void checkQueue(Station station, String name) {
        Queue queue = station.queue();
        NoChain.unless(
                station.groups().size() <= Job.MOST_GROUPS,
                name + " has more than " + Job.MOST_GROUPS + " groups of servers");
        NoChain.unless(
                !queue.order().ordersByWork(),
                name
                        + " orders jobs by their service times, which have endlessly many values and so fit in no list of states");
        NoChain.unless(
                IntStream.range(0, scenario.classes().size())
                        .mapToObj(queue::rulesFor)
                        .flatMap(rules -> rules.patience().stream())
                        .allMatch(time -> time.exponentialRate().isPresent()
                                && scenario.slot().isEmpty()),
                "patience at " + name
                        + " must be exponential and time continuous, or a state would need a clock for every waiting job");
    }

    private void checkInterruption(Station station, Preemption preemption, String name) {
        NoChain.unless(
                preemption != Preemption.RESTART,
                "a job that restarts at " + name
                        + " repeats the same service time, which a state would have to remember");
        NoChain.unless(
                preemption != Preemption.RESUME
                        || station.groups().size() == 1
                        || scenario.slot().isEmpty()
                                && station.groups().stream()
                                        .allMatch(group -> group.byLoad().isEmpty())
                                && station.groups().stream()
                                        .flatMap(group -> group.service().stream())
                                        .flatMap(Optional::stream)
                                        .allMatch(time -> time.exponentialRate().isPresent()),
                "work that resumes on another kind of server at " + name
                        + " has no phase there, unless all its times are exponential");
    }

    private void checkPreemption(Station station, String name) {
        Queue queue = station.queue();
        Preemption preemption = queue.order().shares() ? Preemption.NONE : queue.preemption();
        checkInterruption(station, preemption, name);
        NoChain.unless(
                preemption == Preemption.NONE
                        || queue.discipline() != Discipline.PRIORITY
                        || queue.within() == Discipline.FCFS,
                "it has no rules for preemption where equal priorities do not wait in order of arrival, as at " + name);
        NoChain.unless(
                preemption == Preemption.NONE
                        || station.queue().discipline() != Discipline.LCFS
                        || station.groups().size() == 1 && jobsMoveSingly(),
                "preemptive LCFS at " + name
                        + " needs like servers and jobs that come one at a time, or a state would have to rank all jobs by age");
    }

    private boolean jobsMoveSingly() {
        return scenario.slot().isEmpty()
                && IntStream.range(0, scenario.nodes().size()).noneMatch(topology::canBlock)
                && scenario.nodes().stream()
                        .noneMatch(node ->
                                node instanceof SqnNode && node.routing().rule() == Routing.Rule.ALL
                                        || node instanceof Region
                                        || node instanceof Station station
                                                && station.groups().stream()
                                                        .flatMap(ServerGroup::serviceTimes)
                                                        .anyMatch(time -> time.mean() == 0)
                                        || node instanceof Source source
                                                && !source.batch().equals(Source.SINGLY));
    }

    private long classesAt(int node) {
        return IntStream.range(0, scenario.classes().size())
                .filter(jobClass -> topology.visits(node, jobClass))
                .count();
    }

    private IntStream targets(int node) {
        return topology.outgoing(node).stream()
                .mapToInt(link -> scenario.links().get(link).to());
    }
}
