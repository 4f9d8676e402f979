package org.queuewright.simulation.internal.event;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.queuewright.core.distribution.Constant;
import org.queuewright.core.distribution.Distribution;
import org.queuewright.core.distribution.Exponential;
import org.queuewright.core.distribution.Geometric;
import org.queuewright.core.scenario.Breakdowns;
import org.queuewright.core.scenario.Discipline;
import org.queuewright.core.scenario.Fork;
import org.queuewright.core.scenario.Interruption;
import org.queuewright.core.scenario.Join;
import org.queuewright.core.scenario.Link;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Preemption;
import org.queuewright.core.scenario.Queue;
import org.queuewright.core.scenario.Region;
import org.queuewright.core.scenario.Router;
import org.queuewright.core.scenario.Routing;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.ScenarioBuilder;
import org.queuewright.core.scenario.ServerGroup;
import org.queuewright.core.scenario.Shifts;
import org.queuewright.core.scenario.Source;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.Station;
import org.queuewright.core.scenario.WhenFull;
import org.queuewright.simulation.internal.ShortestLine;

/** Small valid networks that mix every feature, with constant times for many ties. */
public final class RandomScenarios {

    private final Random random;
    private final ScenarioBuilder builder =
            new ScenarioBuilder().openClass("A", 1).openClass("B", 2);
    private final boolean slotted;
    /** The nodes that a region could hold. */
    private final List<String> stations = new ArrayList<>();

    private RandomScenarios(long seed) {
        random = new Random(seed);
        slotted = random.nextInt(6) == 0;
    }

    /** Stations and routers, with SQN nodes or with a fork and a join if asked. */
    public static Scenario of(long seed, boolean sqnNodes, boolean forks) {
        return new RandomScenarios(seed).build(sqnNodes, forks);
    }

    /** One class at stations that serve in order of arrival, open or closed. */
    static Scenario firstComeOnly(long seed) {
        return new RandomScenarios(seed).buildFirstComeOnly();
    }

    private Scenario buildFirstComeOnly() {
        ScenarioBuilder plain = slotted ? new ScenarioBuilder().slotted(0.5) : new ScenarioBuilder();
        boolean closed = random.nextInt(4) == 0;
        // Enough lines for routing to keep them in a tree.
        boolean wide = random.nextInt(10) == 0;
        int size = wide ? ShortestLine.FEW + 2 : 1 + random.nextInt(4);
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
            int targets = closed ? size : size + 1;
            (wide ? IntStream.range(0, targets) : random.ints(1 + random.nextInt(3), 0, targets))
                    .forEach(to -> plain.path(sender, "N" + to));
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
                    .node(new Join("Join", routing(), pick(1, 2, Node.UNLIMITED, Node.UNLIMITED)));
            builder.path("InB", "Fork", "Left", "Join", "N0").path("Right", "Join");
            if (random.nextBoolean()) {
                builder.path("Fork", "Right");
            } else {
                builder.link("Fork", "Right", pick(0.5, 1.0)).tasks(pick(new Constant(2), new Geometric(0.6)));
            }
        } else {
            builder.path("InB", "N" + random.nextInt(size));
        }
        addRegions();
        return builder.build();
    }

    private void addRegions() {
        Collections.shuffle(stations, random);
        while (!stations.isEmpty() && random.nextInt(3) == 0) {
            List<String> members = stations.subList(0, 1 + random.nextInt(stations.size()));
            builder.region("Around " + members.get(0), members, pick(1, 3, Node.UNLIMITED), limit(), limit());
            members.clear();
        }
    }

    private Region.Limit limit() {
        return new Region.Limit(pick(1, 2, Node.UNLIMITED), pick(Region.Excess.values()), pick(0, 1, 1, 2));
    }

    private Station station(String name) {
        stations.add(name);
        Queue queue = queue();
        Discipline order = queue.order();
        List<ServerGroup> groups =
                new ArrayList<>(List.of(vary(builder.group(pick(1, 1, 2, 3, Node.UNLIMITED), time(), time()), order)));
        if (!order.shares() && !order.ordersByWork() && !order.ordersByMean() && random.nextInt(4) == 0) {
            groups.add(0, vary(builder.group(random.nextInt(3), time()), order));
        }
        Station station = new Station(name, routing(), queue, groups);
        station = !slotted && random.nextInt(6) == 0 ? station.withSpeeds(List.of(1.0, pick(0.5, 2.0), 1.5)) : station;
        return queue.capacity() > 0 && random.nextInt(6) == 0
                ? station.withInitial(Map.of(random.nextInt(2), 1))
                : station;
    }

    private Queue queue() {
        Discipline discipline = random.nextBoolean() ? Discipline.FCFS : pick(Discipline.values());
        discipline = slotted && discipline.shares() ? Discipline.PRIORITY : discipline;
        Preemption preemption = pick(Preemption.values());
        Queue queue = Queue.DEFAULT.withDiscipline(
                discipline,
                discipline == Discipline.PRIORITY || discipline == Discipline.LCFS ? preemption : Preemption.NONE);
        if (discipline != Discipline.PRIORITY && random.nextInt(4) == 0) {
            queue = queue.withPriorities(
                    discipline, discipline.shares() || discipline == Discipline.SRPT ? Preemption.NONE : preemption);
        }
        queue = queue.withCapacity(pick(0, 1, 3, Node.UNLIMITED), pick(WhenFull.values()));
        if (!discipline.shares() && random.nextInt(4) == 0) {
            queue = queue.withPatience(time());
        }
        if (discipline.isWeighted() || random.nextInt(6) == 0) {
            Optional<Distribution> patience =
                    discipline.shares() || random.nextBoolean() ? queue.patience() : Optional.of(time());
            queue = queue.withRules(
                    Map.of(random.nextInt(2), new Queue.ClassRules(pick(WhenFull.values()), patience, pick(0.5, 3.0))));
        }
        return !queue.mayApply(WhenFull.BLOCK) && random.nextInt(4) == 0
                ? queue.withBalking(List.of(new Queue.Balk(random.nextInt(2), random.nextInt(3), pick(0.5, 1.0))))
                : queue;
    }

    private ServerGroup vary(ServerGroup plain, Discipline order) {
        ServerGroup group = random.nextInt(6) == 0
                ? plain.withLoadSteps(List.of(new ServerGroup.LoadStep(random.nextInt(2), 2, time())))
                : plain;
        if (order.shares() || random.nextInt(3) > 0) {
            return group;
        }
        if (group.count() == Node.UNLIMITED || random.nextBoolean()) {
            return group.withShifts(new Shifts(
                    List.of(random.nextInt(3), 1 + random.nextInt(2), random.nextInt(2)),
                    List.of(1.0, 2.5, 1.5),
                    pick(Interruption.values())));
        }
        return group.withBreakdowns(new Breakdowns(
                time(),
                time(),
                pick(Breakdowns.Fails.values()),
                pick(Interruption.RESUME, Interruption.RESTART, Interruption.RESAMPLE)));
    }

    private Routing routing() {
        return random.nextInt(6) == 0 ? rule().withClasses(Map.of(random.nextInt(2), rule())) : rule();
    }

    private Routing rule() {
        Routing.Rule rule =
                Routing.Rule.values()[random.nextBoolean() ? 0 : random.nextInt(Routing.Rule.ALL.ordinal())];
        return new Routing(rule, pick(Routing.Ties.values()))
                .withChoices(rule.compares() ? pick(1, Node.UNLIMITED, Node.UNLIMITED) : Node.UNLIMITED);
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
