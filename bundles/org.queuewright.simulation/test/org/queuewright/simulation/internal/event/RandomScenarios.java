package org.queuewright.simulation.internal.event;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.queuewright.core.distribution.Constant;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.distribution.Exponential;
import org.queuewright.core.distribution.Geometric;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Fork;
import org.queuewright.core.scenario.Join;
import org.queuewright.core.scenario.Link;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Router;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.ScenarioBuilder;
import org.queuewright.core.scenario.ServerGroup;
import org.queuewright.core.scenario.Source;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.Station;
import org.queuewright.core.scenario.WhenFull;

/** Small valid networks that mix every feature, with constant times for many ties. */
final class RandomScenarios {

    private final Random random;
    private final ScenarioBuilder builder =
            new ScenarioBuilder().openClass("A", 1).openClass("B", 2);
    private final boolean slotted;

    private RandomScenarios(long seed) {
        random = new Random(seed);
        slotted = random.nextInt(6) == 0;
    }

    /** Stations and routers, with SQN nodes or with a fork and a join if asked. */
    static Scenario of(long seed, boolean sqnNodes, boolean forks) {
        return new RandomScenarios(seed).build(sqnNodes, forks);
    }

    /** One class at stations that serve in order of arrival, open or closed. */
    static Scenario firstComeOnly(long seed) {
        return new RandomScenarios(seed).buildFirstComeOnly();
    }

    private Scenario buildFirstComeOnly() {
        ScenarioBuilder plain = slotted ? new ScenarioBuilder().slotted(0.5) : new ScenarioBuilder();
        boolean closed = random.nextInt(4) == 0;
        int size = 1 + random.nextInt(4);
        List<String> senders = new ArrayList<>();
        for (int node = 0; node < size + (closed ? 0 : 2); node++) {
            Routing routing = new Routing(
                    pick(Routing.Rule.RANDOM, Routing.Rule.ROUND_ROBIN, Routing.Rule.SHORTEST_QUEUE),
                    pick(Routing.Ties.values()));
            Queue queue =
                    Queue.DEFAULT.withCapacity(closed ? Node.UNLIMITED : pick(0, 2, Node.UNLIMITED), WhenFull.DROP);
            Node added = node < size
                    ? new Station("N" + node, routing, queue, List.of(plain.group(pick(0, 1, 1, 1, 2, 3, 70), time())))
                    : new Source("In" + node, routing, 0, time(), Source.SINGLY);
            plain.node(added);
            senders.add(added.name());
        }
        plain.sink("N" + size);
        for (String sender : senders) {
            random.ints(1 + random.nextInt(3), 0, closed ? size : size + 1).forEach(to -> plain.path(sender, "N" + to));
        }
        return (closed ? plain.closedClass("Users", 1, pick(1, 5, 90), "N0") : plain).build();
    }

    private Scenario build(boolean sqnNodes, boolean forks) {
        if (slotted) {
            builder.slotted(0.5);
        }
        int size = 1 + random.nextInt(4);
        builder.sink("N" + size);
        for (int node = 0; node < size; node++) {
            builder.node(
                    sqnNodes && random.nextBoolean()
                            ? new SqnNode(
                                    "N" + node,
                                    random.nextBoolean() ? routing() : Routing.of(Routing.Rule.ALL),
                                    time(),
                                    1 + random.nextInt(3),
                                    pick(WhenFull.values()))
                            : node == 1 && random.nextInt(4) == 0
                                    ? new Router("N1", Routing.RANDOM)
                                    : station("N" + node));
        }
        for (int node = 0; node < size; node++) {
            builder.path("N" + node, "N" + (node + 1));
            if (random.nextBoolean()) {
                builder.path(
                        "N" + node,
                        "N" + (sqnNodes ? node + 1 + random.nextInt(size - node) : random.nextInt(size + 1)));
                if (random.nextBoolean()) {
                    builder.becomes(pick("A", "B"));
                }
            }
            if (random.nextInt(3) == 0) {
                builder.link("N" + node, "N" + (node + 1), pick(Link.Trigger.OVERFLOW, Link.Trigger.ABANDON));
            }
        }
        builder.node(new Source("InA", routing(), 0, time(), pick(Source.SINGLY, new Geometric(0.6))))
                .path("InA", "N0");
        builder.source("InB", "B", time());
        if (forks) {
            builder.node(new Fork("Fork"))
                    .node(station("Left"))
                    .node(station("Right"))
                    .node(new Join("Join", routing()));
            builder.path("InB", "Fork", "Left", "Join", "N0").path("Fork", "Right", "Join");
        } else {
            builder.path("InB", "N" + random.nextInt(size));
        }
        return builder.build();
    }

    private Station station(String name) {
        Discipline discipline =
                random.nextBoolean() ? Discipline.FCFS : Discipline.values()[random.nextInt(Discipline.LJF.ordinal())];
        discipline = slotted && discipline == Discipline.PS ? Discipline.PRIORITY : discipline;
        boolean preempts = discipline == Discipline.PRIORITY || discipline == Discipline.LCFS;
        Queue queue = Queue.DEFAULT
                .withDiscipline(discipline, preempts ? pick(Preemption.values()) : Preemption.NONE)
                .withCapacity(pick(0, 1, 3, Node.UNLIMITED), pick(WhenFull.values()));
        if (discipline != Discipline.PS && random.nextInt(4) == 0) {
            queue = queue.withPatience(time());
        }
        List<ServerGroup> groups =
                new ArrayList<>(List.of(builder.group(pick(1, 1, 2, 3, Node.UNLIMITED), time(), time())));
        if (!Set.of(Discipline.PS, Discipline.SJF, Discipline.SRPT).contains(discipline) && random.nextInt(4) == 0) {
            groups.add(0, builder.group(random.nextInt(3), time()));
        }
        return new Station(name, routing(), queue, groups);
    }

    private Routing routing() {
        Routing.Rule rule = random.nextBoolean()
                ? Routing.Rule.RANDOM
                : pick(
                        Routing.Rule.RANDOM,
                        Routing.Rule.ROUND_ROBIN,
                        Routing.Rule.SHORTEST_QUEUE,
                        Routing.Rule.FEWEST_WAITING);
        return new Routing(rule, pick(Routing.Ties.values()));
    }

    private Distribution time() {
        double mean = pick(0.5, 1.0, 1.5);
        return random.nextBoolean() ? new Constant(mean) : new Exponential(1 / mean);
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
