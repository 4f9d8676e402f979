package org.queuewright.simulation.internal.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.queuewright.core.measure.Measure;
import org.queuewright.core.measure.MeasureKey;
import org.queuewright.core.scenario.Fork;
import org.queuewright.core.scenario.JobClass;
import org.queuewright.core.scenario.Node;
import org.queuewright.core.scenario.Region;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.core.scenario.Sink;
import org.queuewright.core.scenario.Source;
import org.queuewright.core.scenario.SqnNode;
import org.queuewright.core.scenario.Station;
import org.queuewright.core.scenario.Topology;
import org.queuewright.core.scenario.WhenFull;

/** What the structure of a scenario alone says of its measures. A range of one value is a structural zero, or one. */
final class NaturalRanges {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    private final Scenario scenario;
    private final Topology topology;
    private final Map<String, Integer> nodeIndex = new HashMap<>();
    private final List<String> classNames;
    private final double population;
    private final List<Abilities> abilities;
    private final Abilities network;

    NaturalRanges(Scenario scenario) {
        this.scenario = scenario;
        topology = new Topology(scenario);
        List<Node> nodes = scenario.nodes();
        IntStream.range(0, nodes.size())
                .forEach(node -> nodeIndex.put(nodes.get(node).name(), node));
        classNames = scenario.classes().stream().map(JobClass::name).toList();
        population = nodes.stream()
                        .anyMatch(node -> node instanceof Source || node instanceof SqnNode || node instanceof Fork)
                ? UNLIMITED
                : IntStream.range(0, classNames.size())
                        .mapToObj(scenario::startingJobs)
                        .flatMap(jobs -> jobs.values().stream())
                        .mapToDouble(Integer::doubleValue)
                        .sum();
        abilities = IntStream.range(0, nodes.size()).mapToObj(this::abilitiesOf).toList();
        boolean waits = abilities.stream().anyMatch(node -> node.waiting() > 0);
        boolean abandons = abilities.stream().anyMatch(Abilities::abandons);
        boolean drops = abilities.stream().anyMatch(Abilities::drops);
        network = new Abilities(population, waits ? population : 0, drops || abandons, abandons, false);
    }

    Range of(MeasureKey key) {
        Optional<Integer> node = key.node().map(nodeIndex::get);
        if (node.isPresent() && !visited(node.get(), key.jobClass())) {
            boolean empty =
                    key.measure() == Measure.STATE_PROBABILITY && key.at().orElseThrow() == 0;
            return empty ? Range.only(1) : Range.ZERO;
        }
        Abilities can = node.map(abilities::get).orElse(network);
        boolean producer = node.filter(topology::isProducer).isPresent();
        Range usual = Range.upTo(key.measure().unit() == Measure.Unit.SHARE ? 1 : UNLIMITED);
        return switch (key.measure()) {
            case NUMBER_PRESENT, UNFINISHED -> {
                OptionalDouble conserved = node.isEmpty() ? conserved(key.jobClass()) : OptionalDouble.empty();
                yield producer || conserved.isPresent()
                        ? Range.only(conserved.orElse(can.present()))
                        : Range.upTo(can.present());
            }
            case NUMBER_WAITING, MAX_WAITING -> Range.upTo(can.waiting());
            case WAITING_TIME, WAITING_TIME_PERCENTILE, DELAY_PROBABILITY, DELAYED, MAX_WAITING_AT ->
                can.waiting() > 0 ? usual : Range.ZERO;
            case WAIT_AT_MOST -> can.waiting() > 0 ? usual : Range.only(1);
            case SERVICE_LEVEL -> can.waiting() > 0 || can.drops() ? usual : Range.only(1);
            case LOSS_PROBABILITY, DROPPED, DROP_RATE -> can.drops() ? usual : Range.ZERO;
            case ABANDON_PROBABILITY, ABANDONED -> can.abandons() ? usual : Range.ZERO;
            case BLOCKED -> can.blocks() ? usual : Range.ZERO;
            case UTILIZATION -> producer && !can.blocks() ? Range.only(1) : usual;
            case STATE_PROBABILITY -> key.at().orElseThrow() > can.present() ? Range.ZERO : usual;
            default -> usual;
        };
    }

    /** The number of jobs in the network, of a class or of all, if it can never change. */
    private OptionalDouble conserved(Optional<String> jobClass) {
        if (population == UNLIMITED
                || network.drops()
                || scenario.nodes().stream().anyMatch(Sink.class::isInstance)) {
            return OptionalDouble.empty();
        }
        if (jobClass.isEmpty()) {
            return OptionalDouble.of(population);
        }
        return scenario.changesClass()
                ? OptionalDouble.empty()
                : OptionalDouble.of(scenario.startingJobs(classNames.indexOf(jobClass.get())).values().stream()
                        .mapToInt(Integer::intValue)
                        .sum());
    }

    private boolean visited(int node, Optional<String> jobClass) {
        return jobClass.isPresent()
                ? topology.visits(node, classNames.indexOf(jobClass.get()))
                : IntStream.range(0, classNames.size()).anyMatch(each -> topology.visits(node, each));
    }

    private Abilities abilitiesOf(int index) {
        Node node = scenario.nodes().get(index);
        boolean blocks = topology.outgoing(index).stream()
                .anyMatch(link -> topology.canBlock(scenario.links().get(link).to()));
        if (node instanceof Station station) {
            double room = limit(station.room());
            double present = Math.min(room, population);
            double waiting = station.queue().order().shares() && station.servers() > 0
                    ? 0
                    : Math.max(0, present - serversForAll(index, station));
            // With unlimited servers that is infinity less infinity.
            waiting = Double.isNaN(waiting) ? 0 : waiting;
            boolean drops = IntStream.range(0, classNames.size())
                    .anyMatch(jobClass -> limit(station.sureRoom(jobClass)) < population);
            return new Abilities(
                    present, waiting, drops, waiting > 0 && station.queue().hasPatience(), blocks);
        }
        if (node instanceof Region region) {
            Predicate<Region.Excess> may = outcome ->
                    IntStream.range(0, classNames.size()).anyMatch(jobClass -> region.may(outcome, jobClass));
            return new Abilities(
                    population,
                    may.test(Region.Excess.WAIT) ? population : 0,
                    may.test(Region.Excess.DROP),
                    false,
                    false);
        }
        if (node instanceof SqnNode sqn) {
            int bins = topology.incoming(index).size();
            double waiting = bins == 0 ? 0 : bins * limit(sqn.binCapacity());
            boolean drops = bins > 0 && waiting < UNLIMITED && sqn.whenFull() == WhenFull.DROP;
            return new Abilities(waiting + 1, waiting, drops, false, blocks);
        }
        return new Abilities(population, 0, false, false, blocks);
    }

    /** The servers that take any job that comes, so that none of them is idle while a job waits. */
    private double serversForAll(int index, Station station) {
        return station.groups().stream()
                .filter(group -> IntStream.range(0, classNames.size())
                        .allMatch(jobClass ->
                                group.service().get(jobClass).isPresent() || !topology.visits(index, jobClass)))
                .mapToDouble(group -> group.breakdowns().isPresent() ? 0 : limit(group.fewestOnDuty()))
                .sum();
    }

    private static double limit(int count) {
        return count == Node.UNLIMITED ? UNLIMITED : count;
    }

    /** The most jobs that can be present and waiting at a node, and what can happen to them there. */
    private record Abilities(double present, double waiting, boolean drops, boolean abandons, boolean blocks) {}
}
