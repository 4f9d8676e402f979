package org.queuewright.core.scenario;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.queuewright.core.distribution.Distribution;

/**
 * Builds a scenario by names. Declare classes first, and nodes before their links. Unlike a model file, the result is
 * not validated.
 */
public final class ScenarioBuilder {

    private final List<String> classNames = new ArrayList<>();
    private final List<Supplier<JobClass>> classes = new ArrayList<>();
    private final Map<String, Integer> nodeIndex = new HashMap<>();
    private final List<Node> nodes = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private OptionalDouble slot = OptionalDouble.empty();

    public ScenarioBuilder slotted(double length) {
        slot = OptionalDouble.of(length);
        return this;
    }

    public ScenarioBuilder openClass(String name, int priority) {
        classNames.add(name);
        classes.add(() -> new JobClass(name, priority, Optional.empty()));
        return this;
    }

    public ScenarioBuilder closedClass(String name, int priority, int population, String start) {
        classNames.add(name);
        classes.add(
                () -> new JobClass(name, priority, Optional.of(new JobClass.Population(population, indexOf(start)))));
        return this;
    }

    public ScenarioBuilder node(Node node) {
        nodeIndex.put(node.name(), nodes.size());
        nodes.add(node);
        return this;
    }

    /** A source of the first class. */
    public ScenarioBuilder source(String name, Distribution interarrival) {
        return node(new Source(name, Routing.RANDOM, 0, interarrival, Source.SINGLY));
    }

    public ScenarioBuilder source(String name, String jobClass, Distribution interarrival) {
        return node(new Source(name, Routing.RANDOM, classOf(jobClass), interarrival, Source.SINGLY));
    }

    /** A station with one group of servers; give one service time for all classes, or one for each. */
    public ScenarioBuilder station(String name, Queue queue, int servers, Distribution... service) {
        return node(new Station(name, Routing.RANDOM, queue, List.of(group(servers, service))));
    }

    /** A group of servers; give one service time for all classes, or one for each. */
    public ServerGroup group(int servers, Distribution... service) {
        return new ServerGroup(
                servers,
                IntStream.range(0, Math.max(1, classes.size()))
                        .mapToObj(jobClass -> Optional.of(service[service.length == 1 ? 0 : jobClass]))
                        .toList());
    }

    public ScenarioBuilder sqnNode(String name, Distribution service, int binCapacity, WhenFull whenFull) {
        return node(new SqnNode(name, Routing.RANDOM, service, binCapacity, whenFull));
    }

    public ScenarioBuilder sink(String name) {
        return node(new Sink(name));
    }

    /** Links each of the nodes to the next. */
    public ScenarioBuilder path(String... names) {
        for (int i = 1; i < names.length; i++) {
            link(names[i - 1], names[i], Link.Trigger.DONE);
        }
        return this;
    }

    public ScenarioBuilder link(String from, String to, Link.Trigger on) {
        links.add(new Link(
                indexOf(from), indexOf(to), OptionalDouble.empty(), OptionalInt.empty(), OptionalInt.empty(), on));
        return this;
    }

    public ScenarioBuilder link(String from, String to, double probability) {
        return path(from, to).amend(OptionalDouble.of(probability), OptionalInt.empty(), OptionalInt.empty());
    }

    /** Keeps the latest link to one class. */
    public ScenarioBuilder onlyFor(String jobClass) {
        Link last = links.get(links.size() - 1);
        return amend(last.probability(), OptionalInt.of(classOf(jobClass)), last.becomes());
    }

    /** Makes the latest link switch the class. */
    public ScenarioBuilder becomes(String jobClass) {
        Link last = links.get(links.size() - 1);
        return amend(last.probability(), last.jobClass(), OptionalInt.of(classOf(jobClass)));
    }

    /** Gives the latest link its weight in a weighted round robin. */
    public ScenarioBuilder weight(int weight) {
        return amend(weight, links.get(links.size() - 1).tasks());
    }

    /** Gives the latest link, which leaves a fork, its number of tasks. */
    public ScenarioBuilder tasks(Distribution tasks) {
        return amend(links.get(links.size() - 1).weight(), tasks);
    }

    /** A region; give one limit for all classes, or one for each. */
    public ScenarioBuilder region(String name, List<String> members, int capacity, Region.Limit... limits) {
        return node(new Region(
                name,
                members.stream().map(this::indexOf).toList(),
                capacity,
                limits.length == 1 ? Collections.nCopies(Math.max(1, classes.size()), limits[0]) : List.of(limits)));
    }

    public Scenario build() {
        return new Scenario(
                "", "", slot, Map.of(), classes.stream().map(Supplier::get).toList(), nodes, links);
    }

    private ScenarioBuilder amend(OptionalDouble probability, OptionalInt jobClass, OptionalInt becomes) {
        Link last = links.remove(links.size() - 1);
        links.add(new Link(
                last.from(), last.to(), probability, jobClass, becomes, last.on(), last.weight(), last.tasks()));
        return this;
    }

    private ScenarioBuilder amend(int weight, Distribution tasks) {
        Link last = links.remove(links.size() - 1);
        links.add(new Link(
                last.from(), last.to(), last.probability(), last.jobClass(), last.becomes(), last.on(), weight, tasks));
        return this;
    }

    private int indexOf(String node) {
        Integer index = nodeIndex.get(node);
        if (index == null) {
            throw new IllegalArgumentException("no node is named " + node);
        }
        return index;
    }

    private int classOf(String name) {
        int index = classNames.indexOf(name);
        if (index < 0) {
            throw new IllegalArgumentException("no class is named " + name);
        }
        return index;
    }
}
